#!/bin/sh
# Builds and runs each C block of the README and the manual. A text block after one is its output.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

awk '
    FNR == 1 { name = "" }
    /^```c$/ { name = "block" ++blocks; file = name ".c"; next }
    /^```text$/ && name { file = name ".expected"; name = ""; next }
    /^```/ { file = ""; next }
    file { print >file }
' "$SOURCE/README.md" "$SOURCE"/docs/*.md

for program in block*.c; do
    # shellcheck disable=SC2086 # one word for each flag
    "$CC" $CFLAGS -std=c99 -Wall -Wextra -Werror -I"$SOURCE/include" -I"$BUILD/include" \
        "$program" -L"$BUILD" -Wl,-rpath,"$BUILD" -lbezier -lm -pthread -o program
    ./program >output || fail "this program failed: $(cat "$program")"
    diff "${program%.c}.expected" output
done

# The README's program, which came first, is also C++.
"$CC" -x c++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -fsyntax-only -I"$SOURCE/include" \
    -I"$BUILD/include" block1.c
