#include "universe_solver.hpp"

namespace ionfront {
namespace {

// Playing moves to the full grid once that is this share of the run ahead, and goes back to the preview if it
// has to wait this many ms. So it does not flit between them.
constexpr double safe_lead = 0.1;
constexpr double longest_wait = 700;

bool is_made_for(const std::shared_ptr<const CosmicRun>& run, const std::shared_ptr<const Settings>& settings) {
  return run && run->made_for() == settings;
}

}  // namespace

std::unique_ptr<PictureSource> make_universe_solver() { return std::make_unique<UniverseSolver>(); }

void UniverseSolver::work(const PictureGoal& goal, Mode mode, const Budget& budget) {
  const bool time_holds = picture_ && picture_->goal.time == goal.time;
  wanted_time_ = goal.time;
  drop_other_full(goal.settings);
  if (!draft_ && needs_preview(goal))
    draft_ = std::make_shared<CosmicRun>(goal.settings, CosmicRun::Detail::preview);
  const bool was_drafting = draft_ != nullptr;
  if (draft_) draft_->walk(CosmicRun::to_the_end, budget);
  if (draft_ && draft_->is_complete()) preview_ = std::exchange(draft_, nullptr);
  const bool full_is_due = !draft_ && !needs_preview(goal);
  if (full_is_due) begin_full(goal.settings);
  show(best_run(goal, mode, budget.now()), goal);

  if (full_is_due && !(was_drafting && budget.spent())) {
    work_in_full(goal, mode == Mode::still || (time_holds && full_->is_complete()), budget);
    show(best_run(goal, mode, budget.now()), goal);
  }
  if (picture_ && picture_->goal.time == goal.time) on_time_at_ = budget.now();
  remember_history(goal, mode);
}

void UniverseSolver::finish(const PictureGoal& goal) {
  if (is_exact(goal)) return;
  drop_other_full(goal.settings);
  begin_full(goal.settings);
  draft_ = nullptr;
  if (!is_made_for(preview_, goal.settings)) preview_ = nullptr;
  const Budget unlimited = Budget::unlimited();
  full_->walk(goal.time, unlimited);
  if (!exact_ || exact_->time != goal.time) exact_ = full_->solve(goal.time, unlimited);
  show(full_, goal);
}

const CosmicRun& UniverseSolver::finish_history() {
  full_->walk(CosmicRun::to_the_end, Budget::unlimited());
  return *full_;
}

void UniverseSolver::keep_only(const std::shared_ptr<const Settings>& settings) {
  drop_other_full(settings);
  for (RunPointer* run : {&draft_, &preview_, &pictured_}) {
    if (!is_made_for(*run, settings)) run->reset();
  }
  if (!pictured_) picture_.reset();
  steady_.clear();
  before_.clear();
  steady_edition_ = 0;
}

bool UniverseSolver::has_plots_for(const std::shared_ptr<const Settings>& settings) const {
  return is_made_for(full_, settings) && full_->is_complete();
}

std::shared_ptr<const CosmicRun> UniverseSolver::charted() const {
  if (full_ && full_->is_complete()) return full_;
  if (!pictured_) return draft_;
  return !pictured_->is_complete() && is_made_for(preview_, pictured_->made_for()) ? preview_ : pictured_;
}

bool UniverseSolver::needs_preview(const PictureGoal& goal) const {
  return !is_made_for(preview_, goal.settings) && !(full_ && full_->covers(goal.time));
}

void UniverseSolver::drop_other_full(const std::shared_ptr<const Settings>& settings) {
  if (is_made_for(full_, settings)) return;
  full_ = nullptr;
  exact_ = nullptr;
}

void UniverseSolver::begin_full(const std::shared_ptr<const Settings>& settings) {
  for (const RunPointer& run : {pictured_, preview_, draft_}) {
    if (!full_ && is_made_for(run, settings) && !run->is_rough()) full_ = run;
  }
  if (!full_) full_ = std::make_shared<CosmicRun>(settings, CosmicRun::Detail::full);
}

void UniverseSolver::work_in_full(const PictureGoal& goal, bool wants_exact, const Budget& budget) {
  if (wants_exact && !(exact_ && exact_->time == goal.time)) {
    full_->walk(goal.time, budget);
    if (!full_->covers(goal.time)) return;
    exact_ = full_->solve(goal.time, budget);
    if (!exact_ || budget.spent()) return;
  }
  full_->walk(CosmicRun::to_the_end, budget);
}

/// Null to leave the picture as it is.
UniverseSolver::RunPointer UniverseSolver::best_run(const PictureGoal& goal, Mode mode, double now) const {
  const bool has_preview = is_made_for(preview_, goal.settings);
  const bool plays_in_full = mode == Mode::playing && full_ && pictured_ == full_;
  const double end = goal.settings->end_time;
  const double lead = mode == Mode::playing && has_preview && !plays_in_full ? safe_lead * end : 0;
  if (full_ && full_->covers(std::min(goal.time + lead, end))) return full_;
  if (plays_in_full && now - on_time_at_ < longest_wait) return nullptr;
  if (has_preview || (preview_ && !is_made_for(pictured_, preview_->made_for()))) return preview_;
  return pictured_ ? pictured_ : draft_;
}

void UniverseSolver::show(const RunPointer& run, const PictureGoal& goal) {
  if (!run) return;
  const PictureGoal reached{run->made_for(), std::min(goal.time, run->made_for()->end_time), goal.image};
  if (!run->covers(reached.time)) return;
  const bool same_moment = picture_ && pictured_ == run && picture_->goal.time == reached.time;
  std::shared_ptr<const SquareSolution> solution = same_moment ? picture_->square : nullptr;
  if (run == full_ && exact_ && exact_->time == reached.time && solution != exact_) {
    solution = exact_;
    mean_ = mean_ionised_fraction(*solution);
  } else if (!same_moment) {
    solution = std::make_shared<const SquareSolution>(run->blend(reached.time));
    mean_ = run->blended_mean(reached.time);
  } else if (picture_->goal == reached) {
    return;
  }
  // The goal counts layers in the cells that are wanted, and the image in those that there are.
  Picture picture{reached, run->is_rough()};
  SlicePlane plane = goal.image.plane.value_or(SlicePlane{});
  plane.layer = (2 * plane.layer + 1) * run->grid().side / (2 * goal.settings->universe.cells);
  picture.goal.image.plane = plane;
  draw_square_cells(std::move(solution), picture);
  picture.goal = reached;
  picture_ = std::move(picture);
  pictured_ = run;
}

void UniverseSolver::remember_history(const PictureGoal& goal, Mode mode) {
  if (steady_settings_ != goal.settings && !steady_.empty()) before_ = std::exchange(steady_, {});
  const std::shared_ptr<const CosmicRun> run = charted();
  if (mode == Mode::dragging || !is_made_for(run, goal.settings) || !run->is_complete()) return;
  if (std::exchange(steady_edition_, run->edition()) == run->edition() && !steady_.empty()) return;
  steady_settings_ = goal.settings;
  steady_.assign(run->history().begin(), run->history().end());
}

}  // namespace ionfront
