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

# ionfront_add_tests(NAME LIBRARY FOLDER...) builds those folders of tests/ as NAME-tests.
function(ionfront_add_tests name library)
  list(TRANSFORM ARGN PREPEND tests/)
  ionfront_sources(sources ${ARGN})
  add_executable(${name}-tests EXCLUDE_FROM_ALL ${sources})
  target_include_directories(${name}-tests PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_link_libraries(${name}-tests PRIVATE ionfront_test_main ${library} ionfront_engine)
  ionfront_warnings(${name}-tests)
  if(NOT IONFRONT_SANITIZE)
    target_compile_options(${name}-tests PRIVATE -O1)
  endif()
  if(EMSCRIPTEN)
    target_link_options(${name}-tests PRIVATE -O1 -sSINGLE_FILE=1 -sEXIT_RUNTIME=1)
    set_target_properties(${name}-tests PROPERTIES SUFFIX .cjs)
  endif()
endfunction()

ionfront_add_tests(engine ionfront_engine_api engine)
# The kernels are templates of Highway's, which one test calls for itself.
target_link_libraries(engine-tests PRIVATE $<IF:$<BOOL:${EMSCRIPTEN}>,ionfront_hwy,hwy::hwy>)
set_source_files_properties(tests/engine/kernels/one_cell.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
ionfront_add_tests(app "ionfront_app;ionfront_readers" scenario io readers app)
ionfront_embed_folder(app-tests fuzz_samples tests/fixtures/fuzz)
if(EMSCRIPTEN)
  ionfront_embed(app-tests locale_files ${catalogues})
endif()
ionfront_embed(app-tests typed_value_samples "${PROJECT_SOURCE_DIR}/tests/fixtures/typed-values.csv")

# scripts/fuzz links this with libFuzzer.
add_executable(fuzzer EXCLUDE_FROM_ALL tests/fuzz/fuzzer.cpp)
target_include_directories(fuzzer PRIVATE "${PROJECT_SOURCE_DIR}/tests")
target_link_libraries(fuzzer PRIVATE ionfront_app ionfront_readers)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
