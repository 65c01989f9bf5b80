#!/bin/sh
# A parent project builds the library from source, and gets nothing else of ours.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

for way in subdirectory fetch; do
    "$CMAKE" -S "$SOURCE/tests/install" -B $way -DWAY=$way -DBEZIER_SOURCE="$SOURCE" >/dev/null
    "$CMAKE" --build $way >/dev/null
    same "$way" "$($way/user_cxx | cut -d' ' -f2-)" "1.25 4.5"
    same "$way, our tests and examples" "$(find $way -name 'test_*' -o -name examples)" ""
done
