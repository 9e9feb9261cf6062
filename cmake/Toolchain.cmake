set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions)
  add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=1MB)
endif()
if(IONFRONT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

function(ionfront_warnings target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers)
  endif()
endfunction()

set(IONFRONT_HEADER_PATHS /usr/include /usr/local/include /opt/homebrew/include)

# Makes the target ionfront_<folder> for a library used through its headers. Only that folder is put on the
# include path, because em++ must never see the system's own C headers.
function(ionfront_headers folder header package)
  find_path(IONFRONT_${folder}_PARENT ${folder}/${header} PATHS ${IONFRONT_HEADER_PATHS} NO_CMAKE_FIND_ROOT_PATH)
  if(NOT IONFRONT_${folder}_PARENT)
    message(FATAL_ERROR "${folder}/${header} was not found. On Debian, install ${package}.")
  endif()
  set(private "${PROJECT_BINARY_DIR}/third_party")
  file(MAKE_DIRECTORY "${private}")
  file(CREATE_LINK "${IONFRONT_${folder}_PARENT}/${folder}" "${private}/${folder}" SYMBOLIC)
  add_library(ionfront_${folder} INTERFACE)
  target_include_directories(ionfront_${folder} SYSTEM INTERFACE "${private}")
endfunction()

# Sets `variable` to the C++ files in the given folders, and the folders inside them.
function(ionfront_sources variable)
  list(TRANSFORM ARGN PREPEND "${PROJECT_SOURCE_DIR}/")
  list(TRANSFORM ARGN APPEND "/*.cpp")
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${found} PARENT_SCOPE)
endfunction()
