#!/bin/sh
# The header, the exports, the table of bad arguments and the tour list the same calls.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

header=$SOURCE/include/bezier/bezier.h
"$CC" -E -P -I"$SOURCE/include" -I"$BUILD/include" "$header" | tr '\n' ' ' >declarations
grep -oE 'bezier_[a-z0-9_]+\(' declarations | tr -d '(' | sort >calls
[ -s calls ] || fail "found no call in the header"

# Each call is in the version node of the release that its comment names.
awk '/@since/ { since = $3 }
     /^BEZIER_API/ { match($0, /bezier_[a-z0-9_]+\(/)
                     print substr($0, RSTART, RLENGTH - 1) "@@BEZIER_" since }' "$header" |
    sort >expected
nm -D --defined-only "$BUILD/libbezier.so" | awk '$2 != "A" { print $3 }' | sort | diff expected -

strays=$(nm -g --defined-only "$BUILD/libbezier.a" | awk 'NF == 3 && $3 !~ /^(bezier|bzr|_)_/')
same "static symbols without our prefixes" "$strays" ""

for topic in Ownership Errors Cost; do
    same "declarations that state $topic" "$(grep -c "^ \* - $topic: " "$header")" \
        "$(grep -c . calls)"
done

grep -oE 'bezier_status +bezier_[a-z0-9_]+\(' declarations | sed 's/.* //; s/(//' |
    while read -r call; do
        grep -q "$call(" "$SOURCE/tests/test_arguments.c" || fail "$call gets no bad argument"
        grep -q "$call(" "$SOURCE/tests/support/tour.c" || fail "$call is not on the tour"
    done
