#!/bin/sh
# The right back end is chosen, and all give the same bits.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

unset BEZIER_BACKEND BEZIER_TEST_SEED
automatic=$("$BUILD/tests/digest")
same "an unknown name" "$(BEZIER_BACKEND=abacus "$BUILD/tests/digest")" "$automatic"

# Recorded from the baseline build, whose accuracy the suites check. Every compiler and machine must
# reproduce it, so it changes only with a formula.
recorded=f18f304b5beed015
same "the automatic choice" "${automatic#* }" $recorded

has() {
    for flag in "$@"; do
        grep -qsw "$flag" /proc/cpuinfo || return 1
    done
}
present=baseline
! has avx2 || present="$present avx2"
! has avx512f avx512dq avx512vl || present="$present avx512"
for name in $present; do
    same "$name" "$(BEZIER_BACKEND=$name "$BUILD/tests/digest")" "$name $recorded"
done
[ ! -r /proc/cpuinfo ] || same "the best back end" "${automatic% *}" "${present##* }"
