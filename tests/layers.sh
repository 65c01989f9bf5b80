#!/bin/sh
# Includes point one way: each folder of the source is a floor, and uses only those below it.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
cd "$SOURCE/src"

# From the bottom up. Floors that a comma joins stand side by side, and do not use each other.
storeys="base decimal kernels core algebra measure plane intersect path along,query
         approximate,truetype contacts,stroke fit,svg region"
same "the folders" "$(printf '%s\n' */ | tr -d / | sort | xargs)" \
    "$(echo "$storeys" | tr , ' ' | xargs -n 1 | sort | xargs)"

below=
for storey in $storeys; do
    for floor in $(echo "$storey" | tr , ' '); do
        same "upward includes in $floor" \
            "$(grep -rE '#include ".*/' "$floor" | grep -vE "#include \"($below$floor)/" || true)" ""
    done
    below="$below$(echo "$storey" | tr , '|')|"
done

same "statuses or handles in plain arithmetic" \
    "$(grep -rE '#include .(bezier/|base/(status|checks|scratch))' kernels decimal || true)" ""
same "formulas that know a loop" "$(grep -r '#include "kernels/loops/' kernels/formulas || true)" ""

# No module needs itself by way of others. A module is a header with the C file of its name.
find . -name '*.[ch]' -o -name '*.inc' | while read -r file; do
    file=${file#./}
    sed -n 's/^#include "\(.*\)\..*"$/\1/p' "$file" | while read -r used; do
        case $used in */*) ;; *) used=${file%/*}/$used ;; esac
        echo "${file%.*} $used"
    done
done >"$scratch/uses"
tsort "$scratch/uses" >/dev/null || fail "modules include each other"
