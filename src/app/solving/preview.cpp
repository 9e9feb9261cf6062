#include "preview.hpp"

#include "app/document/setup.hpp"

namespace ionfront {

Settings preview_of(Settings settings, double cells) {
  settings.scheme = Scheme::conservative;
  settings.step = 0;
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

}  // namespace ionfront
