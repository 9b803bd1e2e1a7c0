# The yardsticks that bench.py measures the command against.
foreach(name floor baseline)
  add_executable(bench_${name} ${name}.c)
  set_target_properties(bench_${name} PROPERTIES OUTPUT_NAME ${name})
endforeach()

add_executable(bench_updates updates.c)
set_target_properties(bench_updates PROPERTIES OUTPUT_NAME updates)
target_include_directories(bench_updates PRIVATE ../src)
target_link_libraries(bench_updates PRIVATE zcubes_static m)
