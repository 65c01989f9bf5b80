# The shared and the static library, from one set of objects.
configure_file(include/bezier/version.h.in include/bezier/version.h @ONLY)
set(bezier_includes "${PROJECT_SOURCE_DIR}/include" "${PROJECT_BINARY_DIR}/include")

# Every file of every floor, except the back ends that only some processors can build.
file(GLOB bezier_sources CONFIGURE_DEPENDS src/*/*.c src/kernels/formulas/*.c src/kernels/loops/*.c)
add_library(bezier_objects OBJECT ${bezier_sources} src/kernels/backends/choose.c)
target_include_directories(bezier_objects PRIVATE ${bezier_includes} src)
target_compile_options(bezier_objects PRIVATE -fno-math-errno -fno-trapping-math)
get_property(bezier_can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
set_target_properties(bezier_objects PROPERTIES POSITION_INDEPENDENT_CODE ${bezier_can_share}
                                                C_VISIBILITY_PRESET hidden)

include(cmake/Backends.cmake)
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "wasm32")
  # Built for size, fitting takes twice as long, and saves only 1% of the download.
  file(GLOB fitting src/fit/*.c)
  set_source_files_properties(${fitting} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:MinSizeRel>:-O2>)
endif()

add_library(bezier_static STATIC $<TARGET_OBJECTS:bezier_objects>)
set_target_properties(bezier_static PROPERTIES OUTPUT_NAME bezier)
set(bezier_libraries bezier_static)
if(bezier_can_share)
  add_library(bezier SHARED $<TARGET_OBJECTS:bezier_objects>)
  set_target_properties(bezier PROPERTIES VERSION ${PROJECT_VERSION}
                                          SOVERSION ${PROJECT_VERSION_MAJOR})
  list(APPEND bezier_libraries bezier)
else()
  add_library(bezier::bezier ALIAS bezier_static)
endif()
foreach(library IN LISTS bezier_libraries)
  add_library(bezier::${library} ALIAS ${library})
  target_include_directories(${library} PUBLIC "$<BUILD_INTERFACE:${bezier_includes}>"
                                               "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
  target_link_libraries(${library} PRIVATE m)
endforeach()

set(bezier_map "${PROJECT_SOURCE_DIR}/src/bezier.map")
if(WIN32)
  # A DLL takes its exports from the same list, so that the header needs no switch for static use.
  file(READ "${bezier_map}" exports)
  string(REGEX MATCHALL "bezier_[a-z0-9_]+" exports "${exports}")
  list(JOIN exports "\n" exports)
  file(CONFIGURE OUTPUT bezier.def CONTENT "LIBRARY libbezier.dll\nEXPORTS\n${exports}\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${bezier_map}")
  target_sources(bezier PRIVATE "${PROJECT_BINARY_DIR}/bezier.def")
  # The last error's thread-local storage would otherwise need GCC's own DLL.
  target_link_options(bezier PRIVATE -static)
elseif(bezier_can_share AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  target_link_options(bezier PRIVATE "LINKER:--version-script=${bezier_map}")
  set_target_properties(bezier PROPERTIES LINK_DEPENDS "${bezier_map}")
  # Calls malloc and free without a detour, which shows in calls as short as ours.
  target_compile_options(bezier_objects PRIVATE -fno-plt)
  # Thread-local storage needs the detour, whatever CFLAGS say; that file tells why.
  set_source_files_properties(src/base/status.c PROPERTIES COMPILE_OPTIONS -fplt)
endif()
