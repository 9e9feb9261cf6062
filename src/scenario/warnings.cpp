#include "warnings.hpp"

#include <algorithm>

#include "engine/measure.hpp"
#include "first_cell.hpp"
#include "text/catalogue.hpp"
#include "units.hpp"

namespace ionfront {
namespace {

/// The longest side of a cell at `distance`.
double cell_size(const Grid& grid, double distance) {
  const double polar = grid.polar > 1 ? 2 * distance / grid.polar : 0;
  return std::max({grid.cell_width(), 2 * pi * distance / grid.azimuthal, polar});
}

/// Whether a feature inside the grid is narrower than the cells, so that they may miss it.
bool is_unresolved(const Grid& grid, const Feature& feature) {
  const auto slips_through = [&](Vector3 centre, double size) {
    return length(centre) - size < grid.radius && 2 * size < cell_size(grid, length(centre));
  };
  if (const auto* cloud = std::get_if<Cloud>(&feature)) return slips_through(cloud->centre, cloud->size);
  if (const auto* stroke = std::get_if<Stroke>(&feature)) {
    return std::any_of(stroke->points.begin(), stroke->points.end(),
                       [&](Vector3 point) { return slips_through(point, stroke->size); });
  }
  if (const auto* sector = std::get_if<Sector>(&feature)) {
    return sector->inner < grid.radius &&
           (sector->outer - sector->inner < grid.cell_width() || sector->width * grid.azimuthal < 1.999 * pi);
  }
  if (const auto* turbulence = std::get_if<Turbulence>(&feature))
    return turbulence->scale < 4 * grid.cell_width();
  if (const auto* map = std::get_if<Map>(&feature)) return map->width < 2 * grid.cell_width();
  return std::get<PowerLaw>(feature).core < grid.cell_width() / 2;
}

}  // namespace

bool is_too_coarse(const Settings& settings) {
  return std::any_of(settings.features.begin(), settings.features.end(),
                     [&](const Feature& feature) { return is_unresolved(settings.grid, feature); });
}

std::vector<std::string> warnings(const Solution& solution) {
  std::vector<std::string> found;
  if (rays_past_edge(solution) > 0) {
    found.push_back(
        text("warning.past_edge", {{"radius", readable(solution.grid().radius, Dimension::length)}}));
  }
  if (const auto fronts = first_cell_fronts(solution))
    found.push_back(first_cell_warning(*solution.settings, *fronts));
  if (is_too_coarse(*solution.settings)) found.push_back(text("warning.coarse"));
  if (solution.time > solution.settings->lifetime) {
    const auto edge = front_spread(solution);
    if (edge && is_dark_at(solution, edge->mean)) found.push_back(text("warning.dark"));
  }
  return found;
}

}  // namespace ionfront
