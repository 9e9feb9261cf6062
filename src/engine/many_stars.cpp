#include "many_stars.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "internal/cartesian/plane/plane_solver.hpp"

namespace ionfront {

class PlaneSimulation::Solver : public PlaneSolver {
 public:
  using PlaneSolver::PlaneSolver;
};

PlaneSimulation::PlaneSimulation(Settings settings, Effort effort,
                                 std::shared_ptr<const std::vector<float>> contrast) {
  check(settings);
  if (geometry_of(settings) != Geometry::plane)
    throw std::invalid_argument("ionfront::PlaneSimulation: the settings have no stars");
  if (contrast && contrast->size() != square_grid_of(settings).cells())
    throw std::invalid_argument("ionfront::PlaneSimulation: the contrast was made for another grid");
  solver_ = std::make_unique<Solver>(std::move(settings), effort, std::move(contrast));
}

PlaneSimulation::PlaneSimulation(PlaneSimulation&& other) noexcept = default;
PlaneSimulation& PlaneSimulation::operator=(PlaneSimulation&& other) noexcept = default;
PlaneSimulation::~PlaneSimulation() = default;

const Settings& PlaneSimulation::settings() const { return *solver_->scene().settings; }

const std::shared_ptr<const std::vector<float>>& PlaneSimulation::contrast() const {
  return solver_->scene().contrast;
}

void PlaneSimulation::seek(double time) {
  if (!std::isfinite(time) || time < 0)
    throw std::invalid_argument("ionfront::PlaneSimulation: the time must be finite and not negative");
  solver_->seek(time);
}

bool PlaneSimulation::work(std::size_t cells) { return solver_->work(cells); }
bool PlaneSimulation::ready() const { return solver_->ready(); }
double PlaneSimulation::progress() const { return solver_->progress(); }
double PlaneSimulation::passes_to(double time) const { return solver_->passes_to(time); }
double PlaneSimulation::cost_per_cell() const { return solver_->cost_per_cell(); }
const SquareSolution& PlaneSimulation::solution() const { return solver_->solution(); }

const SquareSolution& PlaneSimulation::run_to(double time) {
  seek(time);
  while (!work(std::size_t{1} << 24)) {
  }
  return solution();
}

}  // namespace ionfront
