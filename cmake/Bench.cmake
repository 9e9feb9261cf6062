# The programs that scripts/bench runs: one for each engine, built only when asked for by name.
function(ionfront_add_bench name engine)
  ionfront_sources(sources tests/bench)
  add_executable(${name} EXCLUDE_FROM_ALL ${sources})
  target_link_libraries(${name} PRIVATE ionfront_engine_api ${engine})
  # The baseline is compiled exactly as the engine is.
  target_compile_options(${name} PRIVATE $<TARGET_PROPERTY:${engine},COMPILE_OPTIONS>)
  set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
  if(EMSCRIPTEN)
    target_link_options(${name} PRIVATE -sSINGLE_FILE=1 -sEXIT_RUNTIME=1)
    set_target_properties(${name} PROPERTIES SUFFIX .cjs)
  endif()
endfunction()

ionfront_add_bench(bench ionfront_engine)
if(EMSCRIPTEN)
  ionfront_add_bench(bench-scalar ionfront_engine_scalar)
endif()
