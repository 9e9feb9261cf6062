#include "session.hpp"

#include <utility>

#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/vocabulary.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double playing_time = 12;  // s of real time for a whole run
// The most of that time, in s, between two pictures. Moving gas pays for each step, so a long stride saves
// nothing.
constexpr double longest_stride = 0.25;
constexpr double longest_stride_in_moving_gas = 0.05;
constexpr std::size_t undo_depth = 200;

void check_time(double time, const Settings& settings) {
  if (time >= 0 && time <= settings.end_time * (1 + 1e-9)) return;
  throw InputError("error.past_end", {{"value", plain(time, Dimension::time, 6)},
                                      {"end", plain(settings.end_time, Dimension::time, 6)}});
}

std::vector<ContourLevel> contour_levels(const Record& view, const Settings& settings) {
  if (!view.flag("view.contours")) return {};
  std::vector<ContourLevel> levels{{"outer", view.number("view.contour_outer")},
                                   {"inner", view.number("view.contour_inner")},
                                   {"middle", view.number("view.contour_middle")}};
  if (settings.helium > 0)
    levels.insert(levels.end(), {{"he_ii", 0.5, Front::he_ii}, {"he_iii", 0.5, Front::he_iii}});
  return levels;
}

/// What the user likes goes with them from one scenario to the next.
Record with_preferences(Record view, const Record& liked) {
  for (const char* key :
       {"view.theme", "view.controls", "view.speed", "view.loop", "view.labels", "view.caption"})
    view.set(key, liked[key].text);
  return view;
}

bool frames_view(std::string_view key) { return key == "view.radius" || key == "view.x" || key == "view.y"; }

}  // namespace

Session::Session(const SavedState& state) : run_(Setup(state.document)), view_(state.view) { restore(state); }

Cut Session::cut() const {
  if (settings().grid.polar == 1 || !view_.is("view.slice", "meridional")) return {};
  return {true, view_.number("view.meridian")};
}

bool Session::shows_surface() const { return settings().grid.polar > 1 && view_.is("view.slice", "surface"); }

double Session::probe_distance(const Picture& picture) const {
  const Value& given = view_["view.probe_radius"];
  const Grid& grid = picture.solution.grid();
  if (given.is_number()) return given.number * grid.radius;
  if (picture.front) return ionised_reach(picture.solution, probe_ray(grid));
  return (picture.solution.time > settings().lifetime ? 0.4 : 0.1) * grid.radius;
}

SavedState Session::save() const {
  return {document(), view_, time_, playing_, pinned_ ? std::optional(pinned_->setup.document) : std::nullopt};
}

SavedState Session::share() const {
  SavedState state = save();
  state.playing = time_ == 0;
  return state;
}

void Session::restore(const SavedState& state) {
  Setup setup(state.document);
  check_time(state.time, *setup.settings);
  std::optional<Setup> pinned;
  if (state.pinned) pinned.emplace(*state.pinned);

  end_gesture();
  has_shown_ = has_shown_ || run_.picture() != nullptr;
  if (state.document != document() && has_shown_) remember(document());
  view_ = state.view;
  time_ = state.time;
  playing_ = state.playing;
  enter_scene(std::move(setup), ++scenes_opened_);
  pinned_.reset();
  if (pinned) pinned_.emplace(std::move(*pinned));
}

void Session::open(Document document) {
  SavedState state{std::move(document)};
  state.view = with_preferences(preset_view(state.document.preset), view_);
  state.playing = playing_;
  state.pinned = save().pinned;
  restore(state);
}

void Session::open_preset(const std::string& name) { open({name, preset(name)}); }

void Session::set(std::string_view key, std::string_view value) {
  if (key.starts_with("view.")) {
    view_.set(key, value);
    follows_front_ = follows_front_ && !frames_view(key);
    ++revision_;
  } else {
    edit([&](Scenario& scenario) { set_value(scenario, key, value); });
  }
}

void Session::set_view_number(std::string_view key, double number, int digits) {
  view_.set_number(key, number, digits);
  if (frames_view(key)) follows_front_ = front_is_in_view();
  ++revision_;
}

void Session::edit(const std::function<void(Scenario&)>& change) {
  Document changed = document();
  change(changed.scenario);
  if (changed == document()) return;
  Setup setup(std::move(changed));
  if (!in_gesture()) remember(document());
  change_to(std::move(setup));
}

void Session::begin_gesture() {
  if (!in_gesture()) before_gesture_ = run_.setup;
}

void Session::end_gesture() {
  if (!in_gesture()) return;
  if (before_gesture_->document != document()) remember(before_gesture_->document);
  before_gesture_.reset();
  run_.historian.keep_only(run_.setup.settings);
  ++revision_;
}

void Session::cancel_gesture() {
  if (!in_gesture()) return;
  change_to(*before_gesture_);
  end_gesture();
}

void Session::set_pinned(bool pinned) {
  pinned_.reset();
  if (pinned) pinned_.emplace(run_.setup);
  ++revision_;
}

void Session::play() {
  if (time_ >= settings().end_time) time_ = 0;
  playing_ = true;
  ++revision_;
}

void Session::pause() {
  playing_ = false;
  ++revision_;
}

void Session::seek(double time) {
  check_time(time, settings());
  time_ = std::min(time, settings().end_time);
  ++revision_;
}

void Session::step(int direction) {
  const double length = std::max(settings().step, settings().end_time / 100);
  const double steps = time_ / length;
  const double next = direction > 0 ? std::floor(steps + 1e-6) + 1 : std::ceil(steps - 1e-6) - 1;
  pause();
  seek(std::clamp(next * length, 0.0, settings().end_time));
}

void Session::restart() {
  seek(0);
  play();
}

