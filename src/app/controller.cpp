#include "controller.hpp"

#include <utility>

#include "app/controls/controls.hpp"
#include "app/controls/star_editing.hpp"
#include "app/experiment/sky.hpp"
#include "io/link.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/key_names.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

void turn(Experiment& experiment, std::string_view key, double by) {
  const Range range = experiment.view().parameter(key).range;
  const double angle = experiment.view().number(key) + by;
  experiment.set_view_number(key, range.min < 0 ? angle : std::fmod(angle + 2 * pi, 2 * pi), 4);
}

bool edits_stars(const Experiment& experiment) {
  return experiment.has_many_stars() && experiment.tool() == "star";
}

/// Pans the plane, turns the surface or the telescope, or with the Star tool moves the chosen star.
template <int right, int up>
void look(Controller& controller) {
  if (controller.experiment.shows_surface() || controller.experiment.shows_telescope()) {
    turn(controller.experiment, "view.yaw", 10 * degree * right);
    turn(controller.experiment, "view.pitch", 10 * degree * up);
  } else if (edits_stars(controller.experiment)) {
    Experiment& experiment = controller.experiment;
    const PlacedStar& star = experiment.settings().stars[experiment.chosen_star()];
    const double stride = 0.03 * controller.camera.radius();
    const Point place{star.x + stride * right, star.y + stride * up};
    controller.attempt([&] { move_star(experiment, experiment.chosen_star(), place); });
  } else {
    const double stride = 0.2 * controller.camera.radius();
    controller.camera.zoom(controller.experiment, 1, {}, {stride * right, stride * up});
  }
}

void add_star_where_free(Controller& controller) {
  Experiment& experiment = controller.experiment;
  if (experiment.is_universe()) return;
  controller.attempt([&] {
    const Notes notes = add_star(experiment, free_place(experiment));
    experiment.set("view.tool", "star");
    controller.warn(notes);
  });
}

void choose_next_star(Controller& controller) {
  Experiment& experiment = controller.experiment;
  if (experiment.has_many_stars())
    choose_star(experiment, (experiment.chosen_star() + 1) % experiment.settings().stars.size());
}

void remove_chosen_star(Controller& controller) {
  Experiment& experiment = controller.experiment;
  if (edits_stars(experiment)) controller.attempt([&] { remove_star(experiment, experiment.chosen_star()); });
}

/// Turns the probe, or moves the slice through the universe's cube.
template <int direction>
void advance_probe(Controller& controller) {
  Experiment& experiment = controller.experiment;
  if (!experiment.is_universe()) return turn(experiment, "view.probe", 5 * degree * direction);
  const double layer = experiment.plane().layer + direction + 0.5;
  experiment.set_view_number("view.depth", layer / experiment.settings().universe.cells, 4);
}

constexpr std::array depth_keys{"grid.radial", "grid.cell_size", "grid.azimuthal", "grid.polar"};

void switch_theme(Controller& controller) {
  controller.experiment.set("view.theme",
                            controller.experiment.view().is("view.theme", "dark") ? "projector" : "dark");
}

