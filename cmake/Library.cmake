# The shared and the static library, from one set of objects.
configure_file(include/bezier/version.h.in include/bezier/version.h @ONLY)
set(bezier_includes "${PROJECT_SOURCE_DIR}/include" "${PROJECT_BINARY_DIR}/include")

add_library(bezier_objects OBJECT
  src/batch.c src/curve.c src/elevate.c src/evaluate.c src/homogeneous.c src/rational.c
  src/reverse.c src/split.c src/status.c src/subinterval.c src/version.c
  src/kernels/backend.c src/kernels/bernstein.c src/kernels/binomial.c
  src/kernels/rational_point.c src/kernels/rescue.c
  src/algebra/arc.c src/algebra/basis.c src/algebra/blossom.c src/algebra/compose.c
  src/algebra/derivative.c src/algebra/derivatives.c src/algebra/join.c src/algebra/power.c
  src/algebra/precise.c src/algebra/reduce.c src/algebra/transform.c
  src/measure/axis.c src/measure/bounds.c src/measure/deviation.c src/measure/flatten.c
  src/measure/hodograph.c src/measure/inflections.c src/measure/length.c src/measure/nearest.c
  src/measure/panels.c src/measure/roots.c src/measure/ruler.c src/measure/singularities.c
  src/measure/solve.c src/measure/tangent.c
  src/intersect/arcs.c src/intersect/cell.c src/intersect/gap.c src/intersect/intersect.c
  src/intersect/line.c src/intersect/regions.c
  src/path/approximate.c src/path/area.c src/path/builder.c src/path/closest.c src/path/commands.c
  src/path/dash.c src/path/decimal.c src/path/distance.c src/path/extent.c src/path/parse.c
  src/path/path.c src/path/polyline.c src/path/shortest.c src/path/svg_arc.c src/path/trim.c src/path/wide.c
  src/path/winding.c src/path/write.c)
target_include_directories(bezier_objects PRIVATE ${bezier_includes} src)
target_compile_options(bezier_objects PRIVATE -fno-math-errno -fno-trapping-math)
get_property(bezier_can_share GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
set_target_properties(bezier_objects PROPERTIES POSITION_INDEPENDENT_CODE ${bezier_can_share}
                                                C_VISIBILITY_PRESET hidden)

include(cmake/Backends.cmake)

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
  file(CONFIGURE OUTPUT bezier.def CONTENT "EXPORTS\n${exports}\n")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${bezier_map}")
  target_sources(bezier PRIVATE "${PROJECT_BINARY_DIR}/bezier.def")
  # The last error's thread-local storage would otherwise need GCC's own DLL.
  target_link_options(bezier PRIVATE -static)
elseif(bezier_can_share AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  target_link_options(bezier PRIVATE "LINKER:--version-script=${bezier_map}")
  set_target_properties(bezier PROPERTIES LINK_DEPENDS "${bezier_map}")
  # Calls malloc and free without a detour, which shows in calls as short as ours.
  target_compile_options(bezier_objects PRIVATE -fno-plt)
endif()
