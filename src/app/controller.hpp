// The one object that the interface and the bindings drive. It holds the experiment with its camera, narrator
// and lesson, and takes the files, links, keys and commands that reach the app.
#pragma once

#include "app/experiment/camera.hpp"
#include "app/lessons/tutor.hpp"
#include "app/solving/surroundings.hpp"
#include "app/story/narrator.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

struct Controller {
  explicit Controller(const SavedState& state) : experiment(state) {}
  Controller(const Controller&) = delete;
  Controller& operator=(const Controller&) = delete;

  Experiment experiment;
  Camera camera;
  Narrator narrator;
  Surroundings surroundings;
  std::optional<Tutor> tutor;
  bool reduced_motion = false;
  double corner_reach = 2;  // from the middle of the picture to its corner, in the camera's radii

  /// Why the last thing that the user tried was refused, or is in doubt. It lapses at the next change.
  std::string notice() const { return notice_revision_ == experiment.revision() ? notice_ : ""; }
  bool notice_is_warning() const { return notice_is_warning_; }
  void set_notice(std::string message);

  /// Makes these the notice, one to a line. With none, it takes the notice away.
  void warn(const Notes& warnings);

  /// Runs `action`, and turns an InputError into the notice. Returns whether it succeeded.
  bool attempt(const std::function<void()>& action);

  /// Opens a preset and, unless the user asked for less motion, plays it.
  void open_preset(const std::string& name);

  // These throw InputError, and change nothing, for bad input.
  void open_scenario(Scenario scenario, Notes warnings = {});
  void open_file(std::string_view name, std::string_view bytes);  // a scenario's
  void open_link(std::string_view address);

  /// Back to the preset's own values, at the same time.
  void revert();

  /// Takes a word of view.slice. A flat grid gains depth for "surface", and loses it again on the way back.
  void show_slice(std::string_view word);

  /// Returns whether the surroundings cover the view.
  bool sample_surroundings(const Budget& budget);

  /// Takes a name from commands().
  void command(std::string_view name);

  /// Takes a key as KeyboardEvent.key names it. Returns whether it is a shortcut.
  bool press_key(std::string_view key, bool control, bool shift);

  /// Lets time pass and solves. Returns whether there is more to do or to show.
  bool advance(double seconds, const Budget& budget);

 private:
  void begin_or_show_still();

  struct Deepened {
    std::uint64_t scene;
    Record flat;
  };

  std::optional<Deepened> deepened_;
  std::uint64_t surrounded_scene_ = 0;
  std::string notice_;
  bool notice_is_warning_ = false;
  std::uint64_t notice_revision_ = 0;
};

struct Command {
  std::string_view name;      // "command.<name>" in the catalogue
  std::string_view shortcut;  // such as "Ctrl+z"; there may be none
  void (*run)(Controller& controller);
};

std::span<const Command> commands();

}  // namespace ionfront
