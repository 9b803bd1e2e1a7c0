# Compiler flags for everything in this project.

add_compile_definitions(_GNU_SOURCE)
add_compile_options(-fno-math-errno -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wvla -Wundef
                    -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wcast-qual
                    # A struct's members that are left out are meant to be zero.
                    -Wno-missing-field-initializers)

# A project that fetches this one often sets no build type, and speed is what it came for.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O3)
endif()
if(ZCUBES_STRICT)
  add_compile_options(-Werror)
endif()
if(ZCUBES_SANITIZE)
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
