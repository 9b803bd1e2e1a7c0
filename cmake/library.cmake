# The library, shared and static, from one set of objects.

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c support/*.c)
file(GLOB loop_sources CONFIGURE_DEPENDS src/count/methods/*/loops.c)
list(REMOVE_ITEM library_sources ${loop_sources})

# What the library's sources are compiled with, and the tests that look inside it.
set(private_libraries zcubes::flint m Threads::Threads)
if(APPLE AND NOT CMAKE_CROSSCOMPILING) # elsewhere iconv is in the C library
  list(APPEND private_libraries iconv)
  set(iconv_flag " -liconv")
endif()
add_library(zcubes_inside INTERFACE)
target_include_directories(zcubes_inside INTERFACE include src support)
target_link_libraries(zcubes_inside INTERFACE zcubes::gmp ${private_libraries})
if(sanitizers)
  target_compile_definitions(zcubes_inside INTERFACE ZC_ASSERTIONS)
endif()

add_library(zcubes_objects OBJECT ${library_sources})
target_link_libraries(zcubes_objects PRIVATE zcubes_inside)
set(library_objects $<TARGET_OBJECTS:zcubes_objects>)

# Each method's loops, once for each instruction set. No other file may use those instructions.
set(loop_flags -fwrapv -fno-strict-aliasing -ffp-contract=fast)
set(avx2_flags -DZC_FOR_AVX2 -mavx2 -mfma -mpopcnt)
set(avx512_flags -DZC_FOR_AVX512 -mavx2 -mfma -mpopcnt -mavx512f -mavx512dq -mavx512vl)
set(kernels portable)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$" AND NOT ZCUBES_PORTABLE)
  list(APPEND kernels avx2 avx512)
  target_compile_definitions(zcubes_inside INTERFACE ZC_X86_KERNELS)
endif()
foreach(kernel ${kernels})
  add_library(zcubes_${kernel} OBJECT ${loop_sources})
  target_compile_options(zcubes_${kernel} PRIVATE ${loop_flags} ${${kernel}_flags})
  target_link_libraries(zcubes_${kernel} PRIVATE zcubes_inside)
  if(ZCUBES_SANITIZED_KERNEL AND NOT kernel STREQUAL ZCUBES_SANITIZED_KERNEL)
    target_compile_options(zcubes_${kernel} PRIVATE -fno-sanitize=all)
  endif()
  list(APPEND library_objects $<TARGET_OBJECTS:zcubes_${kernel}>)
endforeach()

foreach(kind shared static)
  string(TOUPPER ${kind} type)
  add_library(zcubes_${kind} ${type} ${library_objects})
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
