# The Python package. pip installs it through pyproject.toml; otherwise it is laid out in this build
# folder, for PYTHONPATH.

find_package(Python3 3.10 COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
if(NOT Python3_FOUND)
  message(FATAL_ERROR "The Python package needs Python 3.10 and its headers: on Debian and Ubuntu, python3-dev")
endif()

set(stable_abi "")
if(SKBUILD_SABI_COMPONENT)
  set(stable_abi USE_SABI ${SKBUILD_SABI_VERSION})
endif()
if(SKBUILD)
  set(cython ${Python3_EXECUTABLE} -m cython)
else()
  find_program(ZCUBES_CYTHON NAMES cython3 cython REQUIRED)
  set(cython ${ZCUBES_CYTHON})
endif()

file(GLOB binding CONFIGURE_DEPENDS binding/*)
set(header ${PROJECT_SOURCE_DIR}/include/zcubes.h)
add_custom_command(OUTPUT _core.c DEPENDS ${binding} ${header} declare.py VERBATIM
  COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/declare.py ${header} library.pxd
  COMMAND ${cython} --module-name zcubes._core -I . ${CMAKE_CURRENT_SOURCE_DIR}/binding/_core.pyx -o _core.c)
Python3_add_library(zcubes_python MODULE WITH_SOABI ${stable_abi} ${CMAKE_CURRENT_BINARY_DIR}/_core.c)
set_target_properties(zcubes_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/zcubes)
target_link_libraries(zcubes_python PRIVATE zcubes_static)
# Generated code that only passes values on: higher levels just take longer to compile.
target_compile_options(zcubes_python PRIVATE -w -O1)
if(CMAKE_SYSTEM_NAME STREQUAL Linux) # another libzcubes in the process must not replace ours
  target_link_options(zcubes_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

if(SKBUILD)
  # GMP and FLINT may be in a prefix that the loader does not search, such as conda's. The link path
  # leaves out what lies inside the clone, as an environment may.
  set_target_properties(zcubes_python zcubes_command PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  if(ZCUBES_FLINT_INCLUDE STREQUAL "$ENV{CONDA_PREFIX}/include")
    set_target_properties(zcubes_python zcubes_command PROPERTIES INSTALL_RPATH "$ENV{CONDA_PREFIX}/lib")
  endif()
  install(TARGETS zcubes_python DESTINATION zcubes)
  install(TARGETS zcubes_command DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} zcubes/*.py)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/zcubes)
foreach(module ${modules})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${module} ${CMAKE_CURRENT_BINARY_DIR}/${module} SYMBOLIC)
endforeach()

file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} tests/test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "tests/test_(.*)\\.py" "python/\\1" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES LABELS python
    ENVIRONMENT "PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR};ZCUBES_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
