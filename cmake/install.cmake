# The installation, which can be moved to any prefix, and the .deb made from it.

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/zcubes)

install(TARGETS zcubes_command)
install(TARGETS zcubes_shared zcubes_static EXPORT zcubes-targets)
install(FILES include/zcubes.h TYPE INCLUDE)
install(FILES packaging/zcubes.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/zcubes.bash RENAME zcubes
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS)

install(EXPORT zcubes-targets NAMESPACE zcubes:: DESTINATION ${package_folder})
configure_file(packaging/zcubes-config.cmake.in zcubes-config.cmake @ONLY)
write_basic_package_version_file(zcubes-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/libraries.cmake ${PROJECT_BINARY_DIR}/zcubes-config.cmake
              ${PROJECT_BINARY_DIR}/zcubes-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH headers_from_libraries ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(packaging/zcubes.pc.in zcubes.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/zcubes.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The zcubes developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A command and a C library for the regular figures whose vertices are integer points.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgmp-dev, libflint-dev")
include(CPack)
