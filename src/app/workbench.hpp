// A session with all that surrounds it in the app: the camera, the lesson, the last message, and the commands
// that buttons, menus and keys share.
#pragma once

#include "camera.hpp"
#include "text/catalogue.hpp"
#include "tutor.hpp"

namespace ionfront {

struct Workbench {
  explicit Workbench(const SavedState& state) : session(state) {}
  Workbench(const Workbench&) = delete;
  Workbench& operator=(const Workbench&) = delete;

  Session session;
  Camera camera;
  std::optional<Tutor> tutor;
  bool reduced_motion = false;

  /// Why the last thing that the user tried was refused. It lapses at the next change.
  std::string notice() const { return notice_revision_ == session.revision() ? notice_ : ""; }
  void set_notice(std::string message);

  /// Runs `action`, and turns an InputError into the notice. Returns whether it succeeded.
  bool attempt(const std::function<void()>& action);

  /// Opens a preset and, unless the user asked for less motion, plays it.
  void open_preset(const std::string& name);

  // These throw InputError, and change nothing, for bad input.
  void open_scenario(Scenario scenario);
  void open_link(std::string_view address);

  /// Opens a scenario or a table headed as a spectrum, or lays any other table or image over the grid as a map.
  void open_file(std::string_view name, std::string_view bytes);
  void open_spectrum(std::string_view name, std::string_view bytes);

  /// Takes a name from commands().
  void command(std::string_view name);

  /// Takes a key as KeyboardEvent.key names it. Returns whether it is a shortcut.
  bool press_key(std::string_view key, bool control, bool shift);

  /// Lets time pass and solves. Returns whether there is more to do or to show.
  bool advance(double seconds, const Budget& budget);

 private:
  void begin_or_show_still();

  std::string notice_;
  std::uint64_t notice_revision_ = 0;
};

struct Command {
  std::string_view name;      // "command.<name>" in the catalogue
  std::string_view shortcut;  // such as "Ctrl+z"
  void (*run)(Workbench& bench);
};

std::span<const Command> commands();

}  // namespace ionfront
