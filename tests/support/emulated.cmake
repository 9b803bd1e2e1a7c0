# The tests that look inside the library are compiled as it is.
target_link_libraries(zcubes_testing PUBLIC zcubes_inside)

# On a processor without AVX-512, those tests get that kernel with its instructions emulated. These
# objects come first on their link line, and so stand in for the library's own.
include(CheckCSourceRuns)
if(ZCUBES_EMULATE AND TARGET zcubes_avx512)
  check_c_source_runs("int main(void) { return __builtin_cpu_supports(\"avx512vl\") != 0; }" LACKS_AVX512)
endif()
if(ZCUBES_EMULATE AND LACKS_AVX512)
  find_path(SIMDE_INCLUDE simde/x86/avx512.h REQUIRED)
  add_library(zcubes_emulated OBJECT ${loop_sources} ../src/count/lanes/dispatch.c)
  target_include_directories(zcubes_emulated BEFORE PRIVATE support/emulated)
  target_compile_definitions(zcubes_emulated PRIVATE ZC_FOR_AVX512 ZC_EMULATED_AVX512)
  target_compile_options(zcubes_emulated PRIVATE ${loop_flags} -O1 -Wno-psabi -g0)
  target_link_libraries(zcubes_emulated PRIVATE zcubes_inside)
  set_target_properties(zcubes_emulated PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  target_sources(zcubes_testing INTERFACE $<TARGET_OBJECTS:zcubes_emulated>)
  add_dependencies(zcubes_testing zcubes_emulated)
endif()
