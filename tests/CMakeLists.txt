# Labels: library (cmocka), command (Python), fuzz (Clang only), slow for the largest inputs,
# and long for the others that scripts/test leaves out.

find_package(Python3 COMPONENTS Interpreter)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_LIBRARY OR NOT Python3_FOUND)
  message(STATUS "The tests need cmocka and Python 3; scripts/test installs them")
  return()
endif()

add_library(zcubes_testing STATIC support/testing.c)
target_include_directories(zcubes_testing PUBLIC . ../src ../support)
target_compile_definitions(zcubes_testing PUBLIC DATA="${CMAKE_CURRENT_SOURCE_DIR}/data/")
target_link_libraries(zcubes_testing PUBLIC zcubes_static ${CMOCKA_LIBRARY} m ${CMAKE_DL_LIBS})
include(support/emulated.cmake)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.c)
foreach(source ${sources})
  string(REGEX REPLACE "test_(.*)\\.c" "\\1" name ${source})
  string(REPLACE / _ target test_${name})
  add_executable(${target} ${source})
  target_link_libraries(${target} PRIVATE zcubes_testing)
  add_test(NAME ${name} COMMAND ${target})
  set_tests_properties(${name} PROPERTIES LABELS library)
endforeach()
set_tests_properties(count/largest PROPERTIES LABELS "library;slow" COST 100)

set(sanitized OFF)
if(sanitizers)
  set(sanitized ON)
endif()
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cli/test_*.py)
foreach(script ${scripts})
  string(REGEX REPLACE "test_(.*)\\.py" "\\1" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(${name} PROPERTIES LABELS command
    ENVIRONMENT "ZCUBES_BUILD=${PROJECT_BINARY_DIR};ZCUBES_SANITIZE=${sanitized}")
endforeach()
set_tests_properties(cli/manual PROPERTIES LABELS "command;slow" COST 50)
set_property(TEST count/bounds count/shifts estimate/estimate list/list cli/pictures cli/runs cli/worksheets
  APPEND PROPERTY LABELS long)

if(NOT ZCUBES_SANITIZE_THREADS) # the fuzzer brings AddressSanitizer
  add_subdirectory(fuzz)
endif()
