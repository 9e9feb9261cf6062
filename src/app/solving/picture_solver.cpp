#include "picture_solver.hpp"

#include "app/document/setup.hpp"
#include "preview.hpp"
#include "scenario/first_cell.hpp"
#include "scenario/key_names.hpp"
#include "scenario/warnings.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double quick = 20;          // ms of work: a picture every second or third frame
constexpr double slowest_frame = 50;  // ms of work for a picture while playing
constexpr double fresh_passes = 30;   // typical of a solve from the start, with sampling the gas
constexpr double playing_passes = 3;
constexpr double image_passes = 2;

bool is_from_start(double passes) { return passes > 2 * playing_passes; }

/// In passes over one cell of plain hydrogen.
double work_of(const Simulation& simulation, double passes) {
  return padded_cells(simulation.settings().grid) * (passes * simulation.cost_per_cell() + image_passes);
}

}  // namespace

void PictureSolver::Track::reset(const std::shared_ptr<const Settings>& goal, Settings settings) {
  std::shared_ptr<const Field> gas;
  if (simulation && simulation->settings().grid == settings.grid &&
      simulation->settings().features == settings.features) {
    gas = simulation->contrast();
  }
  simulation.emplace(std::move(settings), std::move(gas));
  made_for = goal;
}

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
  const bool is_quick = milliseconds_for(*full_.simulation, goal.time) <= quick;
  const bool same_run = picture_ && picture_->goal.settings == goal.settings;
  const double frame = pass_cost_[0] * work_of(*full_.simulation, playing_passes);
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
  const double passes = std::max(fresh_passes, full_.simulation->passes_to(goal.time) / 4);
  preview_.reset(goal.settings, preview_of(*goal.settings, quick / (pass_cost_[1] * passes *
                                                                    full_.simulation->cost_per_cell())));
}

void PictureSolver::start_on(Track& track, const PictureGoal& goal, bool is_quick) {
  Simulation& simulation = *track.simulation;
  const double passes = simulation.passes_to(goal.time);
  const bool solved = simulation.ready() && simulation.solution().time == goal.time;
  const double size = solved ? 0 : work_of(simulation, passes);
  job_ = Job{goal, &track == &preview_, is_quick, is_from_start(passes), size};
  simulation.seek(goal.time);
}

bool PictureSolver::advance_job(const Budget& budget) {
  Simulation& simulation = *(job_->is_preview ? preview_ : full_).simulation;
  bool done = false;
  const double started = budget.now();
  do {
    if (!simulation.work(Budget::piece_at(simulation.cost_per_cell()))) continue;
    if (!job_->builder) job_->builder.emplace(job_->goal.image, simulation.settings());
    done = job_->builder->add(simulation.solution(), Budget::piece);
  } while (!done && !budget.spent());
  job_->spent += budget.now() - started;
  return done;
}

void PictureSolver::publish() {
  const Solution& solution = (job_->is_preview ? preview_ : full_).simulation->solution();
  if (!picture_) picture_.emplace();
  picture_->goal = job_->goal;
  picture_->is_preview = job_->is_preview;
  job_->builder->finish(solution, *picture_);
  const LabelledKeys labels;
  picture_->warnings = gas_warnings(*job_->goal.settings, picture_->front ? picture_->front->max : 0);
  // Every front starts in the first cell, so only one that lingers there is worth a warning.
  const Settings& settings = *solution.settings;
  const bool is_late = solution.time >= std::min(settings.end_time, settings.lifetime) / 2;
  if (picture_->first_cell && is_late && !job_->is_preview) {
    picture_->warnings.push_back(first_cell_warning(settings, *picture_->first_cell));
  }
  // A preview of an earlier run would keep its checkpoints.
  if (!job_->is_preview && preview_.made_for != job_->goal.settings) preview_ = {};

  // Small jobs are mostly overhead, and too short for a browser's clock.
  if (job_->size > 5e4) {
    double& cost = pass_cost_[job_->from_start ? 1 : 0];
    cost = std::lerp(cost, std::max(job_->spent, 0.05) / job_->size, 0.3);
  }
  job_.reset();
}

double PictureSolver::milliseconds_for(const Simulation& simulation, double time) const {
  const double passes = simulation.passes_to(time);
  return pass_cost_[is_from_start(passes) ? 1 : 0] * work_of(simulation, passes);
}

}  // namespace ionfront
