# WebAssembly, with Clang, LLD, llvm-ar and wasi-libc. There is only a static library.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
# Every engine that has SIMD has the other two extensions.
set(CMAKE_C_FLAGS_INIT "-msimd128 -mnontrapping-fptoint -msign-ext")
# LLD's default stack of 64 KiB is less than the library may need, and nothing guards its end unless
# it comes first in memory.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-Wl,-z,stack-size=131072,--stack-first")
# Pages download this code. Built for size it is a fifth smaller, and booleans take a tenth longer.
set(CMAKE_BUILD_TYPE MinSizeRel CACHE STRING "The type of build")
