cmake_minimum_required(VERSION 3.18)

file(STRINGS include/zcubes.h version_line REGEX "^#define ZC_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(zcubes VERSION ${version} LANGUAGES C
        DESCRIPTION "Counts, lists, classifies and draws the cubes with integer vertices")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(ZCUBES_OPENMP "Use threads, if the compiler has OpenMP" ON)
option(ZCUBES_TESTS "Build the tests, if cmocka is installed, and the benchmark" ${top_level})
option(ZCUBES_INSTALL "Define the installation and the package" ${top_level})
option(ZCUBES_STRICT "Treat warnings as errors" OFF)
option(ZCUBES_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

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

# ---- The library ----

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c support/*.c)
set(kernels ${PROJECT_SOURCE_DIR}/src/count/kernels)
set(kernel_flags -fwrapv -fno-strict-aliasing -ffp-contract=fast)
set_source_files_properties(${kernels}/portable.c PROPERTIES COMPILE_OPTIONS "${kernel_flags}")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  # Only these two files may use the instructions; dispatch.c chooses among them at run time.
  set(avx2_flags ${kernel_flags} -mavx2 -mfma -mpopcnt)
  set_source_files_properties(${kernels}/avx2.c PROPERTIES COMPILE_OPTIONS "${avx2_flags}")
  set_source_files_properties(${kernels}/avx512.c PROPERTIES
    COMPILE_OPTIONS "${avx2_flags};-mavx512f;-mavx512dq;-mavx512vl")
  set_source_files_properties(${kernels}/dispatch.c PROPERTIES COMPILE_DEFINITIONS ZC_X86_KERNELS)
else()
  list(REMOVE_ITEM library_sources ${kernels}/avx2.c ${kernels}/avx512.c)
endif()

set(private_libraries zcubes::flint m Threads::Threads ${zcubes_openmp})
add_library(zcubes_objects OBJECT ${library_sources})
target_include_directories(zcubes_objects PRIVATE include src support)
target_link_libraries(zcubes_objects PRIVATE zcubes::gmp ${private_libraries})

foreach(kind shared static)
  string(TOUPPER ${kind} type)
  add_library(zcubes_${kind} ${type} $<TARGET_OBJECTS:zcubes_objects>)
  set_target_properties(zcubes_${kind} PROPERTIES OUTPUT_NAME zcubes)
  target_include_directories(zcubes_${kind} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(zcubes_${kind} PUBLIC zcubes::gmp PRIVATE ${private_libraries})
endforeach()
set_target_properties(zcubes_shared PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} EXPORT_NAME zcubes)
set_target_properties(zcubes_static PROPERTIES EXPORT_NAME static)
add_library(zcubes::zcubes ALIAS zcubes_shared)
add_library(zcubes::static ALIAS zcubes_static)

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
  add_subdirectory(bench)
endif()
if(ZCUBES_INSTALL)
  include(cmake/install.cmake)
endif()
