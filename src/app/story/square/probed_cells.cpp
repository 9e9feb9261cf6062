// The gas at the probe, on square cells.
#include "app/story/close_up.hpp"

namespace ionfront {
namespace {

/// What the stars would give with no gas in the way, /cm²/s.
double undimmed_flux(const SquareSolution& solution, Point place) {
  const double width = solution.grid.cell_width();
  double flux = 0;
  for (const PlacedStar& star : solution.settings->stars) {
    const double distance = std::max(std::hypot(place.x - star.x, place.y - star.y), width);
    if (still_shines(star, solution.time)) flux += star.photon_rate / (4 * pi * distance * distance);
  }
  return flux;
}

}  // namespace

ProbedGas probed_square_cells(const Experiment& experiment, const Picture& picture) {
  const Point place = experiment.probe_place(picture);
  const SquareSolution& solution = *picture.square;
  if (solution.settings->universe.enabled)
    return {.ionised = square_cell_value(picture, place, quantity("ionised"))};

  const SquareGrid& grid = solution.grid;
  const auto cell_beyond = [&](double cells) {
    const Point way = towards(experiment.view().number("view.probe"), cells * grid.cell_width());
    return grid.index(grid.cell_at(place.x + way.x), grid.cell_at(place.y + way.y));
  };
  ProbedGas gas;
  std::size_t inner = cell_beyond(0);
  std::size_t outer = inner;
  const bool follows_front =
      !experiment.view()["view.probe_radius"].is_number() && experiment.probed_front(picture);
  for (int half_cells = 1; half_cells <= 4 && follows_front && !gas.on_front; ++half_cells) {
    const std::size_t behind = cell_beyond(-0.5 * half_cells);
    const std::size_t ahead = cell_beyond(0.5 * half_cells);
    gas.on_front = solution.ionised_fraction(behind) >= 0.5F && solution.ionised_fraction(ahead) < 0.5F;
    if (gas.on_front) std::tie(inner, outer) = std::pair(behind, ahead);
  }
  const double fall = solution.ionised_fraction(inner) - solution.ionised_fraction(outer);
  const double blend = gas.on_front ? (solution.ionised_fraction(inner) - 0.5) / fall : 0;

  const double undimmed = undimmed_flux(solution, place);
  for (const auto& [cell, weight] : {std::pair(inner, 1 - blend), std::pair(outer, blend)}) {
    gas.ionised += weight * solution.ionised_fraction(cell);
    gas.splitting += weight * solution.ionisation_rate[cell] * solution.neutral_fraction(cell);
    gas.reforming += weight * cell_value(solution, cell, &Profile::recombination_rate) / solution.density(cell);
    if (undimmed > 0) gas.light += weight * std::min(solution.photon_flux[cell] / undimmed, 1.0);
  }
  if (std::max(gas.splitting, gas.reforming) * solution.settings->end_time < 1e-3)
    gas.splitting = gas.reforming = 0;
  return gas;
}

}  // namespace ionfront
