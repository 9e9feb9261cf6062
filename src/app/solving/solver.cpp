#include "solver.hpp"

#include "scenario/first_cell.hpp"
#include "scenario/warnings.hpp"

namespace ionfront {
namespace {

class PolarSolver final : public Solver {
 public:
  PolarSolver(Settings settings, const PolarSolver* same_gas)
      : simulation_(std::move(settings), same_gas != nullptr ? same_gas->simulation_.contrast() : nullptr) {}

  const Settings& settings() const override { return simulation_.settings(); }
  bool work(std::size_t cells) override { return simulation_.work(cells); }
  double progress() const override { return simulation_.progress(); }
  double passes_to(double time) const override { return simulation_.passes_to(time); }
  double cost_per_cell() const override { return simulation_.cost_per_cell(); }
  bool has_solved(double time) const override { return simulation_.ready() && solution().time == time; }
  const Solution* polar_solution() const override { return &solution(); }

  void seek(double time) override {
    simulation_.seek(time);
    builder_.reset();
  }

  bool draw(const ImageRequest& request, std::size_t cells) override {
    if (!builder_) builder_.emplace(request, settings());
    return builder_->add(solution(), cells);
  }

  void finish(const Settings& wanted, Picture& picture) override {
    builder_->finish(solution(), picture);
    builder_.reset();
    picture.warnings = gas_warnings(wanted, picture.extent);
    // Every front starts in the first cell, so only one that lingers there is worth a warning.
    const bool is_late = solution().time >= std::min(wanted.end_time, wanted.lifetime) / 2;
    if (picture.first_cell && is_late && !picture.is_preview)
      picture.warnings.push_back(first_cell_warning(wanted, *picture.first_cell));
  }

  Moment moment() const override {
    return {solution().time, bubble_of(solution()), front_spread(solution(), extent_threshold),
            solution().state.ledger, first_cell_fronts(solution())};
  }

 private:
  const Solution& solution() const { return simulation_.solution(); }

  Simulation simulation_;
  std::optional<PictureBuilder> builder_;
};

}  // namespace

std::unique_ptr<Solver> make_solver(Settings settings, Effort effort, const Solver* before) {
  const bool same_gas = before != nullptr && geometry_of(before->settings()) == geometry_of(settings) &&
                        before->settings().grid == settings.grid &&
                        before->settings().features == settings.features;
  if (!same_gas) before = nullptr;
  if (geometry_of(settings) == Geometry::plane) return make_plane_solver(std::move(settings), effort, before);
  return std::make_unique<PolarSolver>(std::move(settings), static_cast<const PolarSolver*>(before));
}

}  // namespace ionfront
