#include "measure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ionfront {
namespace {

/// Whether light from the source is passing `radius` at the solution's time.
bool light_passing(const Solution& solution, double radius) {
  const Settings& settings = *solution.settings;
  const double sent = solution.time - (settings.finite_light_speed ? radius / light_speed : 0);
  // The paper scheme turns the light off everywhere at once.
  const double latest = settings.scheme == Scheme::paper ? solution.time : sent;
  return sent > 0 && latest <= settings.lifetime * (1 + 1e-12);
}

}  // namespace

double light_horizon(const Solution& solution, double level) {
  const Settings& settings = *solution.settings;
  const bool made_by_light = settings.finite_light_speed && settings.initial_ionised_fraction < level;
  return made_by_light ? light_speed * solution.time : std::numeric_limits<double>::infinity();
}

std::optional<double> front_radius(const Solution& solution, int ray, double level) {
  const Grid& grid = solution.grid();
  const int outermost =
      std::min(solution.state.reach[static_cast<std::size_t>(ray / tile_width)], grid.radial - 1);
  double outer = solution.state.ionised_fraction(outermost, ray);
  for (int shell = outermost - 1; shell >= 0; --shell) {
    const double inner = solution.state.ionised_fraction(shell, ray);
    if (inner >= level && outer < level) {
      const double radius = grid.centre(shell) + grid.cell_width() * (inner - level) / (inner - outer);
      return std::min(radius, light_horizon(solution, level));
    }
    outer = inner;
  }
  return std::nullopt;
}

std::optional<Spread> front_spread(const Solution& solution, double level) {
  Spread spread{std::numeric_limits<double>::infinity(), 0, 0};
  int found = 0;
  for (int ray = 0; ray < solution.grid().rays(); ++ray) {
    if (const auto radius = front_radius(solution, ray, level)) {
      spread = {std::min(spread.min, *radius), spread.mean + *radius, std::max(spread.max, *radius)};
      ++found;
    }
  }
  if (found == 0) return std::nullopt;
  spread.mean = std::clamp(spread.mean / found, spread.min, spread.max);
  return spread;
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

Profile ray_profile(const Solution& solution, int ray) {
  const Settings& settings = *solution.settings;
  const Grid& grid = settings.grid;
  Profile profile;
  double clearness = 1;
  for (int shell = 0; shell < grid.radial; ++shell) {
    const double ionised = solution.state.ionised_fraction(shell, ray);
    const double neutral = solution.state.neutral_fraction(shell, ray);
    const double density = solution.density(shell, ray);
    double flux = 0;
    if (clearness > 1e-30 && light_passing(solution, grid.centre(shell))) {
      const double depth = std::max(settings.cross_section * density * neutral * grid.cell_width(), 1e-30);
      const double absorbed = depth < 1e-4 ? depth * (1 - depth / 2) : -std::expm1(-depth);
      flux = settings.photon_rate * clearness * absorbed / (depth * grid.shell_area(shell));
      clearness *= depth < 1 ? 1 - absorbed : std::exp(-depth);
    }
    profile.radius.push_back(grid.centre(shell));
    profile.ionised_fraction.push_back(ionised);
    profile.neutral_fraction.push_back(neutral);
    profile.density.push_back(density);
    profile.temperature.push_back(settings.temperature);
    profile.photon_flux.push_back(flux);
    profile.recombination_rate.push_back(settings.recombination_coefficient * density * density * ionised *
                                         ionised);
  }
  return profile;
}

}  // namespace ionfront
