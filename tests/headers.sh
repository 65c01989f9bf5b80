#!/bin/sh
# Each internal header compiles alone, so none is a template in disguise. And all compile together,
# so no name in them means two things.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

compile() {
    "$CC" -std=c11 -pedantic-errors -Wall -Wextra -Wshadow -Werror -fsyntax-only -I"$SOURCE/src" \
        -I"$SOURCE/include" -I"$BUILD/include" "$1"
}

# A back end's vector layer stands in for the baseline's, under the same names by design.
for header in $(cd "$SOURCE/src" && find . -name '*.h' | grep -vE 'vector_(avx.*|x86|neon|scalar)\.h' | sort); do
    printf '#include "%s"\nint alone;\n' "$header" >alone.c
    compile alone.c || fail "$header does not compile alone"
    echo "#include \"$header\"" >>all.c
done
compile all.c || fail "the headers do not compile together"

echo 'typedef struct { int other; } bzr_piece;' >>all.c
! compile all.c 2>/dev/null || fail "a second bzr_piece went unnoticed"
