# ionfront_embed(TARGET FUNCTION FILE...) compiles the files into TARGET, as `EmbeddedFiles ionfront::FUNCTION()`.
# The build then runs this same file as a script, to write the source whenever one of them changes.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(ionfront_embed target function)
    set(source "${PROJECT_BINARY_DIR}/generated/${target}/${function}.cpp")
    add_custom_command(
      OUTPUT "${source}"
      COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFILES=${ARGN}" "-DSOURCE=${source}"
              -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      DEPENDS ${ARGN} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
      VERBATIM)
    target_sources(${target} PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endfunction()
  return()
endif()

foreach(file IN LISTS FILES)
  get_filename_component(name "${file}" NAME_WLE)
  file(SIZE "${file}" size)
  file(READ "${file}" bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND entries "    {\"${name}\", {\"${bytes}\", ${size}}},\n")
endforeach()
file(WRITE "${SOURCE}" "#include \"engine/internal/base/embedded.hpp\"
namespace ionfront {
EmbeddedFiles ${FUNCTION}() {
  static constexpr EmbeddedFile files[] = {\n${entries}  };
  return files;
}
}\n")
