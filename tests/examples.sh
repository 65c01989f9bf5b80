#!/bin/sh
# The examples work, refuse bad input, and still draw the manual's pictures.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

"$BUILD/examples/constructions"
"$BUILD/examples/contacts"
"$BUILD/examples/fitting"
"$BUILD/examples/marks"
"$BUILD/examples/overview"
"$BUILD/examples/regions"
"$BUILD/examples/strokes"
leaf='M0 0C2 9 12 9 16 4A12 12 0 0 0 0 0zM3 1.5q4 3 10 2.5'
echo "$leaf" | "$BUILD/examples/dashes" trim.svg trim 10 44
echo "$leaf" | "$BUILD/examples/dashes" dash.svg dash 2 0.7 0 0.7
for picture in *.svg; do
    cmp "$picture" "$SOURCE/docs/$picture"
done

piece=$BUILD/examples/piece
"$piece" >output
cmp piece.svg "$SOURCE/docs/piece.svg"
grep -qxF "starts at $(sed -n 2p output)" "$SOURCE/README.md" || fail "not the README's piece"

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

font=/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella-regular.otf
if [ -x "$BUILD/examples/glyph" ] && [ -r $font ]; then
    same "the contours of a B, with no cubic" "$("$BUILD/examples/glyph" $font B | tr -cd MCZ)" MZMZMZ
fi
