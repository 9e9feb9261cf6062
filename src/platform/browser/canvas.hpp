// The application on an HTML canvas. Emscripten's GLFW port is not used: it ignores the pixel ratio, loses
// touch drags and takes keys from the whole page, so the page sends Pointer Events here instead.
#pragma once

#include "ui/application.hpp"

namespace ionfront::browser {

Application& application();

/// Returns false if the canvas cannot give WebGL 2. Call again once a lost context is restored.
bool start_graphics(const std::string& canvas_selector);

// Places are in the canvas's own pixels.
void move_pointer(ImVec2 place, bool is_finger);
void remove_pointer();
void press_button(int button, bool down, bool shift);
void turn_wheel(float notches);

/// As CSS names it.
std::string cursor_name();

}  // namespace ionfront::browser
