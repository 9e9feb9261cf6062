#include "universe_solver.hpp"

namespace ionfront {

std::unique_ptr<PictureSource> make_universe_solver() { return std::make_unique<UniverseSolver>(); }

bool UniverseSolver::reach(double time, const Budget& budget) {
  simulation_->seek(time);
  while (!simulation_->work(Budget::piece)) {
    if (budget.spent()) return false;
  }
  return true;
}

void UniverseSolver::work(const PictureGoal& goal, Mode /*mode*/, const Budget& budget) {
  if (made_for_ != goal.settings) simulation_.emplace(*goal.settings);
  made_for_ = goal.settings;
  if (!is_exact(goal)) {
    if (!reach(goal.time, budget)) return;
    picture_ = Picture{goal};
    draw_square_cells(std::make_shared<const SquareSolution>(simulation_->solution()), *picture_);
  }
  while (!simulation_->thomson_depth() && !budget.spent())
    reach(simulation_->step_times()[simulation_->history().size()], budget);
}

void UniverseSolver::keep_only(const std::shared_ptr<const Settings>& settings) {
  if (picture_ && picture_->goal.settings != settings) picture_.reset();
}

}  // namespace ionfront
