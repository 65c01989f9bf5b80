#!/bin/sh
# The header, the exports and the table of bad arguments list the same calls.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

header=$SOURCE/include/bezier/bezier.h
"$CC" -E -P -I"$SOURCE/include" -I"$BUILD/include" "$header" | tr '\n' ' ' >declarations
grep -oE 'bezier_[a-z0-9_]+\(' declarations | tr -d '(' | sort >calls
[ -s calls ] || fail "found no call in the header"

sed 's/$/@@BEZIER_1.0/' calls | sort >expected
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
    done
