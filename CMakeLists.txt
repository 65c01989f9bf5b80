cmake_minimum_required(VERSION 3.21)
project(bezier VERSION 1.1.0 LANGUAGES C
        DESCRIPTION "Fast, accurate Bezier curves of any degree and dimension")

if(MSVC OR CMAKE_C_SIMULATE_ID STREQUAL "MSVC")
  message(FATAL_ERROR "libbezier cannot be built with MSVC, clang-cl or Clang for the MSVC target. "
                      "Build libbezier.dll with MinGW-w64 and link that from MSVC, through the "
                      "import library of `lib /def:bezier.def /machine:x64 /out:bezier.lib`. "
                      "docs/platforms.md has the steps.")
elseif(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "libbezier needs GCC or Clang")
endif()
# Optimise by default, but leave the choice to a packager or a parent project that has made one.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES
   AND NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()

option(BEZIER_INSTALL "Install the library" ${PROJECT_IS_TOP_LEVEL})
option(BEZIER_EXAMPLES "Build the examples" ${PROJECT_IS_TOP_LEVEL})
option(BEZIER_BENCH "Build the benchmarks, which need the peers" OFF)
option(BEZIER_DOCS "Build and install the reference, which needs Doxygen" OFF)
option(BEZIER_WERROR "Treat warnings as errors" OFF)

include(GNUInstallDirs)
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${BEZIER_WERROR}>:-Werror>
                    "$<$<COMPILE_LANGUAGE:C>:-Wconversion;-Wstrict-prototypes;-Wmissing-prototypes>")
if(MINGW)
  add_compile_options(-Wno-float-conversion) # its isfinite macro trips this
endif()

include(cmake/Arithmetic.cmake)
include(cmake/Library.cmake)
if(BEZIER_INSTALL)
  include(cmake/Install.cmake)
endif()
if(BEZIER_EXAMPLES)
  add_subdirectory(examples)
endif()
if(BEZIER_BENCH)
  add_subdirectory(bench)
endif()
if(BEZIER_DOCS)
  add_subdirectory(docs)
endif()

if(PROJECT_IS_TOP_LEVEL AND (BUILD_TESTING OR NOT DEFINED BUILD_TESTING))
  enable_testing()
  add_subdirectory(tests)
endif()