constexpr auto all_commands = std::to_array<Command>({
    {"play", "Space",
     [](Controller& b) { b.experiment.playing() ? b.experiment.pause() : b.experiment.play(); }},
    {"step", "Right", [](Controller& b) { b.experiment.step(1); }},
    {"step_back", "Left", [](Controller& b) { b.experiment.step(-1); }},
    {"restart", "Home", [](Controller& b) { b.experiment.restart(); }},
    {"undo", "Ctrl+Z", [](Controller& b) { b.experiment.undo(); }},
    {"redo", "Ctrl+Y", [](Controller& b) { b.experiment.redo(); }},
    {"revert", "", [](Controller& b) { b.revert(); }},
    {"use_redshift", "",
     [](Controller& b) { b.attempt([&] { set_control(b.experiment, "medium.density", "auto"); }); }},
    {"pin", "P", [](Controller& b) { b.experiment.set_pinned(b.experiment.pinned() == nullptr); }},
    {"zoom_in", "+", [](Controller& b) { b.camera.zoom(b.experiment, 1.5, b.camera.centre()); }},
    {"zoom_out", "-", [](Controller& b) { b.camera.zoom(b.experiment, 1 / 1.5, b.camera.centre()); }},
    {"fit", "0", [](Controller& b) { b.experiment.fit(); }},
    {"look_left", "Shift+Left", look<-1, 0>},
    {"look_right", "Shift+Right", look<1, 0>},
    {"look_up", "Shift+Up", look<0, 1>},
    {"look_down", "Shift+Down", look<0, -1>},
    {"probe_forward", "Up", advance_probe<1>},
    {"probe_back", "Down", advance_probe<-1>},
    {"add_star", "S", add_star_where_free},
    {"next_star", "N", choose_next_star},
    {"remove_star", "Delete", remove_chosen_star},
    {"labels", "L",
     [](Controller& b) {
       b.experiment.set("view.labels", b.experiment.view().flag("view.labels") ? "false" : "true");
     }},
    {"3d", "3",
     [](Controller& b) {
       b.attempt([&] { b.show_slice(b.experiment.shows_surface() ? "equatorial" : "surface"); });
     }},
    {"telescope", "V",
     [](Controller& b) {
       b.attempt([&] { b.show_slice(b.experiment.shows_telescope() ? "equatorial" : "telescope"); });
     }},
    {"projector", "T", switch_theme},
});

}  // namespace

std::span<const Command> commands() { return all_commands; }

void Controller::set_notice(std::string message) {
  notice_ = std::move(message);
  notice_is_warning_ = false;
  notice_revision_ = experiment.revision();
}

void Controller::warn(const Notes& warnings) {
  set_notice(join(warnings, "\n"));
  notice_is_warning_ = true;
}

bool Controller::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const InputError& error) {
    set_notice(error.what());
    return false;
  }
}

void Controller::open_preset(const std::string& name) {
  experiment.open_preset(name);
  tutor.reset();
  begin_or_show_still();
}

void Controller::open_scenario(Scenario scenario, Notes warnings) {
  for (std::string& warning : input_warnings(scenario)) warnings.push_back(std::move(warning));
  experiment.open({"", std::move(scenario)});
  tutor.reset();
  begin_or_show_still();
  warn(warnings);
}

void Controller::open_file(std::string_view name, std::string_view bytes) {
  open_scenario(read_scenario(bytes, quote(name)));
}

void Controller::open_link(std::string_view address) {
  const Link link = read_link(address);
  if (!link.lesson.empty()) lesson(link.lesson);  // refused before anything changes
  experiment.restore(link.state);
  tutor.reset();
  if (!link.lesson.empty()) {
    tutor.emplace(experiment, link.lesson);
  } else if (!link.names_time || (reduced_motion && link.state.playing)) {
    begin_or_show_still();
  }
  Notes warnings = input_warnings(link.state.document.scenario);
  warnings.insert(warnings.end(), link.doubts.begin(), link.doubts.end());
  for (std::string& warning : input_warnings(link.state.view)) warnings.push_back(std::move(warning));
  warn(warnings);
}

void Controller::begin_or_show_still() {
  const bool is_finished = opens_finished(experiment.document().preset);
  if (!reduced_motion && !is_finished) return experiment.play();
  experiment.pause();
  if (experiment.time() == 0) experiment.seek((is_finished ? 1 : 0.8) * experiment.settings().end_time);
}

void Controller::revert() {
  const std::string name = experiment.document().preset;
  if (name.empty()) return;
  experiment.edit([&](Scenario& scenario) { scenario = preset(name); });
  experiment.fit();
}

