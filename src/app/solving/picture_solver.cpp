#include "picture_solver.hpp"

#include <utility>

#include "app/document/setup.hpp"
#include "preview.hpp"
#include "scenario/key_names.hpp"

namespace ionfront {
namespace {

constexpr double quick = 20;          // ms of work: a picture every second or third frame
constexpr double slowest_frame = 50;  // ms of work for a picture while playing
constexpr double fresh_passes = 30;   // typical of a solve from the start, with sampling the gas
constexpr double playing_passes = 3;
constexpr double image_passes = 2;
constexpr double first_stage_time = 60;          // ms of work
constexpr double second_stage_share = 1.0 / 16;  // of the full grid's cells

bool is_from_start(double passes) { return passes > 2 * playing_passes; }

/// In passes over one cell of plain hydrogen, as is the next.
double work_on_a_cell(const PictureGoal& goal, double passes, double cost_per_cell) {
  const double reading_passes = goal.settings->abundances.any() ? 60 : goal.palette ? 8 : 0;
  return passes * cost_per_cell + image_passes + reading_passes;
}

double work_of(const Solver& solver, const PictureGoal& goal, double passes) {
  return padded_cells(solver.settings()) * work_on_a_cell(goal, passes, solver.cost_per_cell());
}

}  // namespace

void PictureSolver::work(const PictureGoal& goal, Mode mode, const Budget& budget) {
  if (!slice_again(goal, budget)) return;
  if (job_) drop_stale_job(goal, mode);
  if (!job_ && is_exact(goal)) return refine_dust(budget);
  if (!job_ && goes_by_stages(goal)) {
    if (!start_stage(goal, mode)) return;
  } else if (!job_) {
    start_job(goal, mode);
  }
  if (advance_job(budget)) publish();
}

void PictureSolver::finish(const PictureGoal& goal) {
  if (!is_exact(goal)) {
    prepare_full(goal);
    start_on(full_, goal, true);
    advance_job(Budget::unlimited());
    publish();
  }
  refine_dust(Budget::unlimited());
}

void PictureSolver::keep_only(const std::shared_ptr<const Settings>& settings) {
  if (job_ && job_->goal.settings != settings) job_.reset();
  if (picture_ && picture_->goal.settings != settings) picture_.reset();
}

double PictureSolver::progress() const {
  if (!job_ || job_->track != &full_) return 0;
  if (!needs_observer(job_->goal)) return full_.solver->progress();
  return std::lerp(full_.solver->progress(), observer_->progress(), job_->size > 0 ? 0.3 : 1);
}

const Settings& PictureSolver::wanted(const PictureGoal& goal) {
  if (!deepens_) return *goal.settings;
  if (std::exchange(deepened_for_, goal.settings) != goal.settings) deepened_ = in_depth(*goal.settings);
  return deepened_;
}

bool PictureSolver::goes_by_stages(const PictureGoal& goal) {
  return is_large_nebula(wanted(goal), goal.palette.has_value());
}

/// Returns whether it is done. It leaves alone any job in hand, so a turn follows the finger during a long one.
bool PictureSolver::slice_again(const PictureGoal& goal, const Budget& budget) {
  if (!picture_ || !goal.palette || picture_->goal.settings != goal.settings) {
    slice_.reset();
    return true;
  }
  while (picture_->goal.image != goal.image) {
    if (!slice_) slice_.emplace(slice_request_ = goal.image, *picture_->solution.settings);
    if (slice_->add(picture_->solution, Budget::piece)) {
      slice_->finish(picture_->solution, *picture_);
      picture_->goal.image = slice_request_;
      slice_.reset();
    } else if (budget.spent()) {
      return false;
    }
  }
  return true;
}

void PictureSolver::drop_stale_job(const PictureGoal& goal, Mode mode) {
  Job& job = *job_;
  if (job.is_quick && job.track == &full_ && job.size > 0 && job.spent > 2 * quick) {
    // It was misjudged. The work done so far is kept, but a preview may now go first.
    const double least = 2 * job.spent / job.size;
    pass_cost_[1] = std::max(pass_cost_[1], least);
    if (!job.from_start) pass_cost_[0] = std::max(pass_cost_[0], least);
    return job_.reset();
  }
  // Even a preview, when it takes many steps.
  if (job.spent > 10 * (job.track == &first_stage_ ? first_stage_time : quick)) job.is_quick = false;
  if (job.is_quick) return;
  const bool time_crept_on = mode == Mode::playing && goal.time >= job.goal.time && !job.is_staged;
  if (job.goal.settings != goal.settings || job.goal.palette != goal.palette ||
      (job.goal.time != goal.time && !time_crept_on))
    job_.reset();
}

void PictureSolver::start_job(const PictureGoal& goal, Mode mode) {
  prepare_full(goal);
  const bool is_quick = milliseconds_for(*full_.solver, goal) <= quick;
  const bool same_run = picture_ && picture_->goal.settings == goal.settings;
  const double frame = pass_cost_[0] * work_of(*full_.solver, goal, playing_passes);
  const bool follows_on = mode == Mode::playing && same_run && goal.time >= picture_->goal.time;
  const bool only_the_view = same_run && picture_->goal.time == goal.time && !picture_->is_preview;
  const bool previewed = picture_ && picture_->goal == goal;
  if (is_quick || only_the_view || (follows_on ? frame <= slowest_frame : previewed)) {
    start_on(full_, goal, is_quick || only_the_view);
  } else {
    prepare_preview(goal);
    start_on(preview_, goal, true);
  }
}

/// The full grid is not even set up until its turn comes, since that alone would stall each frame of a drag.
bool PictureSolver::start_stage(const PictureGoal& goal, Mode mode) {
  const bool same_moment = picture_ && picture_->goal.settings == goal.settings &&
                           picture_->goal.time == goal.time && pictured_->made_for == goal.settings;
  const double second_cells = second_stage_share * padded_cells(wanted(goal));
  const bool is_solved = full_.made_for == goal.settings && full_.solver->has_solved(goal.time);
  if (!same_moment) {
    prepare_first_stage(goal);
    start_on(first_stage_, goal, true);
  } else if (picture_->goal != goal) {
    start_on(*pictured_, goal, pictured_ == &first_stage_);
  } else if (mode == Mode::playing) {
    return false;
  } else if (!is_solved && second_cells > 3 * padded_cells(pictured_->solver->settings()) &&
             pictured_ != &second_stage_) {
    if (second_stage_.made_for != goal.settings)
      second_stage_.reset(goal.settings, nebula_preview_of(wanted(goal), second_cells), Effort::preview);
    start_on(second_stage_, goal, false);
  } else {
    prepare_full(goal);
    start_on(full_, goal, false);
  }
  job_->is_staged = true;
  return true;
}

void PictureSolver::prepare_full(const PictureGoal& goal) {
  if (full_.made_for != goal.settings) full_.reset(goal.settings, wanted(goal));
}

void PictureSolver::prepare_preview(const PictureGoal& goal) {
  if (preview_.made_for == goal.settings) return;
  // Moving gas takes fewer steps on fewer cells, hence the quarter.
  const double passes = std::max(fresh_passes, full_.solver->passes_to(goal.time) / 4);
  const double cells = quick / (pass_cost_[1] * passes * full_.solver->cost_per_cell());
  preview_.reset(goal.settings, preview_of(wanted(goal), cells), Effort::preview);
}

void PictureSolver::prepare_first_stage(const PictureGoal& goal) {
  if (first_stage_.made_for == goal.settings) return;
  const Settings least = nebula_preview_of(wanted(goal), 5000);
  const double work = work_on_a_cell(goal, estimated_steps(least), Simulation(least).cost_per_cell());
  const double cells = std::clamp(first_stage_time / (stage_cost_ * work), padded_cells(least),
                                  std::max(padded_cells(least), padded_cells(wanted(goal)) / 4));
  // On another grid the gas must be sampled again, and the picture jumps.
  if (cells < 0.6 * first_stage_cells_ || cells > 2 * first_stage_cells_) first_stage_cells_ = cells;
  first_stage_.reset(goal.settings, nebula_preview_of(wanted(goal), first_stage_cells_), Effort::preview);
}

void PictureSolver::start_on(Track& track, const PictureGoal& goal, bool is_quick) {
  Solver& solver = *track.solver;
  const double passes = solver.passes_to(goal.time);
  const bool solved = solver.has_solved(goal.time);
  const double size = solved ? 0 : work_of(solver, goal, passes);
  job_ = Job{goal, &track, is_quick, is_from_start(passes), size};
  if (!observer_ && needs_observer(goal)) observer_ = make_observer();
  if (observer_ && !solved) observer_->interrupt();
  solver.seek(goal.time);
}

bool PictureSolver::advance_job(const Budget& budget) {
  Solver& solver = *job_->track->solver;
  bool done = false;
  const double started = budget.now();
  do {
    if (!solver.work(Budget::piece_at(solver.cost_per_cell()))) continue;
    if (needs_observer(job_->goal) && !observer_->read(*solver.polar_solution(), job_->goal)) continue;
    done = solver.draw(job_->goal.image, Budget::piece);
  } while (!done && !budget.spent());
  job_->spent += budget.now() - started;
  return done;
}

void PictureSolver::publish() {
  const PictureGoal& goal = job_->goal;
  if (!picture_) picture_.emplace();
  slice_.reset();
  pictured_ = job_->track;
  picture_->goal = goal;
  picture_->is_preview = pictured_ != &full_;
  picture_->nebula.reset();
  picture_->glow.reset();
  const LabelledKeys labels;
  pictured_->solver->finish(wanted(goal), *picture_);
  if (deepens_) picture_->warnings.insert(picture_->warnings.begin(), depth_warning(wanted(goal)));
  if (needs_observer(goal)) {
    observer_->finish(wanted(goal), *picture_);
  } else if (observer_ && !observer_->has_read(picture_->solution)) {
    observer_.reset();  // with its memory
  }
  // A preview of an earlier run would keep its checkpoints.
  for (Track* track : {&preview_, &first_stage_, &second_stage_}) {
    if (!picture_->is_preview && track->made_for != goal.settings) *track = {};
  }

  // Small jobs are mostly overhead, and too short for a browser's clock.
  if (job_->size > 5e4 && (!job_->is_staged || pictured_ == &first_stage_)) {
    double& cost = job_->is_staged ? stage_cost_ : pass_cost_[job_->from_start ? 1 : 0];
    cost = std::lerp(cost, std::max(job_->spent, 0.05) / job_->size, 0.3);
  }
  job_.reset();
}

void PictureSolver::refine_dust(const Budget& budget) {
  if (awaits_finer_dust(*picture_)) observer_->refine_dust(*picture_, budget);
}

double PictureSolver::milliseconds_for(const Solver& solver, const PictureGoal& goal) const {
  const double passes = solver.passes_to(goal.time);
  return pass_cost_[is_from_start(passes) ? 1 : 0] * work_of(solver, goal, passes);
}

}  // namespace ionfront
