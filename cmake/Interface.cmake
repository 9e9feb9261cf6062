# Dear ImGui, the fonts, the layers that draw, and the desktop program.
set(IMGUI_DIR "$ENV{IMGUI_DIR}" CACHE PATH "Dear ImGui 1.90.1's source; fetched if empty")
if(NOT IMGUI_DIR AND EXISTS "${PROJECT_SOURCE_DIR}/build/deps/imgui/imgui.cpp")
  set(IMGUI_DIR "${PROJECT_SOURCE_DIR}/build/deps/imgui")
elseif(NOT IMGUI_DIR)
  include(FetchContent)
  FetchContent_Declare(imgui GIT_REPOSITORY https://github.com/ocornut/imgui.git GIT_TAG v1.90.1 GIT_SHALLOW ON)
  FetchContent_MakeAvailable(imgui)
  set(IMGUI_DIR "${imgui_SOURCE_DIR}")
endif()

set(imgui_sources imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp backends/imgui_impl_opengl3.cpp)
list(TRANSFORM imgui_sources PREPEND "${IMGUI_DIR}/")
add_library(ionfront_imgui STATIC ${imgui_sources})
target_include_directories(ionfront_imgui SYSTEM PUBLIC "${IMGUI_DIR}")
# 32-bit indices lift the limit of 65,536 vertices in a draw list.
target_compile_definitions(ionfront_imgui PUBLIC IMGUI_DEFINE_MATH_OPERATORS= "ImDrawIdx=unsigned int"
                           IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_OBSOLETE_KEYIO)
target_compile_options(ionfront_imgui PRIVATE -Os)
set_target_properties(ionfront_imgui PROPERTIES UNITY_BUILD OFF)

ionfront_layer(render ionfront_app)
ionfront_embed_folder(ionfront_render shader_files shaders)
ionfront_layer(ui ionfront_render ionfront_imgui)
ionfront_layer(platform ionfront_ui)

# Inter, cut down to ASCII, Latin-1, the signs that numbers and units use, and whatever the catalogues hold.
find_program(PYFTSUBSET pyftsubset REQUIRED NO_CMAKE_FIND_ROOT_PATH)
list(TRANSFORM catalogues PREPEND --text-file= OUTPUT_VARIABLE catalogue_options)
foreach(weight Regular SemiBold)
  find_file(IONFRONT_FONT_${weight} NAMES Inter-${weight}.otf Inter-${weight}.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/share/fonts/opentype/inter /usr/share/fonts/inter "$ENV{HOME}/Library/Fonts" "$ENV{INTER_DIR}")
  string(TOLOWER "${weight}" name)
  set(font "${PROJECT_BINARY_DIR}/generated/${name}.otf")
  add_custom_command(
    OUTPUT "${font}"
    COMMAND "${PYFTSUBSET}" "${IONFRONT_FONT_${weight}}" "--output-file=${font}" ${catalogue_options}
            --unicodes=20-7E,A0-FF,2013,2019,2026,2070-207B,2212 --layout-features= --no-hinting --desubroutinize
    DEPENDS ${catalogues}
    VERBATIM)
  list(APPEND fonts "${font}")
endforeach()
ionfront_embed(ionfront_ui font_files ${fonts})

if(EMSCRIPTEN)
  # These run on every frame, and after -Os Emscripten inlines nothing.
  foreach(target ionfront_imgui ionfront_ui ionfront_render)
    target_compile_options(${target} PRIVATE -finline-functions)
  endforeach()
  target_compile_definitions(ionfront_imgui PUBLIC IMGUI_IMPL_OPENGL_ES3 IMGUI_DISABLE_FILE_FUNCTIONS)
  target_compile_definitions(ionfront_render PUBLIC IMGUI_IMPL_OPENGL_ES3)
  target_link_options(ionfront_platform INTERFACE -sUSE_GLFW=3)
  # Empties ImGui's one call for its own font, which is never shown, so that the link drops those 10 kB.
  target_compile_options(ionfront_imgui PRIVATE "-DAddFontDefault(...)=__VA_OPT__(AddFontDefault(__VA_ARGS__))")
  return()
endif()

find_package(glfw3 3.3 REQUIRED)
set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED)
target_link_libraries(ionfront_render PUBLIC OpenGL::GL)
target_sources(ionfront_imgui PRIVATE "${IMGUI_DIR}/backends/imgui_impl_glfw.cpp")
target_link_libraries(ionfront_imgui PUBLIC glfw ${CMAKE_DL_LIBS})
target_compile_definitions(ionfront_imgui PRIVATE GLFW_INCLUDE_NONE)

ionfront_sources(desktop_sources src/platform/desktop)
add_executable(ionfront-desktop ${desktop_sources})
target_link_libraries(ionfront-desktop PRIVATE ionfront_platform ionfront_io_native ionfront_readers)
target_compile_definitions(ionfront-desktop PRIVATE IONFRONT_VERSION="${PROJECT_VERSION}")
ionfront_warnings(ionfront-desktop)
