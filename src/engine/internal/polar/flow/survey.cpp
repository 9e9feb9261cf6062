#include "survey.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../../model/light_travel.hpp"
#include "pressure.hpp"

namespace ionfront {
namespace {

constexpr double courant_number = 0.8;
constexpr double innermost_width = 2.0 / 3;  // the first cell's volume over the mean area of its faces

RayIons ions_on_rays(const Settings& settings, int tile, const State& state) {
  const float* fractions = state.fractions.tile(tile);
  const float* contrast = state.flow.contrast.tile(tile);
  RayIons ions{};
  for (int shell = 0; shell < state.reach[static_cast<std::size_t>(tile)]; ++shell) {
    const double atoms = settings.density * settings.grid.shell_area(shell) * settings.grid.cell_width();
    for (double& sum : ions) sum += atoms * *contrast++ * unpack_ionised(*fractions++);
  }
  return ions;
}

/// The greatest of (speed + speed of sound) / width, in flow_speed_unit for each radial cell width.
float fastest_crossing(const Settings& settings, int tile, const State& state) {
  const Grid& grid = settings.grid;
  const GasLaw law(settings);
  const auto narrowest = static_cast<float>(least_sideways_width(grid));
  float fastest = 0;
  for (int ray = tile * tile_width; ray < tile * tile_width + rays_in_tile(grid, tile); ++ray) {
    const std::array<double, 3> angles{0, std::cos(grid.latitude(ray)) * 2 * pi / grid.azimuthal,
                                       2.0 / grid.polar};
    for (int shell = 0; shell < grid.radial; ++shell) {
      const std::size_t cell = state.fractions.index(shell, ray);
      const float sound = std::sqrt(law.gamma() * law.warmth(state, cell));
      const auto consider = [&](Axis axis, float width) {
        const float speed = std::abs(state.flow.velocity[axis][cell]) * float{1 / flow_speed_unit} + sound;
        if (speed > fastest * width) fastest = speed / width;
      };
      const auto width_along = [&](Axis axis) {
        return std::max(static_cast<float>((shell + 0.5) * angles[axis]), narrowest);
      };
      consider(radially, shell == 0 ? float{innermost_width} : 1);
      if (grid.azimuthal > 1) consider(in_azimuth, width_along(in_azimuth));
      if (grid.polar > 1) consider(in_latitude, width_along(in_latitude));
    }
  }
  return fastest;
}

}  // namespace

RayIons survey_before_light(const Settings& settings, int tile, State& state) {
  int& reach = state.reach[static_cast<std::size_t>(tile)];
  const float* fractions = state.fractions.tile(tile);
  for (int cell = settings.grid.radial * tile_width - 1; cell >= reach * tile_width; --cell) {
    if (fractions[cell] != 0) reach = cell / tile_width + 1;
  }
  return ions_on_rays(settings, tile, state);
}

void survey_after_light(const Settings& settings, const Step& step, int tile, const RayIons& before,
                        State& state) {
  state.flow.crossing_rate[static_cast<std::size_t>(tile)] = fastest_crossing(settings, tile, state);
  // A sliver of a step would give mostly rounding, so the last step's rate stands.
  const double duration = std::min(step.end, step.now) - step.start;
  if (step.index == 0 || duration <= (step.index == 1 ? 0 : (step.end - step.start) / 2)) return;
  const RayIons after = ions_on_rays(settings, tile, state);
  for (std::size_t lane = 0; lane < static_cast<std::size_t>(rays_in_tile(settings.grid, tile)); ++lane) {
    state.flow.ionising_rate[static_cast<std::size_t>(tile) * tile_width + lane] =
        (after[lane] - before[lane]) / duration;
  }
}

double stable_step(const Settings& settings, const GasFlow& flow, double time) {
  if (flow.crossing_rate.empty()) return std::numeric_limits<double>::infinity();
  double rate = flow_speed_unit * *std::max_element(flow.crossing_rate.begin(), flow.crossing_rate.end());
  // The light may be about to heat gas that is still cold.
  if (time < settings.lifetime) rate = std::max(rate, ionised_sound_speed(settings));
  return courant_number * settings.grid.cell_width() * epoch_at(settings, time).scale_factor / rate;
}

// Even gas expands at about the speed of sound, and gas that streams off a cloud at two or three times that.
double typical_stable_step(const Settings& settings) {
  const Grid& grid = settings.grid;
  double sound = ionised_sound_speed(settings);
  if (settings.temperature_mode != TemperatureMode::fixed) {
    const double heated = settings.temperature_mode == TemperatureMode::evolving ? 3 : 1;
    sound *= std::sqrt(std::max(heated, settings.temperature / ionised_phase_temperature));
  }
  const double narrowest = grid.rays() > 1 ? least_sideways_width(grid) : innermost_width;
  const double mach = settings.features.empty() ? 0.1 : 2;
  return courant_number * narrowest * grid.cell_width() / (sound * (1 + mach));
}

}  // namespace ionfront
