# What the build needs.

# For pip, an active conda environment that has FLINT gives GMP too. CMake looks there by itself only
# with conda's own compiler.
if(SKBUILD AND DEFINED ENV{CONDA_PREFIX} AND EXISTS "$ENV{CONDA_PREFIX}/include/flint/flint.h")
  list(APPEND CMAKE_PREFIX_PATH "$ENV{CONDA_PREFIX}")
endif()

include(${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)
foreach(library gmp flint)
  if(NOT TARGET zcubes::${library})
    string(TOUPPER ${library} name)
    message(SEND_ERROR "zcubes needs ${name} and its headers. Install the package lib${library}-dev on Debian "
      "and Ubuntu, ${library}-devel on Fedora, or ${library} with Homebrew.")
  endif()
endforeach()
if(NOT TARGET zcubes::gmp OR NOT TARGET zcubes::flint)
  message(FATAL_ERROR "With conda, install libflint from conda-forge. "
    "If it is in a prefix of your own, name that in CMAKE_PREFIX_PATH.")
endif()

find_package(Threads REQUIRED)
