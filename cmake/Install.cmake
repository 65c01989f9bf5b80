# The libraries, the headers and the files by which other builds find them.
include(CMakePackageConfigHelpers)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/bezier")

install(TARGETS ${bezier_libraries} EXPORT bezierTargets)
install(DIRECTORY include/bezier "${PROJECT_BINARY_DIR}/include/bezier" TYPE INCLUDE
        FILES_MATCHING PATTERN "*.h")
if(WIN32)
  # MSVC makes its import library from this.
  install(FILES "${PROJECT_BINARY_DIR}/bezier.def" TYPE LIB)
endif()

install(EXPORT bezierTargets NAMESPACE bezier:: DESTINATION "${package_dir}")
write_basic_package_version_file(bezierConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/bezierConfig.cmake "${PROJECT_BINARY_DIR}/bezierConfigVersion.cmake"
        DESTINATION "${package_dir}")

# bezier.pc gets its prefix when installing, since `cmake --install --prefix` may change it.
set(pc_prefix "@pc_prefix@")
foreach(dir LIBDIR INCLUDEDIR)
  set(pc_${dir} "\${prefix}")
  cmake_path(APPEND pc_${dir} "${CMAKE_INSTALL_${dir}}")
endforeach()
configure_file(bezier.pc.in bezier.pc.in @ONLY)
install(CODE "
  get_filename_component(pc_prefix \"\${CMAKE_INSTALL_PREFIX}\" ABSOLUTE)
  string(REPLACE \" \" \"\\\\ \" pc_prefix \"\${pc_prefix}\")
  configure_file(\"${PROJECT_BINARY_DIR}/bezier.pc.in\" \"${PROJECT_BINARY_DIR}/bezier.pc\" @ONLY)")
install(FILES "${PROJECT_BINARY_DIR}/bezier.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
