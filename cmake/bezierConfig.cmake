# Defines bezier::bezier, the shared library, and bezier::bezier_static.
include("${CMAKE_CURRENT_LIST_DIR}/bezierTargets.cmake")
