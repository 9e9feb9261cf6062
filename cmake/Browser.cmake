# The WebAssembly modules: the page and the headless engine, each with SIMD and without, and the page's readers.

# No code is generated at run time, which a strict content security policy forbids.
set(module_options --bind --no-entry -sMODULARIZE=1 -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
                   -sINCOMING_MODULE_JS_API=wasmBinary)

add_library(large_vectors OBJECT "${PROJECT_SOURCE_DIR}/web/bindings/large_vectors.cpp")
target_compile_options(large_vectors PRIVATE -O2 -finline-functions)

function(ionfront_add_modules name sources library)
  add_library(${name}_bindings OBJECT ${sources} "${PROJECT_SOURCE_DIR}/web/bindings/self_check.cpp")
  target_link_libraries(${name}_bindings PUBLIC ${library})
  ionfront_warnings(${name}_bindings)
  foreach(variant simd scalar)
    set(module ${name}-${variant})
    add_executable(${module} $<TARGET_OBJECTS:large_vectors> $<TARGET_OBJECTS:${name}_bindings>)
    target_link_libraries(${module} PRIVATE ${library} $<IF:$<STREQUAL:${variant},simd>,ionfront_engine,ionfront_engine_scalar>)
    target_link_options(${module} PRIVATE ${module_options} -sEXPORT_NAME=ionfront_${variant} -sENVIRONMENT=web ${ARGN})
  endforeach()
  add_custom_target(${name} DEPENDS ${name}-simd ${name}-scalar)
endfunction()

ionfront_add_modules(engine "${PROJECT_SOURCE_DIR}/web/bindings/engine.cpp" ionfront_scenario)
if(IONFRONT_INTERFACE)
  ionfront_layer(platform/browser ionfront_platform)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/Split.cmake)
if(IONFRONT_INTERFACE)
  file(GLOB page_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/web/bindings/page_*.cpp")
  ionfront_add_modules(page "${page_sources}" ionfront_platform_browser -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
                       -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0 -sGL_SUPPORT_SIMPLE_ENABLE_EXTENSIONS=0
                       -sGL_TRACK_ERRORS=0 -sINCOMING_MODULE_JS_API=wasmBinary,canvas,instantiateWasm)
  ionfront_split(page-simd ionfront_engine)
  ionfront_split(page-scalar ionfront_engine_scalar)

  add_executable(readers "${PROJECT_SOURCE_DIR}/web/bindings/readers.cpp")
  target_link_libraries(readers PRIVATE ionfront_readers ionfront_engine_scalar)
  target_link_options(readers PRIVATE ${module_options} -sEXPORT_NAME=ionfront_readers -sENVIRONMENT=worker)
  set(reader_catalogues ${catalogues})
  list(FILTER reader_catalogues EXCLUDE REGEX "\\.lessons\\.json$")
  ionfront_embed(readers locale_files ${reader_catalogues})
  ionfront_warnings(readers)
  add_dependencies(page readers)

  # Emscripten takes at most the white space out of its JavaScript.
  foreach(module page-simd page-scalar readers)
    add_custom_command(
      TARGET ${module} POST_BUILD
      COMMAND "${PROJECT_SOURCE_DIR}/node_modules/.bin/esbuild" $<TARGET_FILE:${module}> --minify --target=es2020
              --log-level=error --allow-overwrite --outfile=$<TARGET_FILE:${module}>
      VERBATIM)
  endforeach()
endif()
