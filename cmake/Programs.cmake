# The layers above the engine. Each links only to those below it.
ionfront_headers(nlohmann json.hpp nlohmann-json3-dev)
ionfront_headers(stb stb_image.h libstb-dev)

# ionfront_layer(scenario LIBRARY...) builds the files directly in src/scenario as ionfront_scenario, with
# those of its folders for many stars, the universe and nebulae.
function(ionfront_layer folder)
  string(REPLACE "/" "_" name "ionfront_${folder}")
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${folder}/*.cpp")
  ionfront_sources(scenes src/${folder}/cartesian src/${folder}/square src/${folder}/stars src/${folder}/universe
                   src/${folder}/nebula)
  add_library(${name} STATIC ${sources} ${scenes})
  target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}/src")
  target_link_libraries(${name} PUBLIC ${ARGN})
  ionfront_warnings(${name})
endfunction()

function(ionfront_embed_folder target function folder)
  file(GLOB files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*")
  ionfront_embed(${target} ${function} ${files})
endfunction()

ionfront_layer(text ionfront_nlohmann)
file(GLOB catalogues CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/locales/*.json")
list(FILTER catalogues EXCLUDE REGEX "\\.guide\\.json$") # only the guide's pages use those
set(common_catalogues ${catalogues})
if(EMSCRIPTEN)
  # Most modules have no readers. One that has embeds its own locale_files, which the linker takes in place of these.
  list(FILTER common_catalogues EXCLUDE REGEX "\\.files\\.json$")
endif()
ionfront_embed(ionfront_text locale_files ${common_catalogues})
ionfront_layer(scenario ionfront_text ionfront_engine_api)
ionfront_embed_folder(ionfront_scenario preset_files scenarios)
ionfront_layer(io ionfront_scenario ionfront_stb)
set_source_files_properties(src/io/stb.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
ionfront_layer(readers ionfront_io)
ionfront_sources(reader_sources src/readers)
target_sources(ionfront_readers PRIVATE ${reader_sources})
ionfront_layer(app ionfront_io)
ionfront_sources(app_sources src/app)
target_sources(ionfront_app PRIVATE ${app_sources})
ionfront_embed_folder(ionfront_app lesson_files lessons)
if(EMSCRIPTEN)
  # A frame looks words and values up, and after -Os Emscripten inlines nothing. The rest of scenario/ is built small.
  target_compile_options(ionfront_text PRIVATE -finline-functions)
  set_source_files_properties(src/scenario/record_lookup.cpp src/scenario/units.cpp PROPERTIES COMPILE_OPTIONS -finline-functions)
  # These turn every cell into a picture. The rest of the layer is built small, for the first load.
  set(cell_work ${app_sources})
  list(FILTER cell_work INCLUDE REGEX
       "/(crossings|plane|plane_rays|polar_image|ray_samples|surface|surroundings|square_(image|contour)|cosmic_run|light_cone|cell_means|dust|light_builder)\\.cpp$")
  set_source_files_properties(${cell_work} PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions")
endif()

if(NOT EMSCRIPTEN)
  ionfront_layer(io/native ionfront_io)
  ionfront_headers(CLI CLI.hpp libcli11-dev)
  find_path(CFITSIO_INCLUDE_DIR fitsio.h PATH_SUFFIXES cfitsio REQUIRED)
  find_library(CFITSIO_LIBRARY cfitsio REQUIRED)
  ionfront_sources(cli_sources src/cli)
  add_executable(ionfront ${cli_sources})
  target_include_directories(ionfront SYSTEM PRIVATE "${CFITSIO_INCLUDE_DIR}")
  target_link_libraries(ionfront PRIVATE ionfront_io_native ionfront_readers ionfront_CLI "${CFITSIO_LIBRARY}")
  target_compile_definitions(ionfront PRIVATE IONFRONT_VERSION="${PROJECT_VERSION}")
  ionfront_warnings(ionfront)
  # Parsing flags needs no speed, and CLI11 is slow to optimise.
  set_source_files_properties(src/cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
endif()

if(IONFRONT_INTERFACE)
  include(${CMAKE_CURRENT_LIST_DIR}/Interface.cmake)
endif()
if(EMSCRIPTEN)
  include(${CMAKE_CURRENT_LIST_DIR}/Browser.cmake)
endif()
