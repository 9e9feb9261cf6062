// The `ionfront-desktop` program: a GLFW window round the application.
#include <backends/imgui_impl_glfw.h>

#include <cstdio>
#include <cstdlib>

#include "full_screen.hpp"
#include "menus.hpp"
#include "platform/window.hpp"

namespace ionfront {
namespace {

Menus& menus_of(GLFWwindow* window) { return *static_cast<Menus*>(glfwGetWindowUserPointer(window)); }
Controller& controller_of(GLFWwindow* window) { return menus_of(window).application().controller(); }

Display display_of(GLFWwindow* window) {
  Display display;
  glfwGetFramebufferSize(window, &display.width, &display.height);
  glfwGetWindowContentScale(window, &display.pixel_ratio, nullptr);
  return display;
}

std::string key_name(int key, int scancode) {
  static const std::map<int, std::string> named{{GLFW_KEY_SPACE, " "},          {GLFW_KEY_LEFT, "ArrowLeft"},
                                                {GLFW_KEY_RIGHT, "ArrowRight"}, {GLFW_KEY_UP, "ArrowUp"},
                                                {GLFW_KEY_DOWN, "ArrowDown"},   {GLFW_KEY_HOME, "Home"}};
  if (named.contains(key)) return named.at(key);
  const char* printed = glfwGetKeyName(key, scancode);
  return printed != nullptr ? printed : "";
}

void on_key(GLFWwindow* window, int key, int scancode, int action, int modifiers) {
  const ImGuiIO& io = ImGui::GetIO();
  const bool control = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0;
  const std::string name = key_name(key, scancode);
  // Tab hands the keyboard to the widgets, and Escape takes it back.
  const bool for_widgets =
      io.WantTextInput || (io.NavVisible && !control) || ImGui::IsPopupOpen(0U, ImGuiPopupFlags_AnyPopup);
  if (action != GLFW_RELEASE && !for_widgets) {
    if (key == GLFW_KEY_F11) return toggle_full_screen(window);
    if (control && name == "q") return glfwSetWindowShouldClose(window, GLFW_TRUE);
    if (controller_of(window).press_key(name, control, (modifiers & GLFW_MOD_SHIFT) != 0)) return;
  }
  ImGui_ImplGlfw_KeyCallback(window, key, scancode, action, modifiers);
}

/// The interface is laid out in the framebuffer's pixels, which on macOS and Wayland are not the window's.
double pixels_per_unit(GLFWwindow* window) {
  int width = 1;
  glfwGetWindowSize(window, &width, nullptr);
  return static_cast<double>(std::max(display_of(window).width, 1)) / std::max(width, 1);
}

void on_pointer(GLFWwindow* window, double x, double y) {
  const double scale = pixels_per_unit(window);
  ImGui_ImplGlfw_CursorPosCallback(window, x * scale, y * scale);
}

void on_pointer_crossing(GLFWwindow* window, int entered) {
  const bool is_dragging =
      std::ranges::any_of(std::array{GLFW_MOUSE_BUTTON_LEFT, GLFW_MOUSE_BUTTON_RIGHT, GLFW_MOUSE_BUTTON_MIDDLE},
                          [&](int button) { return glfwGetMouseButton(window, button) == GLFW_PRESS; });
  if (entered == GLFW_FALSE && !is_dragging) return ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX);
  double x = 0;
  double y = 0;
  glfwGetCursorPos(window, &x, &y);
  on_pointer(window, x, y);
}

void listen_to_pointer(GLFWwindow* window) {
  // ImGui's backend is never told that the pointer has left, or it would read the place itself, unscaled.
  ImGui_ImplGlfw_CursorEnterCallback(window, GLFW_TRUE);
  on_pointer_crossing(window, glfwGetWindowAttrib(window, GLFW_HOVERED));
  glfwSetCursorEnterCallback(window, on_pointer_crossing);
  glfwSetCursorPosCallback(window, on_pointer);
}

void hold_to_gpu(GLFWwindow* window, const Renderer& renderer) {
  const auto most = static_cast<int>(renderer.largest_side() / pixels_per_unit(window));
  glfwSetWindowSizeLimits(window, GLFW_DONT_CARE, GLFW_DONT_CARE, most, most);
}

void on_drop(GLFWwindow* window, int count, const char** paths) {
  if (count > 0) controller_of(window).attempt([&] { menus_of(window).open(paths[0]); });
}

void run(Menus& menus) {
  Application& application = menus.application();
  glfwSetErrorCallback(
      [](int /*code*/, const char* cause) { std::fprintf(stderr, "ionfront-desktop: %s\n", cause); });
  GLFWwindow* window = open_window();
  if (window == nullptr) throw std::runtime_error(text("error.no_window"));
  glfwSetWindowUserPointer(window, &menus);
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
  ImGui_ImplGlfw_InitForOpenGL(window, true);
  glfwSetKeyCallback(window, on_key);
  listen_to_pointer(window);
  glfwSetDropCallback(window, on_drop);
  application.start_graphics();
  hold_to_gpu(window, *application.ui().renderer);
  application.chrome = [&](ImRect area) { return menus.draw(area); };

  for (double last = glfwGetTime(); glfwWindowShouldClose(window) == GLFW_FALSE && !menus.wants_to_quit();) {
    ImGui_ImplGlfw_NewFrame();
    const double now = glfwGetTime();
    if (ImGui::GetIO().WantTextInput || !ImGui::GetCurrentContext()->InputEventsQueue.empty())
      application.wake();
    const auto [drawn, busy] = application.frame(display_of(window), now - std::exchange(last, now));
    if (drawn) glfwSwapBuffers(window);
    const bool wanted = menus.run_waiting_action() || busy || ImGui::GetIO().WantTextInput;
    if (wanted && glfwGetWindowAttrib(window, GLFW_ICONIFIED) == GLFW_FALSE) {
      glfwPollEvents();
    } else {
      glfwWaitEvents();
      application.wake();
      last = glfwGetTime() - 1.0 / 60;
    }
  }
  application.stop_graphics();
  ImGui_ImplGlfw_Shutdown();
  glfwTerminate();
}

}  // namespace
}  // namespace ionfront

int main(int argc, char** argv) {
  using namespace ionfront;
  if (const char* locale = std::getenv("LANG")) set_language(locale);
  const std::string argument = argc > 1 ? argv[1] : "";
  if (argument == "--version") return std::puts(IONFRONT_VERSION) < 0 ? 1 : 0;
  if (argc > 2 || argument.starts_with('-')) {
    const bool asked = argument == "--help" || argument == "-h";
    std::fprintf(asked ? stdout : stderr, "%s\n", text("desktop.usage").c_str());
    return asked ? 0 : 2;
  }
  // Never destroyed, so that a failure part-way through opening the window is reported and not made worse.
  static auto* application = new Application;
  try {
    Menus menus(*application);
    if (!argument.empty()) menus.open(argument);
    run(menus);
    return 0;
  } catch (const std::bad_alloc&) {
    std::fprintf(stderr, "ionfront-desktop: %s\n", text("error.memory").c_str());
    return 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "ionfront-desktop: %s\n", error.what());
    return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
  }
}
