#!/bin/sh
# Includes point one way: no layer of the source names one above it.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
cd "$SOURCE/src"

above=path
for layer in intersect measure algebra . kernels; do
    same "upward includes in $layer" "$(grep -E "#include \"(../)?($above)/" "$layer"/*.[ch] || true)" ""
    [ "$layer" = . ] || above="$above|$layer"
done
for header in *.h bezier/bezier.h; do
    [ -e "kernels/$header" ] ||
        same "kernels that use $header" "$(grep -l "#include .$header" kernels/* || true)" ""
done
