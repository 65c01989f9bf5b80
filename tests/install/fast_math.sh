#!/bin/sh
# Fast-math in a packager's flags neither changes our results nor those of a program that loads us.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

unset BEZIER_TEST_SEED
cat >host.c <<'END'
#include <bezier/bezier.h>
#include <float.h>

int main(void)
{
    volatile double least_normal = DBL_MIN;
    return !bezier_version() || least_normal / 2 == 0;
}
END

# expect_harmless CFLAGS LDFLAGS
expect_harmless() {
    "$CMAKE" -S "$SOURCE" -B build -DCMAKE_C_FLAGS="$1" -DCMAKE_SHARED_LINKER_FLAGS="$2" \
        -DCMAKE_EXE_LINKER_FLAGS="$2" >/dev/null
    "$CMAKE" --build build --target digest >/dev/null
    "$CC" host.c -I"$SOURCE/include" -Ibuild/include -Lbuild -lbezier -Wl,-rpath,"$PWD/build" -o host
    ./host || fail "CFLAGS='$1' LDFLAGS='$2' flush a host's subnormal numbers to zero"
}

# Without optimisation this takes seconds. scripts/test-platforms builds with -Ofast.
for flags in "" -funsafe-math-optimizations -Ofast; do
    expect_harmless "-O0 -ffast-math" "$flags"
done
build/tests/digest | sed 1d | diff "$SOURCE/tests/digest.txt" - || fail "those hashes differ"
