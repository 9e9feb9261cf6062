#include "canvas.hpp"

#include <emscripten/html5.h>

namespace ionfront::browser {
namespace {

ImGuiIO& input() {
  application().wake();
  return ImGui::GetIO();
}

}  // namespace

Application& application() {
  static Application* const made = [] {
    auto* application = new Application;
    application->ui().in_page = true;
    return application;
  }();
  return *made;
}

bool start_graphics(const std::string& canvas_selector) {
  if (emscripten_webgl_get_current_context() == 0) {
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = EM_FALSE;
    attributes.antialias = EM_FALSE;  // the shaders and ImGui smooth their own edges
    attributes.enableExtensionsByDefault = EM_FALSE;
    const auto context = emscripten_webgl_create_context(canvas_selector.c_str(), &attributes);
    if (context == 0 || emscripten_webgl_make_context_current(context) != EMSCRIPTEN_RESULT_SUCCESS)
      return false;
  }
  application().start_graphics();
  return true;
}

void move_pointer(ImVec2 place, bool is_finger) {
  input().AddMouseSourceEvent(is_finger ? ImGuiMouseSource_TouchScreen : ImGuiMouseSource_Mouse);
  input().AddMousePosEvent(place.x, place.y);
}

void remove_pointer() { input().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }

void press_button(int button, bool down, bool shift) {
  input().AddKeyEvent(ImGuiMod_Shift, shift && down);
  input().AddMouseButtonEvent(button, down);
}

void turn_wheel(float notches) { input().AddMouseWheelEvent(0, notches); }

std::string cursor_name() {
  const ImGuiMouseCursor cursor = ImGui::GetMouseCursor();
  return cursor == ImGuiMouseCursor_Hand        ? "pointer"
         : cursor == ImGuiMouseCursor_TextInput ? "text"
                                                : "default";
}

}  // namespace ionfront::browser
