#!/bin/sh
# The README's program and an outside CMake project build against the installed packages.
set -eu
source=$PWD
cd "$AUTOPKGTEST_TMP"

# The first block of this language.
block() {
    awk -v start="\`\`\`$1" 'inside && /^```/ { exit } inside; $0 == start { inside = 1 }' \
        "$source/README.md"
}
block c >program.c
block text >expected
# shellcheck disable=SC2046 # one word for each flag
cc program.c $(pkg-config --cflags --libs bezier) -o program
./program | tee output
diff expected output

cmake -S "$source/tests/install" -B found -DWAY=package
cmake --build found
for program in user_c user_cxx user_static; do
    found/$program | grep ' 1.25 4.5$'
done
