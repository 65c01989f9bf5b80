# A plain build goes on without the tests' packages; -DBUILD_TESTING=ON insists on them.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(TEST_LIBS QUIET IMPORTED_TARGET check gmp)
endif()
if(NOT TEST_LIBS_FOUND)
  if(BUILD_TESTING)
    message(FATAL_ERROR "The tests need pkg-config, Check and GMP; scripts/test installs them")
  endif()
  message(STATUS "Leaving out the tests, which need pkg-config, Check and GMP")
  return()
endif()
find_package(Threads REQUIRED)

add_library(test_support STATIC support/awkward.c support/curves.c support/exact.c
                                support/harness.c support/reference.c)
target_include_directories(test_support PUBLIC ${bezier_includes})
target_compile_definitions(test_support PUBLIC _POSIX_C_SOURCE=200809L)
target_link_libraries(test_support PUBLIC PkgConfig::TEST_LIBS Threads::Threads m)

# add_suite(NAME LIBRARY): runs test_NAME.c on each back end, skipping those the processor lacks.
function(add_suite name library)
  add_executable(test_${name} test_${name}.c)
  target_link_libraries(test_${name} PRIVATE test_support ${library})
  foreach(backend IN LISTS bezier_backends)
    add_test(NAME ${name}.${backend} COMMAND test_${name})
    set_tests_properties(${name}.${backend} PROPERTIES ENVIRONMENT BEZIER_BACKEND=${backend}
                                                       SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

foreach(name arguments batch curve elevate evaluate extremes reverse split status subinterval
             arc blossom compose derivative identities join power precise rational reduce transform
             axis flatten intersect length nearest tangent path svg)
  add_suite(${name} bezier::bezier)
endforeach()
add_suite(memory bezier::bezier_static)
target_link_options(test_memory PRIVATE "LINKER:--wrap=malloc,--wrap=realloc,--wrap=free")

add_executable(digest digest.c support/curves.c)
target_link_libraries(digest PRIVATE bezier::bezier m)

if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  add_executable(fuzz_svg fuzz_svg.c)
  target_link_libraries(fuzz_svg PRIVATE bezier::bezier_static -fsanitize=fuzzer)
endif()

function(add_script_test name)
  add_test(NAME ${name} COMMAND sh "${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh" ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "SOURCE=${PROJECT_SOURCE_DIR};BUILD=${PROJECT_BINARY_DIR};CMAKE=${CMAKE_COMMAND};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS}")
endfunction()

add_script_test(backends)
add_script_test(interface)
add_script_test(manual)
if(BEZIER_EXAMPLES)
  add_script_test(examples)
endif()
# Outside programs cannot link with a sanitized library.
if(BEZIER_INSTALL AND NOT CMAKE_C_FLAGS MATCHES "-fsanitize")
  add_script_test(install/installed)
  add_script_test(install/embedded)
endif()
