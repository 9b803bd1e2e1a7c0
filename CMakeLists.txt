cmake_minimum_required(VERSION 3.18)

file(STRINGS include/zcubes.h version_line REGEX "^#define ZC_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(zcubes VERSION ${version} LANGUAGES C
        DESCRIPTION "Counts, lists, classifies and draws the cubes with integer vertices")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(ZCUBES_TESTS "Build the tests, if cmocka is installed, and the benchmark" ${top_level})
option(ZCUBES_INSTALL "Define the installation and the package" ${top_level})
option(ZCUBES_PYTHON "Build the Python package, with Cython" OFF)
option(ZCUBES_STRICT "Treat warnings as errors" OFF)
option(ZCUBES_PORTABLE "Compile only the portable kernel" OFF)
option(ZCUBES_EMULATE "Test the AVX-512 kernel through SIMDe, if this processor lacks it" OFF)
option(ZCUBES_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(ZCUBES_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)
set(ZCUBES_SANITIZED_KERNEL "" CACHE STRING "The only kernel that a sanitizer watches; by default all")

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/flags.cmake)
include(cmake/library.cmake)

# ---- The command. It holds the static library, so it runs from wherever it is put. ----

file(GLOB command_sources CONFIGURE_DEPENDS cli/*/*.c)
add_library(zcubes_cli STATIC ${command_sources})
target_include_directories(zcubes_cli PUBLIC cli support)
target_link_libraries(zcubes_cli PUBLIC zcubes_static m)

add_executable(zcubes_command cli/main.c)
set_target_properties(zcubes_command PROPERTIES OUTPUT_NAME zcubes)
target_link_libraries(zcubes_command PRIVATE zcubes_cli)

if(ZCUBES_TESTS)
  enable_testing()
  add_subdirectory(tests)
  if(NOT sanitizers) # nothing is timed under them
    add_subdirectory(bench)
  endif()
endif()
if(ZCUBES_PYTHON)
  add_subdirectory(python)
endif()
if(ZCUBES_INSTALL)
  include(cmake/install.cmake)
endif()
