#!/bin/sh
# Each exported call has a row in the benchmark, or else a reason in bench/no_row.txt.
# A row declares its call as Row("name") or row_for("name"). Using a call is not enough.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"
export LC_ALL=C

sed -n 's/^ *bezier_\([a-z0-9_]*\);$/\1/p' "$SOURCE/src/bezier.map" | sort >exports

# faults SOURCES REASONS: prints a line for each.
faults() {
    sed 's|//.*||' "$1" | tr '\n' ' ' | grep -oE '[^A-Za-z0-9_](Row|row_for)\( *"[^"]*"' |
        cut -d '"' -f 2 | sort -u >rows
    awk '!/^#/ && NF > 1 { print $1 }' "$2" | sort >excused
    sort -u rows excused >named
    comm -23 exports named | sed 's/$/ has neither a row nor a reason/'
    comm -13 exports named | sed 's/$/ is not exported/'
    comm -12 rows excused | sed 's/$/ has both a row and a reason/'
}

find "$SOURCE/bench" -name node_modules -prune -o -name '*.cpp' -exec cat {} + >sources
reasons=$SOURCE/bench/no_row.txt
found=$(faults sources "$reasons")
[ -z "$found" ] || fail "$found"

# The check can fail. Other rows still use this call, to make their curves.
sed 's|Row("curve_create")|// &|' sources >spoiled
same "a row removed" "$(faults spoiled "$reasons")" "curve_create has neither a row nor a reason"
sed 's/^\(version\) .*/\1/' "$reasons" >spoiled
same "an empty reason" "$(faults sources spoiled)" "version has neither a row nor a reason"
echo "curve_fly is new" | cat "$reasons" - >spoiled
same "a reason for no export" "$(faults sources spoiled)" "curve_fly is not exported"
echo "basis is quick" | cat "$reasons" - >spoiled
same "a reason beside a row" "$(faults sources spoiled)" "basis has both a row and a reason"
