# Defines bezier::bezier, the shared library, and bezier::bezier_static.
include("${CMAKE_CURRENT_LIST_DIR}/bezierTargets.cmake")
# WebAssembly has no shared library.
if(NOT TARGET bezier::bezier)
  add_library(bezier::bezier ALIAS bezier::bezier_static)
endif()
