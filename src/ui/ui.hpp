// What the parts of the interface share, and the parts themselves. Each part is in the file of its name.
#pragma once

#include <deque>

#include "app/gas_editing.hpp"
#include "app/workbench.hpp"
#include "render/renderer.hpp"
#include "widgets.hpp"

namespace ionfront {

struct Ui {
  explicit Ui(Workbench& workbench) : bench(workbench), session(workbench.session) {}

  Workbench& bench;
  Session& session;
  std::optional<Renderer> renderer;

  bool host_edits_text = false;  // the page lays a real text box over a value, for the on-screen keyboard
  bool captioned = false;        // the picture is for a file: it says what it shows, and has no buttons
  std::string editing;           // the key whose value is being typed
  std::array<char, 256> typed{};
  bool shows_plots = false;  // where controls and plots share one panel

  enum class Drag { none, undecided, pan, probe, brush, turn, cancelled };
  Drag drag = Drag::none;
  std::optional<Brush> brush;
  std::vector<ImRect> stage_buttons;
  double unfinished_since = 0;  // ms on the wall clock; 0 while the picture is exact

  /// Keeps a gesture open for as long as it is called on every frame.
  void hold_gesture() {
    session.begin_gesture();
    gesture_held = true;
  }
  bool gesture_held = false;

  /// Runs GL calls at this point in the window's drawing. What they use must last until the frame ends.
  void draw_with_gl(std::function<void(Renderer&)> draw);
  std::deque<std::function<void()>> gl_calls;
};

/// Lays out everything within `area`.
void draw_layout(Ui& ui, ImRect area);

void draw_control(Ui& ui, std::string_view key);
void draw_main_controls(Ui& ui);
void draw_controls_panel(Ui& ui, bool sliders_first);
void draw_measure_panel(Ui& ui, float height);
void draw_history_plot(Ui& ui, ImRect area);
void draw_profile_plot(Ui& ui, ImRect area);
void draw_spectrum_plot(Ui& ui, ImRect area);
void draw_timeline(Ui& ui, ImRect area);
void draw_stage(Ui& ui, ImRect area, bool with_buttons);

/// A choice as one row of buttons, or as a list that drops down from `box`.
void draw_segments(Ui& ui, std::string_view key, ImRect box, const std::string& prefix = "");
void draw_dropdown(Ui& ui, std::string_view key, ImRect box, const std::string& prefix = "");

/// A button for one of commands().
void command_button(Ui& ui, const std::string& name, ImRect box, Icon icon, Look look = Look::plain);

/// For a sheet drawn within `area`, with its (0, 0) at `origin`.
Placement place_sheet(ImRect area, ImVec2 origin, Point scale);

}  // namespace ionfront
