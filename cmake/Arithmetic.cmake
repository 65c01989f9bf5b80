# Equal results everywhere need IEEE 754 doubles, rounded after every operation. These flags follow
# those of a packager or a parent project, and hold for the tests too, whose inputs must be equal.
include(CheckCSourceCompiles)

add_compile_options("$<$<COMPILE_LANGUAGE:C>:-fno-fast-math;-ffp-contract=off>")

# Asks the compiler, since CMAKE_SYSTEM_PROCESSOR misses -m32 and its like.
function(check_target condition result)
  check_c_source_compiles("#if !(${condition})\n#error\n#endif\nint main(void) { return 0; }" ${result})
endfunction()
check_target("defined(__x86_64__) || defined(__i386__)" BEZIER_TARGETS_X86)
if(BEZIER_TARGETS_X86)
  # The x87 unit rounds twice.
  check_target("defined(__SSE2_MATH__)" BEZIER_HAS_SSE_MATH)
  if(NOT BEZIER_HAS_SSE_MATH)
    add_compile_options("$<$<COMPILE_LANGUAGE:C>:-msse2;-mfpmath=sse>")
  endif()
endif()

# Without optimisation GCC calls the C library for square roots, and MinGW's takes them on the x87.
if(MINGW AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  add_compile_definitions("$<$<COMPILE_LANGUAGE:C>:sqrt=__builtin_sqrt>")
endif()

# Fast-math on a link line adds crtfastmath.o, even to a shared library. Its constructor turns on
# flush-to-zero, for us and for the whole program that loads us. Each such flag that is given is
# undone at the very end of the line, where the standard libraries go under every generator.
get_directory_property(compile_flags COMPILE_OPTIONS)
get_directory_property(link_flags LINK_OPTIONS)
string(APPEND compile_flags " ${CMAKE_C_COMPILER_ARG1} ${CMAKE_C_FLAGS}")
string(APPEND link_flags " ${CMAKE_SHARED_LINKER_FLAGS} ${CMAKE_EXE_LINKER_FLAGS}")
foreach(type IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
  string(TOUPPER "${type}" type)
  string(APPEND compile_flags " ${CMAKE_C_FLAGS_${type}}")
  string(APPEND link_flags " ${CMAKE_SHARED_LINKER_FLAGS_${type}} ${CMAKE_EXE_LINKER_FLAGS_${type}}")
endforeach()

function(undo_when_linking flag opposite)
  if("${compile_flags} ${link_flags}" MATCHES "${flag}")
    set(CMAKE_C_STANDARD_LIBRARIES "${CMAKE_C_STANDARD_LIBRARIES} ${opposite}" PARENT_SCOPE)
  endif()
endfunction()
undo_when_linking("-ffast-math|-ffp-model=fast" -fno-fast-math)
undo_when_linking(-funsafe-math-optimizations -fno-unsafe-math-optimizations)
undo_when_linking(-mdaz-ftz -mno-daz-ftz)
# Only another level undoes -Ofast, which also lets GCC add stores that race between threads.
undo_when_linking(-Ofast -O3)
if(compile_flags MATCHES -Ofast)
  add_compile_options("$<$<COMPILE_LANGUAGE:C>:-O3>")
endif()
