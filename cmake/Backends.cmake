# Adds the target processor's back ends to bezier_objects, and names them in bezier_backends.
include(CheckCCompilerFlag)

check_target("defined(__aarch64__) && defined(__ARM_NEON) && !defined(__AARCH64EB__)"
             BEZIER_TARGETS_NEON)

set(wide_x86 ${BEZIER_TARGETS_X86})
if(wide_x86 AND WIN32 AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  # GCC spills wide vectors with aligned moves, to a stack that it cannot align on Windows.
  check_c_compiler_flag(-Wa,-muse-unaligned-vector-move BEZIER_HAS_UNALIGNED_MOVES)
  set(wide_x86 ${BEZIER_HAS_UNALIGNED_MOVES})
  target_compile_options(bezier_objects PRIVATE $<$<BOOL:${wide_x86}>:-Wa,-muse-unaligned-vector-move>)
endif()

set(bezier_backends baseline)
if(wide_x86)
  list(APPEND bezier_backends avx2 avx512)
  target_compile_definitions(bezier_objects PRIVATE BZR_X86_BACKENDS)
  set(avx2_flags -mavx2)
  set(avx512_flags -mavx512f -mavx512dq -mavx512vl)
elseif(BEZIER_TARGETS_NEON)
  list(APPEND bezier_backends neon)
  target_compile_definitions(bezier_objects PRIVATE BZR_NEON_BACKEND)
endif()
foreach(backend IN LISTS bezier_backends)
  set(files ${backend}_variants.c ${backend}_measures.c ${backend}.c)
  list(TRANSFORM files PREPEND src/kernels/backends/)
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL "wasm32")
    list(TRANSFORM files REPLACE baseline_variants wasm_variants)
  endif()
  target_sources(bezier_objects PRIVATE ${files})
  set_source_files_properties(${files} PROPERTIES COMPILE_OPTIONS "${${backend}_flags}")
endforeach()
