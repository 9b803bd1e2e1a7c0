# The yardsticks that bench.py measures the command against.
foreach(name baseline batches choice pair_hash sheets_floor shifts_floor sweep_floor updates)
  add_executable(bench_${name} ${name}.c)
  set_target_properties(bench_${name} PROPERTIES OUTPUT_NAME ${name})
endforeach()

target_link_libraries(bench_batches PRIVATE zcubes_static m)
target_link_libraries(bench_sheets_floor PRIVATE m)
target_link_libraries(bench_shifts_floor PRIVATE m)
target_link_libraries(bench_choice PRIVATE zcubes_static m)
target_link_libraries(bench_updates PRIVATE zcubes_static m)
target_include_directories(bench_updates PRIVATE ../src)
