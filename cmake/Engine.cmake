include(${CMAKE_CURRENT_LIST_DIR}/Embed.cmake)
ionfront_sources(engine_sources src/engine)
file(GLOB nebula_data CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/data/nebulae/*.csv")

# Highway includes its files again for each target, and the library's serial twin replaces the threads.
set(engine_sources_apart ${engine_sources})
list(FILTER engine_sources_apart INCLUDE REGEX "/(sweeps/(hydrogen|real_gas)|adaptive/sweep|cube/capacities|[a-z_]+_lanes|flow/line|base/threads)\\.cpp$")
set_source_files_properties(${engine_sources_apart} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

function(ionfront_add_engine name)
  add_library(${name} STATIC ${engine_sources})
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/src")
  if(EMSCRIPTEN)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF) # inlining across files would swell the first load
  endif()
  ionfront_embed(${name} nebula_files ${nebula_data})
  ionfront_warnings(${name})
endfunction()

# What the layers above link to. In WebAssembly each program then picks the SIMD or the scalar engine.
add_library(ionfront_engine_api INTERFACE)
target_include_directories(ionfront_engine_api INTERFACE "${PROJECT_SOURCE_DIR}/src")

if(EMSCRIPTEN)
  ionfront_headers(hwy highway.h libhwy-dev)
  foreach(name ionfront_engine ionfront_engine_scalar)
    ionfront_add_engine(${name})
    target_link_libraries(${name} PRIVATE ionfront_hwy)
    # After -Os, Emscripten 3.1.6 turns inlining off even at -O3, which makes real gas five times slower.
    target_compile_options(${name} PRIVATE -O3 -finline-functions)
  endforeach()
  target_compile_options(ionfront_engine PRIVATE -msimd128)
  target_compile_definitions(ionfront_engine PRIVATE HWY_COMPILE_ONLY_STATIC)
  # Without SIMD, Highway emulates vectors. Emscripten 4.0.9 never finishes compiling the adaptive sweep on those.
  target_compile_definitions(ionfront_engine_scalar
                             PRIVATE HWY_COMPILE_ONLY_$<IF:$<VERSION_LESS:$<CXX_COMPILER_VERSION>,15>,STATIC,SCALAR>)
else()
  find_package(hwy 1.0 CONFIG REQUIRED)
  ionfront_add_engine(ionfront_engine)
  set_target_properties(ionfront_engine PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_link_libraries(ionfront_engine PRIVATE hwy::hwy)
  # Without AVX-512 a scatter is a short loop, which GCC leaves rolled at -O2.
  target_compile_options(ionfront_engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpeel-loops>)
  option(IONFRONT_THREADS "Share large runs among threads, if the compiler has OpenMP" ON)
  if(IONFRONT_THREADS)
    find_package(OpenMP COMPONENTS CXX)
  endif()
  if(IONFRONT_THREADS AND OpenMP_CXX_FOUND)
    target_link_libraries(ionfront_engine PRIVATE OpenMP::OpenMP_CXX)
  endif()
  target_link_libraries(ionfront_engine_api INTERFACE ionfront_engine)
  if(CMAKE_CXX_FLAGS_RELEASE MATCHES "fuzzer")
    # The fuzzer never sweeps, and Clang takes over ten minutes to instrument the SIMD code.
    target_compile_options(ionfront_engine PRIVATE -fno-sanitize=all -DHWY_COMPILE_ONLY_STATIC)
  elseif(IONFRONT_SANITIZE)
    # Unoptimised SIMD is too slow to test, and one instruction set is enough to find a bad access.
    target_compile_options(ionfront_engine PRIVATE -O1)
    # Watching the scope of every inlined vector makes the sweeps four times as slow to compile.
    set(sweeps ${engine_sources})
    list(FILTER sweeps INCLUDE REGEX "/(sweeps/(hydrogen|real_gas)|adaptive/sweep|[a-z_]+_lanes)\\.cpp$")
    set_source_files_properties(${sweeps} PROPERTIES COMPILE_OPTIONS -fno-sanitize-address-use-after-scope)
    target_compile_definitions(ionfront_engine PRIVATE "HWY_DISABLED_TARGETS=(HWY_AVX3|HWY_AVX3_DL|HWY_SSE4|HWY_SSSE3)")
  endif()
endif()
add_library(ionfront::engine ALIAS ionfront_engine)
