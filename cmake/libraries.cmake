# Defines zcubes::gmp and zcubes::flint where they are found. The installed package uses this too.

find_path(ZCUBES_GMP_INCLUDE gmp.h)
find_library(ZCUBES_GMP_LIBRARY gmp)
find_path(ZCUBES_FLINT_INCLUDE flint/flint.h)
find_library(ZCUBES_FLINT_LIBRARY flint)

foreach(zcubes_name GMP FLINT)
  string(TOLOWER zcubes::${zcubes_name} zcubes_target)
  if(ZCUBES_${zcubes_name}_INCLUDE AND ZCUBES_${zcubes_name}_LIBRARY AND NOT TARGET ${zcubes_target})
    add_library(${zcubes_target} UNKNOWN IMPORTED GLOBAL)
    set_target_properties(${zcubes_target} PROPERTIES
      IMPORTED_LOCATION ${ZCUBES_${zcubes_name}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${ZCUBES_${zcubes_name}_INCLUDE})
  endif()
endforeach()
