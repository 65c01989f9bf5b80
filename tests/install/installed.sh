#!/bin/sh
# Outside programs build against an installed copy, in C99 and C++11.
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

# Staged under DESTDIR and then moved into place, as a package is.
prefix=$scratch/prefix
DESTDIR=$scratch/stage "$CMAKE" --install "$BUILD" --prefix "$prefix" >/dev/null
mv "$scratch/stage$prefix" "$prefix"
PKG_CONFIG_PATH=$(dirname "$(find "$prefix" -name bezier.pc)")
export PKG_CONFIG_PATH
libdir=$(pkg-config --variable=libdir bezier)

readelf -d "$libdir/libbezier.so.1" >dynamic
grep -q 'soname: \[libbezier.so.1\]' dynamic || fail "wrong soname"
same "other needs" "$(grep NEEDED dynamic | grep -vE '\[(libc|libm|ld-linux.*)\.so' || true)" ""
headers=$(cd "$(pkg-config --variable=includedir bezier)/bezier" && echo *)
same "headers" "$headers" "$(cd "$SOURCE/include/bezier" && echo * | sed 's/\.h\.in/.h/')"
# An unrelated libbezier installs these in the same folder.
for name in curve curve_intersection helpers status triangle triangle_intersection; do
    same "a header of the other libbezier" "$(find "$prefix" -name $name.h)" ""
done

user=$SOURCE/tests/install/user.c
wanted="$(pkg-config --modversion bezier) 1.25 4.5"
strict="-pedantic-errors -Wall -Wextra -Werror"
for compile in "$CC -std=c99" "${CXX:-c++} -std=c++11 -x c++"; do
    # shellcheck disable=SC2046,SC2086 # one word for each flag
    $compile $strict "$user" $(pkg-config --cflags --libs bezier) -o shared
    same "$compile, shared" "$(LD_LIBRARY_PATH=$libdir ./shared)" "$wanted"
    # shellcheck disable=SC2046,SC2086
    $compile $strict -static "$user" $(pkg-config --static --cflags --libs bezier) -o static
    same "$compile, static" "$(./static)" "$wanted"
done

"$CMAKE" -S "$SOURCE/tests/install" -B found -DCMAKE_PREFIX_PATH="$prefix" -DWAY=package >/dev/null
"$CMAKE" --build found >/dev/null
for program in user_c user_cxx user_static; do
    same "find_package, $program" "$(found/$program)" "$wanted"
done
