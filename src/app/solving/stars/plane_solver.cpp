#include "app/solving/solver.hpp"
#include "scenario/square/square_warnings.hpp"

namespace ionfront {
namespace {

class PlaneSolver final : public Solver {
 public:
  PlaneSolver(Settings settings, Effort effort, const PlaneSolver* same_gas)
      : simulation_(std::move(settings), effort,
                    same_gas != nullptr ? same_gas->simulation_.contrast() : nullptr) {}

  const Settings& settings() const override { return simulation_.settings(); }
  void seek(double time) override { simulation_.seek(time); }
  bool work(std::size_t cells) override { return simulation_.work(cells); }
  double progress() const override { return simulation_.progress(); }
  double passes_to(double time) const override { return simulation_.passes_to(time); }
  double cost_per_cell() const override { return simulation_.cost_per_cell(); }
  bool has_solved(double time) const override { return simulation_.ready() && solution().time == time; }

  void finish(const Settings& wanted, Picture& picture) override {
    draw_square_cells(std::make_shared<const SquareSolution>(solution()), picture);
    picture.light_speed_error = light_speed_error(solution());
    picture.warnings = gas_warnings(wanted, picture.extent);
    // Every front starts in its star's own cell, so only one that lingers there is worth a warning.
    const auto is_young = [&](const PlacedStar& star) {
      const double age = solution().time - star.birth;
      return age >= 0 && age < std::min(wanted.end_time - star.birth, star.lifetime) / 2;
    };
    const bool is_late = std::none_of(wanted.stars.begin(), wanted.stars.end(), is_young);
    for (std::string& warning : star_warnings(solution(), is_late && !picture.is_preview))
      picture.warnings.push_back(std::move(warning));
  }

  Moment moment() const override {
    return {.time = solution().time, .ledger = solution().ledger, .bubbles = bubbles_of(solution())};
  }

 private:
  const SquareSolution& solution() const { return simulation_.solution(); }

  PlaneSimulation simulation_;
};

}  // namespace

std::unique_ptr<Solver> make_plane_solver(Settings settings, Effort effort, const Solver* same_gas) {
  return std::make_unique<PlaneSolver>(std::move(settings), effort, static_cast<const PlaneSolver*>(same_gas));
}

}  // namespace ionfront
