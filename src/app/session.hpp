// What the user is looking at and everything that they can do to it. It needs no window.
//
// Whatever takes input throws InputError if that is not allowed, and then changes nothing.
#pragma once

#include <deque>

#include "comparison.hpp"

namespace ionfront {

class Session {
 public:
  explicit Session(const SavedState& state);

  const Run& run() const { return run_; }
  const Run* pinned() const { return pinned_ ? &*pinned_ : nullptr; }
  const Document& document() const { return run_.setup.document; }
  const Scenario& scenario() const { return document().scenario; }
  const Settings& settings() const { return run_.settings(); }
  const Record& view() const { return view_; }

  /// The cut that the view asks for, or the equator if the grid is flat.
  Cut cut() const;
  bool shows_surface() const;
  int probe_ray(const Grid& grid) const { return cut().ray_towards(grid, view_.number("view.probe")); }

  /// From the star, in a picture: where the view puts it, or on the front while there is one.
  double probe_distance(const Picture& picture) const;

  const Comparison& comparison() const { return comparison_; }

  /// Where the camera is heading, in cm. A change of scenario holds it, unless the front would leave the view.
  double view_radius() const;
  double fitted_radius() const;
  bool is_fitted() const;
  void fit();

  /// Differs for each scenario that is opened, and stays through changes to it.
  std::uint64_t scene() const { return scene_; }

  /// Goes up whenever anything but the passing of time changes.
  std::uint64_t revision() const { return revision_; }

  SavedState save() const;

  /// As save(), but stopped at the current moment, unless that is the start.
  SavedState share() const;
  void restore(const SavedState& state);

  /// Starts a scenario from the beginning, keeping the user's theme, controls and speed.
  void open(Document document);
  void open_preset(const std::string& name);

  /// Takes any scenario or view key.
  void set(std::string_view key, std::string_view value);
  void set_view_number(std::string_view key, double number, int digits);
  void edit(const std::function<void(Scenario&)>& change);

  /// The edits of a gesture are undone as one. While it lasts, time holds still.
  void begin_gesture();
  void end_gesture();
  void cancel_gesture();
  bool in_gesture() const { return before_gesture_.has_value(); }
  const Setup& steady_setup() const { return before_gesture_ ? *before_gesture_ : run_.setup; }

  bool can_undo() const { return !undo_.empty(); }
  bool can_redo() const { return !redo_.empty(); }
  void undo() { move_between(undo_, redo_); }
  void redo() { move_between(redo_, undo_); }

  void set_pinned(bool pinned);

  double time() const { return time_; }
  bool playing() const { return playing_; }
  void play();
  void pause();
  void seek(double time);
  void step(int direction);
  void restart();

  /// Lets `seconds` of real time pass, and solves until the budget is spent.
  void advance(double seconds, const Budget& budget);

  /// Whether the picture is at the current time and full resolution; and whether the plots are complete too.
  bool picture_is_exact() const;
  bool settled() const;

  /// Whether the user waits for a better picture, as opposed to watching one full picture follow another.
  bool awaits_picture() const;

  /// Blocks until the picture is exact.
  const Picture& exact_picture();

 private:
  struct Past {
    Document document;
    Record view;
    std::uint64_t scene;
  };

  void change_to(Setup setup);
  void enter_scene(Setup setup, std::uint64_t scene);
  void replace(Setup setup);
  void remember(const Document& document);
  void move_between(std::deque<Past>& from, std::deque<Past>& to);
  void hold_view_radius(double radius);
  bool front_is_in_view() const;
  void keep_front_in_view();
  void pass_time(double seconds);
  Goal goal_of(const Run& run) const;
  HistoryGoal history_goal_of(const Run& run) const;

  Run run_;
  std::optional<Run> pinned_;
  Record view_;
  double time_ = 0;
  double seconds_owed_ = 0;  // of real time that the clock has waited
  bool playing_ = false;
  bool plots_waited_ = false;
  std::uint64_t revision_ = 0;

  std::optional<Setup> before_gesture_;
  std::deque<Past> undo_;
  std::deque<Past> redo_;

  Comparison comparison_;
  bool follows_front_ = false;
  bool has_shown_ = false;  // any picture at all
  std::uint64_t scene_ = 0;
  std::uint64_t scenes_opened_ = 0;
};

}  // namespace ionfront
