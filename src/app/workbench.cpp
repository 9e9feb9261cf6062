#include "workbench.hpp"

#include <utility>

#include "controls.hpp"
#include "gas_editing.hpp"
#include "io/link.hpp"
#include "io/spectrum_reader.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "text/decoding.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

void turn(Session& session, std::string_view key, double by) {
  const Range range = session.view().parameter(key).range;
  const double angle = session.view().number(key) + by;
  session.set_view_number(key, range.min < 0 ? angle : std::fmod(angle + 2 * pi, 2 * pi), 4);
}

/// Pans the cut, or turns the surface.
template <int right, int up>
void look(Workbench& bench) {
  if (bench.session.shows_surface()) {
    turn(bench.session, "view.yaw", 10 * degree * right);
    turn(bench.session, "view.pitch", 10 * degree * up);
  } else {
    const double stride = 0.2 * bench.camera.radius();
    bench.camera.zoom(bench.session, 1, {}, {stride * right, stride * up});
  }
}

constexpr std::array depth_keys{"grid.radial", "grid.cell_size", "grid.azimuthal", "grid.polar"};

void switch_theme(Workbench& bench) {
  bench.session.set("view.theme", bench.session.view().is("view.theme", "dark") ? "projector" : "dark");
}

constexpr auto all_commands = std::to_array<Command>({
    {"play", "Space", [](Workbench& b) { b.session.playing() ? b.session.pause() : b.session.play(); }},
    {"step", "Right", [](Workbench& b) { b.session.step(1); }},
    {"step_back", "Left", [](Workbench& b) { b.session.step(-1); }},
    {"restart", "Home", [](Workbench& b) { b.session.restart(); }},
    {"undo", "Ctrl+Z", [](Workbench& b) { b.session.undo(); }},
    {"redo", "Ctrl+Y", [](Workbench& b) { b.session.redo(); }},
    {"revert", "", [](Workbench& b) { b.revert(); }},
    {"use_redshift", "", [](Workbench& b) { b.attempt([&] { b.session.set("medium.density", "auto"); }); }},
    {"pin", "P", [](Workbench& b) { b.session.set_pinned(b.session.pinned() == nullptr); }},
    {"zoom_in", "+", [](Workbench& b) { b.camera.zoom(b.session, 1.5, b.camera.centre()); }},
    {"zoom_out", "-", [](Workbench& b) { b.camera.zoom(b.session, 1 / 1.5, b.camera.centre()); }},
    {"fit", "0", [](Workbench& b) { b.session.fit(); }},
    {"look_left", "Shift+Left", look<-1, 0>},
    {"look_right", "Shift+Right", look<1, 0>},
    {"look_up", "Shift+Up", look<0, 1>},
    {"look_down", "Shift+Down", look<0, -1>},
    {"probe_forward", "Up", [](Workbench& b) { turn(b.session, "view.probe", 5 * degree); }},
    {"probe_back", "Down", [](Workbench& b) { turn(b.session, "view.probe", -5 * degree); }},
    {"labels", "L",
     [](Workbench& b) {
       b.session.set("view.labels", b.session.view().flag("view.labels") ? "false" : "true");
     }},
    {"3d", "3",
     [](Workbench& b) {
       b.attempt([&] { b.show_slice(b.session.shows_surface() ? "equatorial" : "surface"); });
     }},
    {"projector", "T", switch_theme},
});

}  // namespace

std::span<const Command> commands() { return all_commands; }

void Workbench::set_notice(std::string message) {
  notice_ = std::move(message);
  notice_revision_ = session.revision();
}

bool Workbench::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const InputError& error) {
    set_notice(error.what());
    return false;
  }
}

void Workbench::open_preset(const std::string& name) {
  session.open_preset(name);
  tutor.reset();
  begin_or_show_still();
}

void Workbench::open_scenario(Scenario scenario) {
  session.open({"", std::move(scenario)});
  tutor.reset();
  begin_or_show_still();
}

void Workbench::open_file(std::string_view name, std::string_view bytes) {
  if (lower_case(name).ends_with(".json") || trim(decode_text(bytes.substr(0, 256))).starts_with('{')) {
    open_scenario(read_scenario(bytes, quote(name)));
  } else if (is_headed_as_spectrum(bytes)) {
    open_spectrum(name, bytes);
  } else {
    lay_map(session, quote(name), bytes);
  }
}

