# What the build needs.

include(${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)
if(NOT TARGET zcubes::gmp OR NOT TARGET zcubes::flint)
  message(FATAL_ERROR "zcubes needs GMP and FLINT: on Debian and Ubuntu, libgmp-dev and libflint-dev")
endif()

find_package(Threads REQUIRED)
set(zcubes_openmp "")
if(ZCUBES_OPENMP)
  find_package(OpenMP COMPONENTS C)
  if(OpenMP_C_FOUND)
    set(zcubes_openmp OpenMP::OpenMP_C)
  else()
    message(WARNING "This compiler has no OpenMP, so zcubes will use one thread")
  endif()
endif()
