# What needs only the C library comes first, since it also runs on platforms that have no Check.
add_library(test_tour STATIC EXCLUDE_FROM_ALL support/curves.c support/scene.c support/tour.c)
target_include_directories(test_tour PUBLIC ${bezier_includes} .)
set(judges support/figure.c support/fit_judge.c support/isolation.c support/reference.c support/region_judge.c
           support/spans.c support/stroke_judge.c support/stroke_search.c support/stroke_shape.c
           support/tally.c)
add_library(test_scenes STATIC EXCLUDE_FROM_ALL ${judges} support/promises.c support/stroke_scene.c)
target_link_libraries(test_scenes PUBLIC test_tour)
add_executable(digest EXCLUDE_FROM_ALL digest.c)
target_link_libraries(digest PRIVATE test_tour bezier::bezier m)
add_executable(real_outlines EXCLUDE_FROM_ALL real_outlines.c)
target_link_libraries(real_outlines PRIVATE test_scenes bezier::bezier m)
find_package(Threads QUIET)
if(Threads_FOUND)
  add_executable(threads EXCLUDE_FROM_ALL threads.c)
  target_compile_definitions(threads PRIVATE _POSIX_C_SOURCE=200809L)
  target_link_libraries(threads PRIVATE test_tour bezier::bezier Threads::Threads m)
endif()

# A plain build goes on without the tests' packages; -DBUILD_TESTING=ON insists on them.
# In a cross build, pkg-config may offer the host's, so there they are only sought on request.
if(BUILD_TESTING OR NOT CMAKE_CROSSCOMPILING)
  find_package(PkgConfig QUIET)
endif()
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
set_target_properties(digest threads PROPERTIES EXCLUDE_FROM_ALL OFF)

add_library(test_support STATIC support/awkward.c support/exact.c support/harness.c support/spoilers.c)
target_compile_definitions(test_support PUBLIC _POSIX_C_SOURCE=200809L)
target_link_libraries(test_support PUBLIC test_scenes PkgConfig::TEST_LIBS Threads::Threads m)

# The floors above the measures reach a back end only through those below, and the hashes show that
# they get the same bits from each. So a slow build may run their suites on just the best one.
option(BEZIER_TEST_EVERY_BACKEND "Run the upper floors' suites on every back end too" ON)

# add_suite(FILE LIBRARY): runs a suite on each back end, skipping those the processor lacks.
# core/test_split.c is the program test_core_split, and the tests core_split.BACKEND.
function(add_suite file library)
  string(REGEX REPLACE "test_(.*)\\.c$" "\\1" name "${file}")
  string(REPLACE "/" "_" name "${name}")
  add_executable(test_${name} ${file})
  target_link_libraries(test_${name} PRIVATE test_support test_scenes test_tour ${library})
  if(file MATCHES "^judges/" OR (NOT BEZIER_TEST_EVERY_BACKEND AND file MATCHES "/"
                                 AND NOT file MATCHES "^(base|kernels|core|algebra|measure)/"))
    add_test(NAME ${name} COMMAND test_${name})
    return()
  endif()
  foreach(backend IN LISTS bezier_backends)
    add_test(NAME ${name}.${backend} COMMAND test_${name})
    set_tests_properties(${name}.${backend} PROPERTIES ENVIRONMENT BEZIER_BACKEND=${backend}
                                                       SKIP_RETURN_CODE 77)
  endforeach()
endfunction()

# The plane geometry has no public calls, so its suites see the inside of the static library.
file(GLOB inner_suites RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS plane/test_*.c)
file(GLOB suites RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS test_*.c */test_*.c)
list(REMOVE_ITEM suites test_memory.c test_work_limits.c ${inner_suites})
foreach(file IN LISTS suites)
  add_suite(${file} bezier::bezier)
endforeach()
foreach(call approximate bounds flatten intersect length nearest parameter_at_length solve tangent)
  target_link_options(test_judges_values PRIVATE "LINKER:--wrap=bezier_curve_${call}")
endforeach()
add_suite(test_memory.c bezier::bezier_static)
target_link_options(test_memory PRIVATE "LINKER:--wrap=malloc,--wrap=realloc,--wrap=free")
add_library(bezier_inside INTERFACE)
target_include_directories(bezier_inside INTERFACE ../src)
target_link_libraries(bezier_inside INTERFACE bezier::bezier_static)
foreach(file IN LISTS inner_suites ITEMS test_work_limits.c)
  add_suite(${file} bezier_inside)
endforeach()

add_test(NAME threads COMMAND threads)

if(CMAKE_C_FLAGS MATCHES "fuzzer-no-link")
  # The fuzzer's time and attention belong to the library.
  set_source_files_properties(${judges} PROPERTIES COMPILE_OPTIONS "-fno-sanitize=all;-O2")
  set_source_files_properties(support/tour.c PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
  file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*.c)
  add_custom_target(fuzzers)
  foreach(file IN LISTS fuzzers)
    cmake_path(GET file STEM name)
    add_executable(fuzz_${name} ${file})
    target_link_libraries(fuzz_${name} PRIVATE test_scenes test_tour bezier::bezier_static
                                               -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${name})
  endforeach()
endif()

function(add_script_test name)
  add_test(NAME ${name} COMMAND sh "${CMAKE_CURRENT_SOURCE_DIR}/${name}.sh" ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "SOURCE=${PROJECT_SOURCE_DIR};BUILD=${PROJECT_BINARY_DIR};CMAKE=${CMAKE_COMMAND};CC=${CMAKE_C_COMPILER};CFLAGS=${CMAKE_C_FLAGS}")
endfunction()

if(CMAKE_CROSSCOMPILING)
  return() # the scripts run what they build
endif()
add_script_test(backends)
add_script_test(bench_rows)
add_script_test(headers)
add_script_test(interface)
add_script_test(layers)
add_script_test(manual)
if(BEZIER_EXAMPLES)
  add_script_test(examples)
endif()
# Outside programs cannot link with a sanitized library.
if(BEZIER_INSTALL AND NOT CMAKE_C_FLAGS MATCHES "-fsanitize")
  add_script_test(install/installed)
  add_script_test(install/embedded)
  add_script_test(install/fast_math)
  # These build the library again, so they start first rather than run on alone at the end.
  set_tests_properties(install/embedded install/fast_math PROPERTIES COST 100)
endif()