void Workbench::open_spectrum(std::string_view name, std::string_view bytes) {
  session.edit([&](Scenario& scenario) {
    scenario.set_spectrum_table(read_spectrum(bytes, quote(name)), quote(name));
    set_value(scenario, "source.spectrum.type", "table");
  });
  session.set("view.profile_plot", "spectrum");
}

void Workbench::open_link(std::string_view address) {
  const Link link = read_link(address);
  if (!link.lesson.empty()) lesson(link.lesson);  // refused before anything changes
  session.restore(link.state);
  tutor.reset();
  if (!link.lesson.empty()) {
    tutor.emplace(session, link.lesson);
  } else if (!link.names_time || (reduced_motion && link.state.playing)) {
    begin_or_show_still();
  }
}

void Workbench::begin_or_show_still() {
  if (!reduced_motion) return session.play();
  session.pause();
  if (session.time() == 0) session.seek(0.8 * session.settings().end_time);
}

void Workbench::revert() {
  const std::string name = session.document().preset;
  if (name.empty()) return;
  session.edit([&](Scenario& scenario) { scenario = preset(name); });
  session.fit();
}

void Workbench::show_slice(std::string_view word) {
  const Settings& settings = session.settings();
  if (word == "surface" && settings.grid.polar == 1) {
    // As many cells as still play smoothly.
    const bool is_cheap = is_plain_hydrogen(settings) && !settings.gas_motion && !settings.grid.adaptive;
    const Deepened before{session.scene(), session.scenario().values};
    session.edit([&](Scenario& scenario) {
      scenario.values.set("grid.radial", is_cheap ? "96" : "48");
      scenario.values.set("grid.azimuthal", "auto");
      scenario.values.set("grid.polar", is_cheap ? "49" : "21");
    });
    deepened_ = before;
  } else if (word == "equatorial" && session.shows_surface() && deepened_ &&
             deepened_->scene == session.scene()) {
    session.edit([&](Scenario& scenario) {
      for (const char* key : depth_keys) scenario.values.set(key, deepened_->flat[key].text);
    });
    deepened_.reset();
  }
  session.set("view.slice", word);
}

bool Workbench::sample_surroundings(const Budget& budget) {
  if (session.shows_surface()) return true;
  const double radius = std::max(camera.radius(), session.view_radius());
  const double reach = std::hypot(camera.centre().x, camera.centre().y) + corner_reach * radius;
  // Another scenario's gas is never shown, not even for a frame.
  if (std::exchange(surrounded_scene_, session.scene()) != session.scene())
    surroundings.sketch(session.settings().features, session.cut(), reach);
  return surroundings.work(session.settings().features, session.cut(), reach, budget);
}

void Workbench::command(std::string_view name) {
  const auto* found = std::find_if(all_commands.begin(), all_commands.end(),
                                   [&](const Command& row) { return row.name == name; });
  if (found == all_commands.end()) throw std::logic_error("there is no command " + std::string(name));
  found->run(*this);
}

bool Workbench::press_key(std::string_view key, bool control, bool shift) {
  std::string name = key == " "   ? "space"
                     : key == "=" ? "+"
                                  : lower_case(replace_all(std::string(key), "Arrow", ""));
  if (control) name = shift && name == "z" ? "ctrl+y" : "ctrl+" + name;
  if (shift && key.starts_with("Arrow")) name = "shift+" + name;
  const auto* found = std::find_if(all_commands.begin(), all_commands.end(), [&](const Command& row) {
    return !name.empty() && lower_case(row.shortcut) == name;
  });
  if (found != all_commands.end()) found->run(*this);
  return found != all_commands.end();
}

bool Workbench::advance(double seconds, const Budget& budget) {
  const bool notice_stands = !notice().empty();
  session.advance(seconds, budget);
  if (notice_stands)
    notice_revision_ = session.revision();  // reaching the end of the run is not the user's doing
  if (tutor) tutor->watch();
  if (tutor && tutor->finished()) tutor.reset();
  const bool gliding =
      camera.follow(session, reduced_motion ? std::numeric_limits<double>::infinity() : seconds);
  const bool sampling = !sample_surroundings(budget);
  const bool narrating = narrator.follow(session, seconds);
  const bool fading = session.comparison().ghost() != nullptr && !session.in_gesture();
  return gliding || sampling || narrating || fading || (session.playing() && !session.in_gesture()) ||
         !(session.in_gesture() ? session.picture_is_exact() : session.settled());
}

}  // namespace ionfront
