#!/bin/sh
# The right back end is chosen, and all give the same bits.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
# shellcheck source=scripts/packages.sh
. "$SOURCE/scripts/packages.sh"

unset BEZIER_BACKEND BEZIER_TEST_SEED
# Recorded from the baseline build, whose accuracy the suites check. Every compiler and machine must
# reproduce it, so a line changes only with that call's arithmetic.
# expect_digest WHAT BACKEND: the output of `digest` comes on standard input.
expect_digest() {
    read -r chosen
    diff "$SOURCE/tests/digest.txt" - || fail "$1: the results of those calls have moved"
    [ -z "$2" ] || same "$1" "$chosen" "$2"
}

for name in $(present_backends); do
    BEZIER_BACKEND=$name "$BUILD/tests/digest" | expect_digest "$name" "$name"
done
[ -r /proc/cpuinfo ] || name=
"$BUILD/tests/digest" >automatic
expect_digest "the automatic choice" "$name" <automatic
BEZIER_BACKEND=abacus "$BUILD/tests/digest" | expect_digest "an unknown name" "$(head -n 1 automatic)"