void Session::advance(double seconds, const Budget& budget) {
  const bool moving = playing_ && !in_gesture();
  if (moving) pass_time(seconds);
  const Solver::Mode mode = moving && playing_ ? Solver::Mode::playing : Solver::Mode::still;
  const bool plots_can_wait = moving && run_.historian.covers(history_goal_of(run_));
  run_.solver.work(goal_of(run_), mode, budget.part(pinned_ ? 0.5 : plots_can_wait ? 1 : 0.8));
  if (pinned_) pinned_->solver.work(goal_of(*pinned_), mode, budget.part(0.7));
  keep_front_in_view();
  if (!in_gesture() && run_.picture() != nullptr && run_.picture()->goal.settings == run_.setup.settings)
    comparison_.age(seconds, time_);
  // The plots yield to a picture that has used up the time, but never twice running.
  plots_waited_ = budget.spent() && !plots_waited_;
  if (plots_waited_) return;
  run_.historian.work(history_goal_of(run_), in_gesture(), budget);
  if (pinned_ && !budget.spent()) pinned_->historian.work(history_goal_of(*pinned_), in_gesture(), budget);
}

bool Session::picture_is_exact() const {
  return run_.solver.is_exact(goal_of(run_)) && (!pinned_ || pinned_->solver.is_exact(goal_of(*pinned_)));
}

bool Session::awaits_picture() const {
  const Picture* picture = run_.picture();
  const bool playing_in_full =
      playing_ && picture != nullptr && !picture->is_preview && picture->goal.settings == run_.setup.settings;
  return !playing_in_full && !picture_is_exact();
}

bool Session::settled() const {
  return picture_is_exact() && run_.historian.is_exact(history_goal_of(run_)) &&
         (!pinned_ || pinned_->historian.is_exact(history_goal_of(*pinned_)));
}

const Picture& Session::exact_picture() {
  run_.solver.finish(goal_of(run_));
  return *run_.picture();
}

void Session::change_to(Setup setup) {
  if (*setup.settings == settings()) return replace(std::move(setup));
  comparison_.note(run_, time_, in_gesture() && before_gesture_->document != document());
  follows_front_ = follows_front_ || is_fitted() || front_is_in_view();
  const double radius = view_radius();
  replace(std::move(setup));
  hold_view_radius(radius);
  const Ghost* ghost = comparison_.ghost();
  if (ghost != nullptr && !in_gesture() && ghost->before.document == document()) comparison_.drop_ghost();
}

void Session::enter_scene(Setup setup, std::uint64_t scene) {
  replace(std::move(setup));
  run_.solver.keep_only(run_.setup.settings);
  comparison_ = {};
  follows_front_ = false;
  scene_ = scene;
}

void Session::replace(Setup setup) {
  if (*setup.settings == settings()) setup.settings = run_.setup.settings;  // nothing need be solved again
  run_.setup = std::move(setup);
  if (!in_gesture()) run_.historian.keep_only(run_.setup.settings);
  use_words_of(scenario().values);
  time_ = std::min(time_, settings().end_time);
  ++revision_;
}

void Session::remember(const Document& document) {
  undo_.push_back({document, view_, scene_});
  if (undo_.size() > undo_depth) undo_.pop_front();
  redo_.clear();
}

void Session::move_between(std::deque<Past>& from, std::deque<Past>& to) {
  end_gesture();
  if (from.empty()) return;
  to.push_back({document(), view_, scene_});
  Past past = std::move(from.back());
  from.pop_back();
  if (past.scene == scene_) return change_to(Setup(std::move(past.document)));
  view_ = with_preferences(std::move(past.view), view_);
  enter_scene(Setup(std::move(past.document)), past.scene);
}

void Session::pass_time(double seconds) {
  const Picture* picture = run_.picture();
  if (picture == nullptr || picture->goal.settings != run_.setup.settings || picture->goal.time > time_) return;
  // The clock waits for each picture, and then makes up what it can of the wait.
  const double longest = settings().gas_motion ? longest_stride_in_moving_gas : longest_stride;
  seconds_owed_ = std::max(seconds, std::min(seconds_owed_ + seconds, longest));
  if (picture->goal.time < time_) return;
  const double stride = std::exchange(seconds_owed_, 0);
  const double end = settings().end_time;
  if (time_ >= end && view_.flag("view.loop")) {
    time_ = 0;
    return;
  }
  const double power = view_.number("view.slow_start");
  const double played = std::pow(time_ / end, 1 / power) + stride * view_.number("view.speed") / playing_time;
  if (stride > 0) time_ = end * std::pow(std::min(played, 1.0), power);
  if (time_ >= end && !view_.flag("view.loop")) pause();
}

Goal Session::goal_of(const Run& run) const {
  const bool flat = run.settings().grid.polar == 1;
  SheetRequest sheet{&quantity_in(settings(), view_["view.field"].text), contour_levels(view_, settings()),
                     flat ? Cut{} : cut(), settings().grid.adaptive && view_.flag("view.cells")};
  if (&run != &run_)
    sheet = {&quantity("ionised"), {{"pinned", view_.number("view.contour_middle")}}, sheet.cut};
  return {run.setup.settings, std::min(time_, run.settings().end_time), std::move(sheet)};
}

HistoryGoal Session::history_goal_of(const Run& run) const {
  if (!view_.is("view.history_plot", "map")) return {run.setup.settings};
  const SheetRequest cut_sheet = goal_of(run).sheet;
  const SheetRequest sheet{&quantity("ionised"), cut_sheet.levels, std::nullopt};
  return {run.setup.settings, MapRequest{*cut_sheet.cut, view_.number("view.probe"), sheet}};
}

}  // namespace ionfront
