# An outside project, which gets libbezier in the given WAY.
cmake_minimum_required(VERSION 3.21)
project(user C CXX)
include(CTest) # a parent's own tests must not bring ours

if(WAY STREQUAL "package")
  find_package(bezier 1 REQUIRED)
elseif(WAY STREQUAL "subdirectory")
  add_subdirectory("${BEZIER_SOURCE}" bezier)
else()
  include(FetchContent)
  FetchContent_Declare(bezier SOURCE_DIR "${BEZIER_SOURCE}")
  FetchContent_MakeAvailable(bezier)
endif()

set(CMAKE_C_STANDARD 99)
set(CMAKE_CXX_STANDARD 11)
configure_file(user.c user.cpp COPYONLY)
add_executable(user_c user.c)
add_executable(user_cxx user.cpp)
add_executable(user_static user.c)
target_link_libraries(user_c PRIVATE bezier::bezier)
target_link_libraries(user_cxx PRIVATE bezier::bezier)
target_link_libraries(user_static PRIVATE bezier::bezier_static)
