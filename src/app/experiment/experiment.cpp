#include "experiment.hpp"

#include <utility>

#include "app/solving/preview.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/vocabulary.hpp"

namespace ionfront {
namespace {

std::vector<ContourLevel> contour_levels(const Record& view, const Settings& settings) {
  if (!view.flag("view.contours")) return {};
  std::vector<ContourLevel> levels{{"outer", view.number("view.contour_outer")},
                                   {"inner", view.number("view.contour_inner")},
                                   {"middle", view.number("view.contour_middle")}};
  if (settings.helium > 0)
    levels.insert(levels.end(), {{"he_ii", 0.5, Front::he_ii}, {"he_iii", 0.5, Front::he_iii}});
  return levels;
}

SlicePlane layer_of(const Settings& universe, const Record& view) {
  const int layers = universe.universe.cells;
  return {.layer = std::min(static_cast<int>(view.number("view.depth") * layers), layers - 1)};
}

bool frames_view(std::string_view key) { return key == "view.radius" || key == "view.x" || key == "view.y"; }

}  // namespace

Experiment::Experiment(const SavedState& state) : editor_(state), run_(editor_.setup()) { restore(state); }

SlicePlane Experiment::plane() const {
  if (is_universe()) return layer_of(settings(), view());
  if (shows_telescope() && (settings().grid.rays() > 1 || solves_in_depth()))
    return {.meridian = view().number("view.yaw") + pi / 2, .tilt = view().number("view.pitch")};
  if (settings().grid.polar == 1 || !view().is("view.slice", "meridional")) return {};
  return {true, view().number("view.meridian")};
}

bool Experiment::shows_surface() const {
  return (settings().grid.polar > 1 || is_universe()) && view().is("view.slice", "surface");
}

bool Experiment::shows_telescope() const { return suits_telescope() && view().is("view.slice", "telescope"); }

bool Experiment::solves_in_depth() const { return shows_telescope() && lacks_depth(settings()); }

SavedState Experiment::save() const {
  return {document(), view(), time(), playing(),
          pinned_ ? std::optional(pinned_->setup.document) : std::nullopt};
}

SavedState Experiment::share() const {
  SavedState state = save();
  state.playing = time() == 0;
  return state;
}

void Experiment::restore(const SavedState& state) {
  Setup setup(state.document);
  check_time(state.time, *setup.settings);
  std::optional<Setup> pinned;
  if (state.pinned) pinned.emplace(*state.pinned);

  has_shown_ = has_shown_ || run_.picture() != nullptr;
  editor_.open(std::move(setup), state.view, has_shown_);
  playback_ = {state.time, state.playing};
  follow_editor();
  pinned_.reset();
  if (pinned && pinned->settings->universe.enabled == is_universe()) pinned_.emplace(std::move(*pinned));
}

void Experiment::open(Document document) {
  SavedState state{std::move(document)};
  state.view = with_preferences(preset_view(state.document.preset), view());
  state.playing = playing();
  state.pinned = save().pinned;
  restore(state);
}

void Experiment::open_preset(const std::string& name) { open({name, preset(name)}); }

Notes Experiment::set(std::string_view key, std::string_view value) {
  if (key.starts_with("view.")) {
    editor_.view().typed.clear();
    editor_.view().set(key, value);
    follows_front_ = follows_front_ && !frames_view(key);
    ++revision_;
    return input_warnings(view());
  }
  Notes warnings;
  edit([&](Scenario& scenario) {
    forget_typed(scenario);
    set_value(scenario, key, value);
    warnings = input_warnings(scenario);
  });
  return warnings;
}

void Experiment::set_view_number(std::string_view key, double number, int digits) {
  editor_.view().set_number(key, number, digits);
  if (frames_view(key)) follows_front_ = front_is_in_view();
  ++revision_;
}

void Experiment::edit(const std::function<void(Scenario&)>& change) {
  if (editor_.edit(change)) follow_editor();
}

void Experiment::begin_gesture() { editor_.begin_gesture(); }

void Experiment::end_gesture() {
  if (!in_gesture()) return;
  editor_.end_gesture();
  run_.series_solver.keep_only(run_.setup.settings);
  ++revision_;
}

void Experiment::cancel_gesture() {
  if (!in_gesture()) return;
  editor_.rewind_gesture();
  follow_editor();
  end_gesture();
}

void Experiment::undo() {
  end_gesture();
  if (editor_.undo()) follow_history();
}

void Experiment::redo() {
  end_gesture();
  if (editor_.redo()) follow_history();
}

void Experiment::follow_history() {
  const double radius = settings().grid.radius;
  const double share = time() / settings().end_time;
  const bool is_same_scene = scene_ == editor_.scene();
  follow_editor();
  // A file of gas can change the scale a thousandfold, and the old view and time then show nothing.
  if (!is_same_scene || std::abs(std::log10(settings().grid.radius / radius)) < 2) return;
  fit();
  seek(share * settings().end_time);
}

void Experiment::set_pinned(bool pinned) {
  pinned_.reset();
  if (pinned) pinned_.emplace(run_.setup);
  ++revision_;
}

void Experiment::play() {
  playback_.play(settings());
  ++revision_;
}

void Experiment::pause() {
  playback_.pause();
  ++revision_;
}

void Experiment::seek(double time) {
  check_time(time, settings());
  playback_.seek(time, settings());
  ++revision_;
}

void Experiment::step(int direction) {
  playback_.step(direction, settings());
  ++revision_;
}

void Experiment::restart() {
  seek(0);
  play();
}

void Experiment::advance(double seconds, const Budget& budget) {
  suit_deep_solver();
  const bool moving = playing() && !in_gesture();
  if (moving) playback_.pass(seconds, run_, view());
  if (moving && !playing()) ++revision_;  // the run has reached its end
  using Mode = PictureSource::Mode;
  const Mode mode = moving && playing() ? Mode::playing : in_gesture() ? Mode::dragging : Mode::still;
  // Nothing on show needs a nebula's plots against time as soon as its picture.
  const bool picture_goes_first = !moving && is_large_nebula(settings(), false) &&
                                  view().is("view.history_plot", "bpt") && !picture_is_exact();
  const bool plots_can_wait =
      is_universe() || picture_goes_first || (moving && run_.series_solver.covers(series_goal_of(run_)));
  const bool shares_time = pinned_ && !pinned_->picture_solver->has_plots_for(pinned_->setup.settings);
  if (run_.deep_solver) run_.deep_solver->work(seen_goal(), mode, budget.part(0.7));
  run_.picture_solver->work(goal_of(run_), mode, budget.part(shares_time ? 0.5 : plots_can_wait ? 1 : 0.8));
  if (pinned_) pinned_->picture_solver->work(goal_of(*pinned_), mode, budget.part(0.7));
  keep_front_in_view();
  if (!in_gesture() && run_.picture() != nullptr && run_.picture()->goal.settings == run_.setup.settings)
    comparison_.age(seconds, time());
  // The plots yield to a picture that has used up the time, but never twice running.
  plots_waited_ = budget.spent() && !plots_waited_;
  if (plots_waited_ || picture_goes_first) return;
  if (!is_universe()) run_.series_solver.work(series_goal_of(run_), in_gesture(), budget);
  if (pinned_ && !pinned_->settings().universe.enabled && !budget.spent())
    pinned_->series_solver.work(series_goal_of(*pinned_), in_gesture(), budget);
}

bool Experiment::picture_is_exact() const {
  return run_.picture_solver->is_exact(goal_of(run_)) &&
         (!solves_in_depth() || (run_.deep_solver && run_.deep_solver->is_exact(seen_goal()))) &&
         (!pinned_ || pinned_->picture_solver->is_exact(goal_of(*pinned_)));
}

bool Experiment::awaits_picture() const {
  const Picture* picture = seen_picture();
  const bool playing_in_full =
      playing() && picture != nullptr && !picture->is_preview && picture->goal.settings == run_.setup.settings;
  return !playing_in_full && !picture_is_exact();
}

bool Experiment::settled() const {
  const auto has_plots = [&](const Run& run) {
    return run.picture_solver->has_plots_for(run.setup.settings) ||
           run.series_solver.is_exact(series_goal_of(run));
  };
  return picture_is_exact() && !awaits_finer_dust(*seen_picture()) && has_plots(run_) &&
         (!pinned_ || has_plots(*pinned_));
}

const Picture& Experiment::exact_picture() {
  suit_deep_solver();
  if (run_.deep_solver) run_.deep_solver->finish(seen_goal());
  run_.picture_solver->finish(goal_of(run_));
  return *run_.picture();
}

/// Hands the editor's setup on. A new scene starts afresh; a change within one is set up for comparison.
void Experiment::follow_editor() {
  if (std::exchange(scene_, editor_.scene()) != editor_.scene()) {
    take_setup();
    run_.picture_solver->keep_only(run_.setup.settings);
    run_.deep_solver.reset();
    comparison_ = {};
    follows_front_ = false;
    return;
  }
  if (editor_.setup().settings == run_.setup.settings) return take_setup();
  comparison_.note(run_, time(), in_gesture() && steady_setup().document != document());
  follows_front_ = follows_front_ || is_fitted() || front_is_in_view();
  const double radius = view_radius();
  const bool was_universe = is_universe();
  take_setup();
  if (is_universe() || was_universe) {
    // The cube is its own frame, and a star's view would show nothing of it.
    if (is_universe() == was_universe) return;
    comparison_ = {};
    return fit();
  }
  hold_view_radius(radius);
  const Ghost* ghost = comparison_.ghost();
  if (ghost != nullptr && !in_gesture() && ghost->before.document == document()) comparison_.drop_ghost();
}

void Experiment::take_setup() {
  run_.setup = editor_.setup();
  run_.suit_solvers();
  // The universe and a star share no clock and no scale.
  if (pinned_ && pinned_->settings().universe.enabled != is_universe()) pinned_.reset();
  if (!in_gesture()) run_.series_solver.keep_only(run_.setup.settings);
  use_words_of(scenario().values);
  playback_.seek(time(), settings());
  ++revision_;
}

void Experiment::suit_deep_solver() {
  if (!solves_in_depth()) {
    run_.deep_solver.reset();
  } else if (!run_.deep_solver) {
    run_.deep_solver = std::make_unique<PictureSolver>(true);
  }
}

PictureGoal Experiment::seen_goal() const {
  PictureGoal goal = slice_goal_of(run_);
  // While none of the slice shows, turning the telescope asks for nothing new.
  goal.image.plane = view().number("view.cutaway") > 0 ? plane() : SlicePlane{};
  goal.palette = view().choice<Palette>("view.palette");
  goal.volume_side = volume_side_;
  return goal;
}

PictureGoal Experiment::goal_of(const Run& run) const {
  return &run == &run_ && shows_telescope() && !solves_in_depth() ? seen_goal() : slice_goal_of(run);
}

PictureGoal Experiment::slice_goal_of(const Run& run) const {
  const bool flat = run.settings().grid.polar == 1;
  ImageRequest image{&quantity_in(settings(), view(), view()["view.field"].text),
                     contour_levels(view(), settings()), flat ? SlicePlane{} : plane(),
                     settings().grid.adaptive && view().flag("view.cells")};
  if (is_universe()) image.plane = layer_of(run.settings(), view());
  if (shows_telescope() && view().number("view.cutaway") == 0) image.plane = SlicePlane{};
  if (&run != &run_)
    image = {&quantity("ionised"), {{"pinned", view().number("view.contour_middle")}}, image.plane};
  return {run.setup.settings, std::min(time(), run.settings().end_time), std::move(image)};
}

SeriesGoal Experiment::series_goal_of(const Run& run) const {
  if (!view().is("view.history_plot", "map") || geometry_of(run.settings()) != Geometry::polar)
    return {run.setup.settings};
  const ImageRequest plane_image = goal_of(run).image;
  const ImageRequest image{&quantity("ionised"), plane_image.levels, std::nullopt};
  const SlicePlane probed = shows_telescope() ? plane() : *plane_image.plane;
  return {run.setup.settings, MapRequest{probed, view().number("view.probe"), image}};
}

}  // namespace ionfront
