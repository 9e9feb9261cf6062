#include "picture_solver.hpp"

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

bool is_from_start(double passes) { return passes > 2 * playing_passes; }

/// In passes over one cell of plain hydrogen.
double work_of(const Solver& solver, double passes) {
  return padded_cells(solver.settings()) * (passes * solver.cost_per_cell() + image_passes);
}

}  // namespace

void PictureSolver::work(const PictureGoal& goal, Mode mode, const Budget& budget) {
  if (job_ && job_->is_quick && !job_->is_preview && job_->size > 0 && job_->spent > 2 * quick) {
    // It was misjudged. The work done so far is kept, but a preview may now go first.
    const double least = 2 * job_->spent / job_->size;
    pass_cost_[1] = std::max(pass_cost_[1], least);
    if (!job_->from_start) pass_cost_[0] = std::max(pass_cost_[0], least);
    job_.reset();
  }
  if (job_ && job_->spent > 10 * quick) job_->is_quick = false;  // even a preview, when it takes many steps
  if (job_ && !job_->is_quick) {
    const bool time_crept_on = mode == Mode::playing && goal.time >= job_->goal.time;
    if (job_->goal.settings != goal.settings || (job_->goal.time != goal.time && !time_crept_on)) job_.reset();
  }
  if (!job_ && !start_job(goal, mode)) return;
  if (advance_job(budget)) publish();
}

void PictureSolver::finish(const PictureGoal& goal) {
  if (is_exact(goal)) return;
  if (full_.made_for != goal.settings) full_.reset(goal.settings, *goal.settings);
  start_on(full_, goal, true);
  advance_job(Budget::unlimited());
  publish();
}

void PictureSolver::keep_only(const std::shared_ptr<const Settings>& settings) {
  if (job_ && job_->goal.settings != settings) job_.reset();
  if (picture_ && picture_->goal.settings != settings) picture_.reset();
}

bool PictureSolver::start_job(const PictureGoal& goal, Mode mode) {
  if (is_exact(goal)) return false;
  if (full_.made_for != goal.settings) full_.reset(goal.settings, *goal.settings);
  const bool is_quick = milliseconds_for(*full_.solver, goal.time) <= quick;
  const bool same_run = picture_ && picture_->goal.settings == goal.settings;
  const double frame = pass_cost_[0] * work_of(*full_.solver, playing_passes);
  const bool follows_on = mode == Mode::playing && same_run && goal.time >= picture_->goal.time;
  const bool only_the_view = same_run && picture_->goal.time == goal.time && !picture_->is_preview;
  const bool previewed = picture_ && picture_->goal == goal;
  if (is_quick || only_the_view || (follows_on ? frame <= slowest_frame : previewed)) {
    start_on(full_, goal, is_quick || only_the_view);
  } else {
    prepare_preview(goal);
    start_on(preview_, goal, true);
  }
  return true;
}

void PictureSolver::prepare_preview(const PictureGoal& goal) {
  if (preview_.made_for == goal.settings) return;
  // Moving gas takes fewer steps on fewer cells, hence the quarter.
  const double passes = std::max(fresh_passes, full_.solver->passes_to(goal.time) / 4);
  const double cells = quick / (pass_cost_[1] * passes * full_.solver->cost_per_cell());
  preview_.reset(goal.settings, preview_of(*goal.settings, cells), Effort::preview);
}

void PictureSolver::start_on(Track& track, const PictureGoal& goal, bool is_quick) {
  Solver& solver = *track.solver;
  const double passes = solver.passes_to(goal.time);
  const bool solved = solver.has_solved(goal.time);
  const double size = solved ? 0 : work_of(solver, passes);
  job_ = Job{goal, &track == &preview_, is_quick, is_from_start(passes), size};
  solver.seek(goal.time);
}

bool PictureSolver::advance_job(const Budget& budget) {
  Solver& solver = *(job_->is_preview ? preview_ : full_).solver;
  bool done = false;
  const double started = budget.now();
  do {
    if (!solver.work(Budget::piece_at(solver.cost_per_cell()))) continue;
    done = solver.draw(job_->goal.image, Budget::piece);
  } while (!done && !budget.spent());
  job_->spent += budget.now() - started;
  return done;
}

void PictureSolver::publish() {
  if (!picture_) picture_.emplace();
  picture_->goal = job_->goal;
  picture_->is_preview = job_->is_preview;
  const LabelledKeys labels;
  (job_->is_preview ? preview_ : full_).solver->finish(*job_->goal.settings, *picture_);
  // A preview of an earlier run would keep its checkpoints.
  if (!job_->is_preview && preview_.made_for != job_->goal.settings) preview_ = {};

  // Small jobs are mostly overhead, and too short for a browser's clock.
  if (job_->size > 5e4) {
    double& cost = pass_cost_[job_->from_start ? 1 : 0];
    cost = std::lerp(cost, std::max(job_->spent, 0.05) / job_->size, 0.3);
  }
  job_.reset();
}

double PictureSolver::milliseconds_for(const Solver& solver, double time) const {
  const double passes = solver.passes_to(time);
  return pass_cost_[is_from_start(passes) ? 1 : 0] * work_of(solver, passes);
}

}  // namespace ionfront
