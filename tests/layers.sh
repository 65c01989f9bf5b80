#!/bin/sh
# Includes point one way: each folder of the source is a floor, and uses only those below it.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
cd "$SOURCE/src"

# From the bottom up.
floors="base decimal kernels core algebra measure intersect path stroke region fit svg"
same "the folders" "$(printf '%s\n' */ | tr -d / | sort | xargs)" "$(echo "$floors" | xargs -n 1 | sort | xargs)"

allowed=
for floor in $floors; do
    allowed="${allowed:+$allowed|}$floor"
    same "upward includes in $floor" \
        "$(grep -rE '#include ".*/' "$floor" | grep -vE "#include \"($allowed)/" || true)" ""
done

same "statuses or handles in plain arithmetic" \
    "$(grep -rE '#include .(bezier/|base/(status|checks|scratch))' kernels decimal || true)" ""
same "formulas that know a loop" "$(grep -r '#include "kernels/loops/' kernels/formulas || true)" ""

# No module needs itself by way of others. A module is a header with the C file of its name.
find . -name '*.[ch]' | while read -r file; do
    file=${file#./}
    sed -n 's/^#include "\(.*\)\.h"$/\1/p' "$file" | while read -r used; do
        case $used in */*) ;; *) used=${file%/*}/$used ;; esac
        echo "${file%.?} $used"
    done
done >"$scratch/uses"
tsort "$scratch/uses" >/dev/null || fail "modules include each other"
