#include "measure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "internal/model/light_travel.hpp"
#include "internal/polar/flow/pressure.hpp"

namespace ionfront {
namespace {

float fraction_in(const RayCell& cell, Front front) {
  if (front == Front::h_ii) return unpack_ionised(cell.fractions);
  return cell.he_iii + (front == Front::he_ii ? cell.he_ii : 0);
}

std::optional<double> front_in_own_cells(const Solution& solution, int ray, Front front, double level) {
  const RayCells& cells = solution.state.rays[static_cast<std::size_t>(ray)];
  for (std::size_t i = cells.size() - 1; i > 0; --i) {
    const double inner = fraction_in(cells[i - 1], front);
    const double outer = fraction_in(cells[i], front);
    if (inner < level || outer >= level) continue;
    // A cell far wider than its neighbour is even right up to their edge.
    const double behind = std::min(cells[i - 1].width(), 2 * cells[i].width()) / 2;
    const double ahead = std::min(cells[i].width(), 2 * cells[i - 1].width()) / 2;
    const double place = cells[i].inner + std::lerp(-behind, ahead, (inner - level) / (inner - outer));
    return std::min(place * solution.grid().cell_width(), light_horizon(solution, level));
  }
  return std::nullopt;
}

}  // namespace

double light_horizon(const Solution& solution, double level) {
  const Settings& settings = *solution.settings;
  const bool made_by_light = settings.finite_light_speed && settings.initial_ionised_fraction < level;
  return made_by_light ? first_light_radius(epoch_at(settings, solution.time), signal_speed(settings))
                       : std::numeric_limits<double>::infinity();
}

float fraction_behind(const State& state, Front front, int shell, int ray) {
  if (front == Front::h_ii) return state.ionised_fraction(shell, ray);
  return state.he_iii_fraction(shell, ray) + (front == Front::he_ii ? state.he_ii_fraction(shell, ray) : 0);
}

std::optional<double> front_radius(const Solution& solution, int ray, double level) {
  return front_radius(solution, ray, Front::h_ii, level);
}

std::optional<double> front_radius(const Solution& solution, int ray, Front front, double level) {
  const Grid& grid = solution.grid();
  if (!solution.state.rays.empty()) return front_in_own_cells(solution, ray, front, level);
  const int outermost =
      std::min(solution.state.reach[static_cast<std::size_t>(ray / tile_width)], grid.radial - 1);
  double outer = fraction_behind(solution.state, front, outermost, ray);
  for (int shell = outermost - 1; shell >= 0; --shell) {
    const double inner = fraction_behind(solution.state, front, shell, ray);
    if (inner >= level && outer < level) {
      const double radius = grid.centre(shell) + grid.cell_width() * (inner - level) / (inner - outer);
      return std::min(radius, light_horizon(solution, level));
    }
    outer = inner;
  }
  return std::nullopt;
}

std::optional<Spread> front_spread(const Solution& solution, double level) {
  return front_spread(solution, Front::h_ii, level);
}

std::optional<Spread> front_spread(const Solution& solution, Front front, double level) {
  Spread spread{std::numeric_limits<double>::infinity(), 0, 0};
  int found = 0;
  for (int ray = 0; ray < solution.grid().rays(); ++ray) {
    if (const auto radius = front_radius(solution, ray, front, level)) {
      spread = {std::min(spread.min, *radius), spread.mean + *radius, std::max(spread.max, *radius)};
      ++found;
    }
  }
  if (found == 0) return std::nullopt;
  spread.mean = std::clamp(spread.mean / found, spread.min, spread.max);
  return spread;
}

std::optional<double> first_cell_around_front(const Solution& solution, int ray) {
  const Grid& grid = solution.grid();
  const State& state = solution.state;
  if (solution.time == 0 || state.ionised_fraction(grid.radial - 1, ray) >= 0.5) return std::nullopt;
  const RayCells* own = state.rays.empty() ? nullptr : &state.rays[static_cast<std::size_t>(ray)];
  const auto ionised = [&](int cell) -> double {
    return own != nullptr ? fraction_in((*own)[static_cast<std::size_t>(cell)], Front::h_ii)
                          : state.ionised_fraction(cell, ray);
  };
  if (ionised(1) >= 0.5) return std::nullopt;
  const double width = grid.cell_width() * (own != nullptr ? own->front().width() : 1);
  // A sharp front would hold the new ions within this radius.
  const double gained = std::max(ionised(0) - solution.settings->initial_ionised_fraction, 0.0);
  const double radius = front_radius(solution, ray).value_or(width * std::pow(gained, 1.0 / grid.dimensions));
  return radius < width && !is_dark_at(solution, radius) ? std::optional(width) : std::nullopt;
}

std::optional<FirstCellFronts> first_cell_fronts(const Solution& solution) {
  FirstCellFronts fronts;
  for (int ray = 0; ray < solution.grid().rays(); ++ray) {
    if (const auto radius = first_cell_around_front(solution, ray))
      fronts = {fronts.rays + 1, std::max(fronts.radius, *radius)};
  }
  return fronts.rays > 0 ? std::optional(fronts) : std::nullopt;
}

bool is_dark_at(const Solution& solution, double radius) {
  return last_light_has_passed(*solution.settings, epoch_at(*solution.settings, solution.time), radius);
}

std::optional<FrontType> front_type(const Solution& solution, int ray) {
  const auto radius = solution.settings->gas_motion ? front_radius(solution, ray) : std::nullopt;
  if (!radius || is_dark_at(solution, *radius)) return std::nullopt;
  const Grid& grid = solution.grid();
  const double ahead = solution.density(grid.shell_at(*radius + grid.cell_width()), ray);
  const double area = 4 * pi * std::pow(*radius * solution.scale_factor, 2);
  const double speed = solution.state.flow.ionising_rate[static_cast<std::size_t>(ray)] / (area * ahead);
  return speed > 2 * ionised_sound_speed(*solution.settings) ? FrontType::r_type : FrontType::d_type;
}

double nuclei_on_grid(const Solution& solution) {
  const Grid& grid = solution.grid();
  double nuclei = 0;
  for (int ray = 0; ray < grid.rays(); ++ray) {
    for (int shell = 0; shell < grid.radial; ++shell) {
      nuclei += solution.contrast->at(shell, ray) * grid.cell_volume(shell);
    }
  }
  return nuclei * solution.settings->density;
}

int rays_past_edge(const Solution& solution) {
  const Grid& grid = solution.grid();
  const double threshold = std::max(0.5, solution.settings->initial_ionised_fraction);
  int count = 0;
  for (int ray = 0; ray < grid.rays(); ++ray) {
    if (solution.state.ionised_fraction(grid.radial - 1, ray) > threshold + 1e-6) ++count;
  }
  return count;
}

}  // namespace ionfront
