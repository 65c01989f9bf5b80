#!/bin/sh
# The right back end is chosen, and all give the same bits.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
# shellcheck source=scripts/packages.sh
. "$SOURCE/scripts/packages.sh"

unset BEZIER_BACKEND BEZIER_TEST_SEED
automatic=$("$BUILD/tests/digest")
same "an unknown name" "$(BEZIER_BACKEND=abacus "$BUILD/tests/digest")" "$automatic"

# Recorded from the baseline build, whose accuracy the suites check. Every compiler and machine must
# reproduce it, so it changes only with a formula.
recorded=$(cat "$SOURCE/tests/digest.txt")
same "the automatic choice" "${automatic#* }" "$recorded"

for name in $(present_backends); do
    same "$name" "$(BEZIER_BACKEND=$name "$BUILD/tests/digest")" "$name $recorded"
done
[ ! -r /proc/cpuinfo ] || same "the best back end" "${automatic% "$recorded"}" "$name"
