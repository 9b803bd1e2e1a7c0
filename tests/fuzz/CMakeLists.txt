# The fuzzer, where the compiler has libFuzzer.

if(CMAKE_C_COMPILER_ID STREQUAL Clang)
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_FLAGS -fsanitize=fuzzer,address,undefined)
  check_c_source_compiles("int LLVMFuzzerTestOneInput(const char *d, long n) { return 0; }" HAS_FUZZER)
endif()
if(HAS_FUZZER)
  file(GLOB_RECURSE readers ../../src/text/*.c ../../src/verify/claims.c ../../support/whole_number.c)
  add_library(fuzzed STATIC ${readers})
  set_target_properties(fuzzed PROPERTIES EXPORT_COMPILE_COMMANDS OFF) # or clang-tidy reads them twice
  target_include_directories(fuzzed PUBLIC ../../src ../../support)
  target_compile_options(fuzzed PUBLIC -O1 -g ${CMAKE_REQUIRED_FLAGS} -fno-sanitize-recover=all)
  target_link_libraries(fuzzed PUBLIC zcubes_static m ${CMAKE_REQUIRED_FLAGS})
  add_executable(fuzz_input fuzz_input.c)
  target_link_libraries(fuzz_input PRIVATE fuzzed)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/found)
  add_test(NAME fuzz/input COMMAND fuzz_input -seed=1 -runs=5000 -max_len=600
                                   found ${CMAKE_CURRENT_SOURCE_DIR}/corpus)
  set_tests_properties(fuzz/input PROPERTIES LABELS fuzz)
endif()
