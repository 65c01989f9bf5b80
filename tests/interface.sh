#!/bin/sh
# Each header stands alone. They, the exports, the table of bad arguments, the tour and the hashes
# list the same calls.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

headers=$SOURCE/include/bezier
for header in "$headers"/*.h; do
    name=$(basename "$header" .h)
    [ "$name" = bezier ] || grep -qx "#include <bezier/$name.h>" "$headers/bezier.h" ||
        fail "bezier.h does not include $name.h"
    # The doubled prefix keeps clear of the guards of an unrelated libbezier.
    guard=BEZIER_$(echo "bezier_${name#bezier}_h" | tr -s _ | tr '[:lower:]' '[:upper:]')
    grep -qx "#define $guard" "$header" || fail "$name.h lacks the guard $guard"
    for compile in "$CC -std=c99 -x c" "${CXX:-c++} -std=c++11 -x c++"; do
        printf '#include <bezier/%s.h>\n' "$name" "$name" |
            $compile -pedantic-errors -Wall -Wextra -Werror -fsyntax-only \
                -I"$SOURCE/include" -I"$BUILD/include" - || fail "$name.h does not compile alone"
    done
    # Without this a C++ program compiles, and then fails to link.
    [ "$name" = bezier ] || grep -qx 'extern "C" {' "$header" || fail "$name.h lacks C linkage"
done

"$CC" -E -P -I"$SOURCE/include" -I"$BUILD/include" "$headers/bezier.h" |
    tr '\n' ' ' >declarations
grep -oE 'bezier_[a-z0-9_]+\(' declarations | tr -d '(' | sort >calls
[ -s calls ] || fail "found no call in the header"

# Each call has a comment of its own, and is in the version node of the release that this names.
awk '/@since/ { since = $3 }
     /^BEZIER_API/ { match($0, /bezier_[a-z0-9_]+\(/)
                     print substr($0, RSTART, RLENGTH - 1) "@@BEZIER_" since
                     since = "" }' "$headers"/*.h | sort >expected
nm -D --defined-only "$BUILD/libbezier.so" | awk '$2 != "A" { print $3 }' | sort | diff expected -

strays=$(nm -g --defined-only "$BUILD/libbezier.a" | awk 'NF == 3 && $3 !~ /^(bezier|bzr|_)_/')
same "static symbols without our prefixes" "$strays" ""

grep -oE 'bezier_status +bezier_[a-z0-9_]+\(' declarations | sed 's/.* //; s/(//' |
    while read -r call; do
        grep -q "$call(" "$SOURCE/tests/test_arguments.c" || fail "$call gets no bad argument"
        grep -q "$call(" "$SOURCE/tests/support/tour.c" || fail "$call is not on the tour"
        case $call in bezier_curve_create_arc | bezier_builder_arc_to) continue ;; esac # use sines
        grep -q " $call\$" "$SOURCE/tests/digest.txt" || fail "$call has no hash in tests/digest.txt"
    done
