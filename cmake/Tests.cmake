# The tests are built only when asked for by name, and only they need Catch2.
find_path(IONFRONT_catch2_PARENT catch2/catch.hpp PATHS ${IONFRONT_HEADER_PATHS} NO_CMAKE_FIND_ROOT_PATH)
if(NOT IONFRONT_catch2_PARENT)
  return()
endif()
ionfront_headers(catch2 catch.hpp catch2)

add_library(ionfront_test_main OBJECT EXCLUDE_FROM_ALL "${PROJECT_SOURCE_DIR}/tests/support/main.cpp")
target_link_libraries(ionfront_test_main PUBLIC ionfront_catch2)
target_compile_definitions(ionfront_test_main PUBLIC CATCH_CONFIG_NO_POSIX_SIGNALS CATCH_CONFIG_FAST_COMPILE)
target_compile_options(ionfront_test_main PRIVATE -O0 -fno-sanitize=all) # Catch2 itself is not under test

# ionfront_add_tests(physics LIBRARY...) builds tests/physics as physics-tests.
function(ionfront_add_tests folder)
  ionfront_sources(sources tests/${folder})
  add_executable(${folder}-tests EXCLUDE_FROM_ALL ${sources})
  target_include_directories(${folder}-tests PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_link_libraries(${folder}-tests PRIVATE ionfront_test_main ${ARGN} ionfront_engine)
  ionfront_warnings(${folder}-tests)
  if(NOT IONFRONT_SANITIZE)
    target_compile_options(${folder}-tests PRIVATE -O1)
  endif()
  if(EMSCRIPTEN)
    target_link_options(${folder}-tests PRIVATE -O1 -sSINGLE_FILE=1 -sEXIT_RUNTIME=1)
    set_target_properties(${folder}-tests PROPERTIES SUFFIX .cjs)
  endif()
endfunction()

ionfront_add_tests(physics ionfront_engine_api)
ionfront_add_tests(unit ionfront_app)
ionfront_embed_folder(unit-tests fuzz_samples tests/fixtures/fuzz)

# scripts/fuzz links this with libFuzzer.
add_executable(fuzzer EXCLUDE_FROM_ALL tests/fuzz/fuzzer.cpp)
target_include_directories(fuzzer PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(fuzzer PRIVATE ionfront_app)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
