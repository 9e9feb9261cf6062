#include "preview.hpp"

#include <utility>

#include "app/document/setup.hpp"
#include "engine/simulation.hpp"

namespace ionfront {

Settings with_long_steps(Settings settings) {
  settings.scheme = Scheme::conservative;
  const double own_step = std::exchange(settings.step, 0);
  const bool takes_steps = own_step > 0 && geometry_of(settings) == Geometry::polar && !couples_cells(settings);
  if (takes_steps && settings.end_time / own_step + 1 < estimated_steps(settings)) settings.step = own_step;
  return settings;
}

Settings preview_of(Settings settings, double cells) {
  settings = with_long_steps(std::move(settings));
  Grid& grid = settings.grid;
  if (geometry_of(settings) == Geometry::plane) {
    // Effort::preview does a quarter of the work on each cell. Few sizes mean that the gas is seldom sampled
    // again.
    while (grid.radial > 32 && padded_cells(settings) > 4 * cells) grid.radial = grid.radial * 3 / 4;
    return settings;
  }
  // Thinning the finest direction first keeps cells roughly square. Below these the picture means little.
  const int least_radial = 32;
  const int least_azimuthal = grid.polar > 1 ? 16 : 48;
  const int least_polar = 7;
  while (padded_cells(settings) > cells) {
    const double radial = static_cast<double>(grid.radial) / least_radial;
    const double azimuthal = static_cast<double>(grid.azimuthal) / least_azimuthal;
    const double polar = static_cast<double>(grid.polar) / least_polar;
    const double finest = std::max({radial, azimuthal, polar});
    if (finest <= 1) break;
    if (finest == radial) {
      grid.radial = grid.radial * 4 / 5;
    } else if (finest == azimuthal) {
      grid.azimuthal = grid.azimuthal / 5 * 4;
    } else {
      grid.polar = (grid.polar * 4 / 5) | 1;  // odd, so that a ray lies on the equator
    }
  }
  return settings;
}

Settings nebula_preview_of(Settings settings, double cells) {
  const double scale = std::cbrt(cells / (24 * 88 * 46));
  Grid& grid = settings.grid;
  grid.radial = std::min(grid.radial, std::max(static_cast<int>(24 * scale), 16));
  grid.azimuthal = std::min(grid.azimuthal, 4 * static_cast<int>(std::lround(22 * scale)));
  grid.polar = std::min(grid.polar, static_cast<int>(46 * scale) | 1);
  return with_long_steps(std::move(settings));
}

bool is_deep_nebula(const Settings& settings) {
  return settings.grid.polar > 1 && (settings.abundances.any() || settings.dust > 0);
}

bool is_large_nebula(const Settings& settings, bool in_telescope) {
  const Grid& grid = settings.grid;
  return (in_telescope || is_deep_nebula(settings)) && std::min(grid.azimuthal, grid.polar) >= 16 &&
         grid.cells() > 60'000;
}

bool lacks_depth(const Settings& settings) {
  const Grid& grid = settings.grid;
  const auto needs_depth = [&](const Feature& feature) {
    // A sector is the same at every latitude.
    if (const auto* sector = std::get_if<Sector>(&feature))
      return grid.azimuthal < 4 && (sector->width < 2 * pi * (1 - 1e-12) || sector->edge != Edge::sharp);
    return !std::holds_alternative<PowerLaw>(feature);
  };
  return std::min(grid.azimuthal, grid.polar) < 4 &&
         std::any_of(settings.features.begin(), settings.features.end(), needs_depth);
}

}  // namespace ionfront
