#include "plane_solver.hpp"

#include <algorithm>
#include <utility>

namespace ionfront {
namespace {

/// A time this close to the end of a step, relatively, is that end.
bool is_reached(double moment, double time) { return moment <= time * (1 + 1e-13); }

}  // namespace

PlaneSolver::PlaneSolver(Settings settings, Effort effort, std::shared_ptr<const std::vector<float>> contrast)
    : scene_(std::make_shared<const Settings>(std::move(settings)), std::move(contrast)),
      schedule_(*scene_.settings, effort),
      stepper_(is_plain_hydrogen(*scene_.settings) ? hydrogen_plane_stepper(scene_)
                                                   : real_gas_plane_stepper(scene_)),
      publisher_(scene_),
      solution_{.settings = scene_.settings,
                .grid = scene_.grid,
                .redshift = scene_.settings->redshift,
                .mean_density = scene_.settings->density} {
  scene_.plan_sampling(agenda_);
}

void PlaneSolver::seek(double time) {
  if (std::exchange(solution_.time, time) == time) return;
  steps_at_seek_ = can_go_on_to(time) ? schedule_.steps_until(next_.start) : 0;
  if (task_ == Task::sampling || task_ == Task::rewinding) return;
  if (task_ == Task::whole_step && is_reached(next_.end, time)) return;
  agenda_ = {};
  task_ = Task::choosing;
}

bool PlaneSolver::work(std::size_t cells) {
  const auto allowed = static_cast<std::size_t>(std::min(static_cast<double>(cells) * cost_per_cell(), 1e9));
  for (std::size_t done = 0; !ready() && (done == 0 || done < allowed);) {
    const std::size_t piece = agenda_.work(allowed - done);
    done += piece;
    work_in_task_ += static_cast<double>(piece);
    if (agenda_.empty()) choose_next_task();
  }
  return ready();
}

double PlaneSolver::progress() const {
  if (ready()) return 1;
  if (task_ == Task::sampling || task_ == Task::rewinding || !can_go_on_to(solution_.time)) return 0;
  // Publishing counts as one step.
  const double last = schedule_.steps_until(solution_.time);
  const double share =
      std::min(work_in_task_ / (cost_per_cell() * static_cast<double>(scene_.grid.cells())), 1.0);
  const double done = task_ == Task::publishing
                          ? last
                          : std::lerp(schedule_.steps_until(next_.start),
                                      schedule_.steps_until(std::min(next_.end, solution_.time)),
                                      task_ == Task::choosing ? 0 : share);
  return std::clamp((done - steps_at_seek_) / (last + 1 - steps_at_seek_), 0.0, 1.0);
}

double PlaneSolver::passes_to(double time) const {
  const double kept = can_go_on_to(time) ? schedule_.steps_until(next_.start) : 0;
  return std::max(schedule_.steps_until(time) - kept, 0.0) + (task_ == Task::sampling ? 2 : 1);
}

double PlaneSolver::cost_per_cell() const { return stepper_->cost_per_cell(); }

bool PlaneSolver::can_go_on_to(double time) const {
  return is_reached(next_.start, time) && (kept_for_show_ || !is_reached(time, next_.start));
}

void PlaneSolver::choose_next_task() {
  const double time = solution_.time;
  work_in_task_ = 0;
  if (task_ == Task::publishing) {
    task_ = Task::none;
    return;
  }
  if (task_ == Task::part_step) return publish(ahead_);
  if (task_ == Task::whole_step) {
    std::swap(kept_, ahead_);
    kept_for_show_ = next_.for_show;
    next_ = schedule_.step_from(next_.end, next_.index + 1);
  }

  if (task_ == Task::sampling || !can_go_on_to(time)) {
    task_ = Task::rewinding;
    kept_for_show_ = true;
    next_ = schedule_.step_from(0, 0);
    plan_initial_state(agenda_, scene_, kept_);
  } else if (is_reached(next_.end, time)) {
    task_ = Task::whole_step;
    next_.for_show = is_reached(time, next_.end);
    stepper_->plan(agenda_, next_, kept_, ahead_);
  } else if (is_reached(time, next_.start)) {
    publish(kept_);
  } else {
    task_ = Task::part_step;
    PlaneStep part = next_;
    part.end = time;
    part.for_show = true;
    stepper_->plan(agenda_, part, kept_, ahead_);
  }
}

void PlaneSolver::publish(const PlaneState& state) {
  task_ = Task::publishing;
  publisher_.plan(agenda_, state, solution_);
}

}  // namespace ionfront
