#!/bin/sh
# The examples work, refuse bad input, and still draw the manual's pictures.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

"$BUILD/examples/constructions"
"$BUILD/examples/contacts"
"$BUILD/examples/marks"
for picture in *.svg; do
    cmp "$picture" "$SOURCE/docs/$picture"
done

piece=$BUILD/examples/piece
"$piece" >/dev/null
cmp piece.svg "$SOURCE/docs/piece.svg"

"$piece" --from 0.5 --to 0 --output arch.svg 0,0,1 0,8,1 8,8,1 8,0,1 >output
same "the piece" "$(sed -n 2,5p output | tr '\n' ' ')" "4,6,1 2,6,1 0,4,1 0,0,1 "
same "two curves and two polygons" "$(grep -c '<polyline' arch.svg)" 4

# refused WORDS ARGUMENT...
refused() {
    words=$1
    shift
    ! "$piece" "$@" >/dev/null 2>error || fail "accepted: $*"
    grep -q "$words" error || fail "$*: $(cat error)"
}
refused "expected a point" 1,2 3,x
refused "same number" 1,2 3
refused "expected a number" --from 0,5
refused "value is missing" --to
refused "t1 is not finite" --to nan
refused "missing/piece.svg" --output missing/piece.svg
