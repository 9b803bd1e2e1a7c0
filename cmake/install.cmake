# The installation, which can be moved to any prefix, and the .deb made from it.

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/zcubes)

# Whoever has built only the command, as scripts/run does, can then install everything.
add_dependencies(zcubes_command zcubes_shared)

install(TARGETS zcubes_command)
install(TARGETS zcubes_shared zcubes_static EXPORT zcubes-targets)
install(DIRECTORY include/ TYPE INCLUDE)
install(FILES packaging/zcubes.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/zcubes.bash RENAME zcubes
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md CHANGELOG.md CONTRIBUTING.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)

install(EXPORT zcubes-targets NAMESPACE zcubes:: DESTINATION ${package_folder})
configure_file(packaging/zcubes-config.cmake.in zcubes-config.cmake @ONLY)
write_basic_package_version_file(zcubes-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/libraries.cmake ${PROJECT_BINARY_DIR}/zcubes-config.cmake
              ${PROJECT_BINARY_DIR}/zcubes-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH headers_from_libraries ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(packaging/zcubes.pc.in zcubes.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/zcubes.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
# A package must name an address, and the project has none; .invalid is reserved for that.
set(CPACK_PACKAGE_CONTACT "The zcubes developers <nobody@zcubes.invalid>"
    CACHE STRING "The maintainer of the .deb")
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/packaging/debian.cmake)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A command and a C library for the regular figures whose vertices are\ninteger points.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgmp-dev, libflint-dev")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
