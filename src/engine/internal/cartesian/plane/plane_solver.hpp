// A run in the plane that can be asked for any time. Whole steps are kept and built on; a part-step is not.
#pragma once

#include "plane_publisher.hpp"

namespace ionfront {

/// PlaneSimulation describes its members. The work that it has planned points into it, so it cannot move.
class PlaneSolver {
 public:
  PlaneSolver(Settings settings, Effort effort, std::shared_ptr<const std::vector<float>> contrast);
  PlaneSolver(const PlaneSolver&) = delete;
  PlaneSolver& operator=(const PlaneSolver&) = delete;

  void seek(double time);
  bool work(std::size_t cells);
  bool ready() const { return task_ == Task::none; }
  double progress() const;
  double passes_to(double time) const;
  double cost_per_cell() const;

  const PlaneScene& scene() const { return scene_; }
  const SquareSolution& solution() const { return solution_; }

 private:
  enum class Task { sampling, rewinding, whole_step, part_step, choosing, publishing, none };

  bool can_go_on_to(double time) const;
  void choose_next_task();
  void publish(const PlaneState& state);

  PlaneScene scene_;
  PlaneSchedule schedule_;
  std::unique_ptr<PlaneStepper> stepper_;
  PlanePublisher publisher_;
  SquareSolution solution_;

  PlaneState kept_;  // at the start of `next_`
  bool kept_for_show_ = false;
  PlaneState ahead_;
  PlaneStep next_;

  Agenda agenda_;
  Task task_ = Task::sampling;
  double work_in_task_ = 0;
  double steps_at_seek_ = 0;
};

}  // namespace ionfront
