# The page is one program in two files. The second has what only many stars, the universe and nebulae need,
# and the solvers of adaptive cells, diffuse light and moving gas.
set(scenes_code "/(cartesian|square|stars|universe|nebula|adaptive|diffuse)/|/flow/line\\.cpp|/engine/(many_stars|universe|nebula)\\.cpp")
set(scenes_objects "\\.dir/.*(${scenes_code}|/unity_scenes_)")

set(page_layers text scenario io app render ui platform platform_browser)
list(TRANSFORM page_layers PREPEND ionfront_)
foreach(layer IN LISTS page_layers)
  if(NOT TARGET ${layer})
    continue() # the npm package alone is being built
  endif()
  get_target_property(sources ${layer} SOURCES)
  foreach(source IN LISTS sources)
    string(REPLACE "${PROJECT_SOURCE_DIR}" "" path "${source}")
    if(path MATCHES "${scenes_code}")
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP scenes)
    else()
      set_source_files_properties("${source}" PROPERTIES UNITY_GROUP first)
    endif()
  endforeach()
  set_target_properties(${layer} PROPERTIES UNITY_BUILD_MODE GROUP)
endforeach()

function(ionfront_split module engine)
  get_filename_component(emscripten_tools "${CMAKE_CXX_COMPILER}" DIRECTORY)
  execute_process(COMMAND "${emscripten_tools}/em-config" BINARYEN_ROOT OUTPUT_VARIABLE binaryen
                  OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  set(objects page_bindings ionfront_imgui ${page_layers} ${engine})
  list(TRANSFORM objects REPLACE ".+" "$<TARGET_OBJECTS:\\0>")
  set(list "${PROJECT_BINARY_DIR}/${module}.objects")
  file(GENERATE OUTPUT "${list}"
       CONTENT "$<FILTER:${objects},INCLUDE,${scenes_objects}>\n$<FILTER:${objects},EXCLUDE,${scenes_objects}>")
  # At -O1 Emscripten leaves the functions as they are, and the tool does the optimising.
  target_link_options(${module} PRIVATE -O1 --profiling-funcs -Wl,--no-demangle)
  set(tool "${PROJECT_SOURCE_DIR}/web/tools/split.ts")
  set_property(TARGET ${module} APPEND PROPERTY LINK_DEPENDS "${tool}")
  add_custom_command(
    TARGET ${module} POST_BUILD
    COMMAND "${PROJECT_SOURCE_DIR}/node_modules/.bin/esbuild" "${tool}" --bundle --platform=node --format=esm
            --log-level=warning --outfile=${module}.split/split.mjs
    COMMAND node ${module}.split/split.mjs ${module} "${list}" "${CMAKE_NM}" "${binaryen}/bin"
    VERBATIM)
endfunction()
