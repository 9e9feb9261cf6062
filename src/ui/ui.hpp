// What the parts of the interface share, and the parts themselves. Each part is in the file of its name.
#pragma once

#include <deque>

#include "app/controller.hpp"
#include "app/controls/gas_editing.hpp"
#include "app/story/label_placer.hpp"
#include "render/renderer.hpp"
#include "widgets.hpp"

namespace ionfront {

struct NebulaPlots;

struct Ui {
  explicit Ui(Controller& driven) : controller(driven), experiment(driven.experiment) {}

  Controller& controller;
  Experiment& experiment;
  std::optional<Renderer> renderer;

  bool in_page = false;  // which has its own gallery, and lays a real text box over a value for the keyboard

  /// All but the first are for a file: they say what they show, and have no buttons.
  enum class Subject { everything, stage, time_plot, profile_plot };
  Subject subject = Subject::everything;
  bool is_for_file() const { return subject != Subject::everything; }
  bool is_saving = false;  // as opposed to a video, which is drawn in the window

  /// Nothing may then tell where the run is heading.
  bool awaits_prediction() const {
    return controller.tutor && controller.tutor->stage() == Tutor::Stage::predicting;
  }

  std::string editing;  // the key whose value is being typed
  std::array<char, 256> typed{};
  bool shows_measures = false;  // where one panel has those and the controls by turns
  bool shows_probe_plot = false;
  std::optional<ImVec2> lens_tether;  // where a line from the probe meets the magnifier
  LabelPlacer label_placer;
  std::shared_ptr<NebulaPlots> nebula_plots;  // null until one is drawn

  /// As describe_control, but worked out only once for each change.
  Control control(std::string_view key);
  std::map<std::string, Control, std::less<>> controls;
  std::tuple<std::uint64_t, std::string, bool> controls_made_for;

  enum class Drag { none, undecided, pan, probe, brush, star, turn, cancelled };
  Drag drag = Drag::none;
  std::optional<Brush> brush;
  std::optional<Point> star_from_pointer;  // cm, once a star is in hand
  std::vector<ImRect> stage_buttons;
  double unfinished_since = 0;  // ms on the wall clock; 0 while the picture is exact

  /// Keeps a gesture open for as long as it is called on every frame.
  void hold_gesture() {
    experiment.begin_gesture();
    gesture_held = true;
  }
  bool gesture_held = false;

  /// Runs GL calls at this point in the window's drawing. What they use must last until the frame ends.
  void draw_with_gl(std::function<void(Renderer&)> draw);
  std::deque<std::function<void()>> gl_calls;
};

/// Lays out everything within `area`.
void draw_layout(Ui& ui, ImRect area);

/// With `in_one_row`, a number's slider is beside its name.
void draw_control(Ui& ui, std::string_view key, bool in_one_row = false);
void draw_main_controls(Ui& ui, bool in_one_row = false);

/// A `cramped` one has the sliders first, and the tools that the stage has no room for.
void draw_controls_panel(Ui& ui, bool cramped, bool in_one_row = false);
void draw_measure_panel(Ui& ui, float height);
void draw_close_up(Ui& ui, float height);
void draw_time_plot(Ui& ui, ImRect area);
void draw_profile_plot(Ui& ui, ImRect area);
void draw_spectrum_plot(Ui& ui, ImRect area);

/// In nebula/: the spectrum of the gas at the probe, and the BPT diagram.
void draw_lines_plot(Ui& ui, ImRect area);
void draw_bpt_plot(Ui& ui, ImRect area);

/// For many stars, in stars/: the chosen one's controls, the list of them all, and the plot against time.
void draw_star_controls(Ui& ui, std::size_t index, bool in_one_row = false);
void draw_star_list(Ui& ui);
void draw_area_plot(Ui& ui, const TimeSeries& series, ImRect area);

void draw_timeline(Ui& ui, ImRect area);

/// These two are parts of the measure panel. The button takes room from the right of `row`.
void draw_readouts(const Ui& ui);
void draw_pin_button(Ui& ui, ImRect& row);

/// For the universe, in universe/: its panel, the plots that Ui::subject names, and the last line of its key.
void draw_universe_panel(Ui& ui, float height);
void draw_universe_figure(Ui& ui, ImRect area);
std::string universe_key_note(const Experiment& experiment);

/// Also there. `row` is what the timeline's buttons leave of its `area`. Returns where its slider goes.
struct Track {
  ImRect box;
  float y = 0;
};
Track draw_cosmic_clock(Ui& ui, ImRect area, ImRect row);
inline bool has_room_for_light_cone() { return ImGui::GetIO().DisplaySize.y >= px(480); }  // above that slider

/// An empty box leaves its part out, but for the buttons, which then lie over the picture.
struct StageBoxes {
  ImRect picture;
  ImRect key;
  ImRect caption;
  ImRect buttons;
};

void draw_stage(Ui& ui, const StageBoxes& boxes);

/// A choice as one row of buttons, or as a list that drops down from `box`.
void draw_segments(Ui& ui, std::string_view key, ImRect box, const std::string& prefix = "");
void draw_dropdown(Ui& ui, std::string_view key, ImRect box, const std::string& prefix = "");

/// A button for one of commands().
void command_button(Ui& ui, const std::string& name, ImRect box, Icon icon, Look look = Look::plain);

/// For an image drawn within `area`, with its (0, 0) at `origin`.
Placement place_image(ImRect area, ImVec2 origin, Point scale);

}  // namespace ionfront
