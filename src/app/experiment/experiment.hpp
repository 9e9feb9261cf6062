// A scenario as the user edits, plays and compares it. Each change goes one way: the Editor takes it, its setup
// is handed on to the Run, and the Run's solvers bring the picture and the plots up to the Playback's time.
//
// Whatever takes input throws InputError if that is not allowed, and then changes nothing.
#pragma once

#include "app/document/editor.hpp"
#include "app/solving/playback.hpp"
#include "comparison.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

class Experiment {
 public:
  explicit Experiment(const SavedState& state);

  const Run& run() const { return run_; }
  const Run* pinned() const { return pinned_ ? &*pinned_ : nullptr; }
  const Document& document() const { return run_.setup.document; }
  const Scenario& scenario() const { return document().scenario; }
  const Settings& settings() const { return run_.settings(); }
  const Record& view() const { return editor_.view(); }

  bool has_many_stars() const { return geometry_of(settings()) == Geometry::plane; }
  bool is_universe() const { return settings().universe.enabled; }

  /// A word of view.tool. The universe, and what the telescope shows, can only be looked at.
  std::string tool() const { return is_universe() || shows_telescope() ? "probe" : view()["view.tool"].text; }

  /// The plane that the view asks for, or the equator if the grid is flat. The telescope's faces it.
  SlicePlane plane() const;
  bool shows_surface() const;  // or the universe's whole cube
  bool suits_telescope() const {
    return geometry_of(settings()) == Geometry::polar && !settings().medium.enabled;
  }
  bool shows_telescope() const;
  bool has_metals() const { return settings().abundances.any(); }

  /// What the stage shows; null until there is one. It is the run's picture, unless the telescope looks at
  /// uneven gas on a flat grid: then it is of the same gas solved in three dimensions.
  const Picture* seen_picture() const { return solves_in_depth() ? run_.deep_picture() : run_.picture(); }

  /// The most cells each way that the GPU takes in a 3D texture.
  void allow_volume_side(int cells) { volume_side_ = std::clamp(cells, least_volume_side, most_volume_side); }

  int probe_ray(const Grid& grid) const { return ray_towards(plane(), grid, view().number("view.probe")); }

  /// Of many stars, the one that is being edited, and that the probe starts from.
  std::size_t chosen_star() const;
  Point probe_start() const;
  PlaneRay probe_in_plane() const { return {probe_start().x, probe_start().y, view().number("view.probe")}; }

  /// From its start, in a picture: to the front, if there is one; and to where the view puts the probe.
  std::optional<double> probed_front(const Picture& picture) const;
  double probe_distance(const Picture& picture) const;
  Point probe_place(const Picture& picture) const;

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

  /// Takes any scenario or view key. Returns the warnings that this one change earns.
  Notes set(std::string_view key, std::string_view value);
  void set_view_number(std::string_view key, double number, int digits);
  void edit(const std::function<void(Scenario&)>& change);

  /// The edits of a gesture are undone as one. While it lasts, time holds still.
  void begin_gesture();
  void end_gesture();
  void cancel_gesture();
  bool in_gesture() const { return editor_.in_gesture(); }
  const Setup& steady_setup() const { return editor_.steady_setup(); }

  bool can_undo() const { return editor_.can_undo(); }
  bool can_redo() const { return editor_.can_redo(); }
  void undo();
  void redo();

  void set_pinned(bool pinned);

  double time() const { return playback_.time(); }
  bool playing() const { return playback_.playing(); }
  void play();
  void pause();
  void seek(double time);
  void step(int direction);
  void restart();

  /// Lets `seconds` of real time pass, and solves until the budget is spent.
  void advance(double seconds, const Budget& budget);

  /// Whether the picture is at the current time and full resolution; and whether all else is complete too.
  bool picture_is_exact() const;
  bool settled() const;

  /// Whether the user waits for a better picture, as opposed to watching one full picture follow another.
  bool awaits_picture() const;

  /// Blocks until the picture is exact, and the one that is seen too.
  const Picture& exact_picture();

 private:
  void follow_editor();
  void follow_history();
  void take_setup();
  void hold_view_radius(double radius);
  bool front_is_in_view() const;
  void keep_front_in_view();
  bool solves_in_depth() const;
  void suit_deep_solver();
  PictureGoal goal_of(const Run& run) const;
  PictureGoal slice_goal_of(const Run& run) const;
  PictureGoal seen_goal() const;  // the telescope's
  SeriesGoal series_goal_of(const Run& run) const;

  Editor editor_;
  Playback playback_;
  Run run_;
  std::optional<Run> pinned_;
  Comparison comparison_;
  std::uint64_t scene_ = 0;  // that the run is of
  std::uint64_t revision_ = 0;
  int volume_side_ = least_volume_side;
  bool plots_waited_ = false;
  bool follows_front_ = false;
  bool has_shown_ = false;  // any picture at all
};

}  // namespace ionfront
