# Linux with musl on this processor, through Debian's wrapper around GCC. Naming the system makes it
# a cross build, which leaves alone the libraries that were built for glibc.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER musl-gcc)