void Controller::show_slice(std::string_view word) {
  const LabelledKeys labelled;
  const Settings& settings = experiment.settings();
  if (word == "surface" && experiment.has_many_stars()) throw InputError("error.stars_in_3d");
  if (word == "telescope" && !experiment.suits_telescope()) throw InputError("error.no_telescope");
  if (word == "surface" && settings.grid.polar == 1 && !experiment.is_universe()) {
    // As many cells as still play smoothly.
    const bool is_cheap = is_plain_hydrogen(settings) && !settings.gas_motion && !settings.grid.adaptive;
    const Deepened before{experiment.scene(), experiment.scenario().values};
    experiment.edit([&](Scenario& scenario) {
      scenario.values.set("grid.radial", is_cheap ? "96" : "48");
      scenario.values.set("grid.azimuthal", "auto");
      scenario.values.set("grid.polar", is_cheap ? "49" : "21");
    });
    deepened_ = before;
  } else if (word == "equatorial" && experiment.shows_surface() && !experiment.is_universe() && deepened_ &&
             deepened_->scene == experiment.scene()) {
    experiment.edit([&](Scenario& scenario) {
      for (const char* key : depth_keys) scenario.values.set(key, deepened_->flat[key].text);
    });
    deepened_.reset();
  }
  if (word == "telescope" && !experiment.shows_telescope()) {
    experiment.set("view.profile_plot", "lines");
    experiment.set("view.magnifier", "false");
  }
  experiment.set("view.slice", word);
}

bool Controller::sample_surroundings(const Budget& budget) {
  if (experiment.shows_surface() || experiment.is_universe() || cutaway_of(experiment).cut == 0) return true;
  const double radius = std::max(camera.radius(), experiment.view_radius());
  const double reach = std::hypot(camera.centre().x, camera.centre().y) + corner_reach * radius;
  // Another scenario's gas is never shown, not even for a frame.
  if (std::exchange(surrounded_scene_, experiment.scene()) != experiment.scene())
    surroundings.sketch(experiment.settings().features, experiment.plane(), reach);
  return surroundings.work(experiment.settings().features, experiment.plane(), reach, budget);
}

void Controller::command(std::string_view name) {
  const auto found = std::find_if(all_commands.begin(), all_commands.end(),
                                  [&](const Command& row) { return row.name == name; });
  if (found == all_commands.end()) throw std::logic_error("there is no command " + std::string(name));
  found->run(*this);
}

bool Controller::press_key(std::string_view key, bool control, bool shift) {
  std::string name = key == " "   ? "space"
                     : key == "=" ? "+"
                                  : lower_case(replace_all(std::string(key), "Arrow", ""));
  if (control) name = shift && name == "z" ? "ctrl+y" : "ctrl+" + name;
  if (shift && key.starts_with("Arrow")) name = "shift+" + name;
  const auto found = std::find_if(all_commands.begin(), all_commands.end(), [&](const Command& row) {
    return !name.empty() && lower_case(row.shortcut) == name;
  });
  if (found != all_commands.end()) found->run(*this);
  return found != all_commands.end();
}

bool Controller::advance(double seconds, const Budget& budget) {
  const bool notice_stands = !notice().empty();
  experiment.advance(seconds, budget);
  if (notice_stands)
    notice_revision_ = experiment.revision();  // reaching the end of the run is not the user's doing
  if (tutor) tutor->watch();
  if (tutor && tutor->finished()) tutor.reset();
  const bool gliding =
      camera.follow(experiment, reduced_motion ? std::numeric_limits<double>::infinity() : seconds);
  const bool sampling = !sample_surroundings(budget);
  const bool narrating = narrator.follow(experiment, seconds);
  const bool fading = experiment.comparison().ghost() != nullptr && !experiment.in_gesture();
  return gliding || sampling || narrating || fading || (experiment.playing() && !experiment.in_gesture()) ||
         !(experiment.in_gesture() ? experiment.picture_is_exact() : experiment.settled());
}

}  // namespace ionfront
