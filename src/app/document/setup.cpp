#include "setup.hpp"

#include "engine/many_stars.hpp"
#include "engine/simulation.hpp"
#include "scenario/limits.hpp"

namespace ionfront {

namespace {

/// In visits to cells, of a few nanoseconds each. Work cannot pause within a ray, so this bounds a frame.
double work_on_a_ray(const Settings& settings) {
  const Grid& grid = settings.grid;
  const double bins =
      settings.spectrum.shape == SpectrumShape::line ? 1 : std::max(settings.frequency_bins, 20);
  double visits = grid.radial * (bins + 4 * static_cast<double>(settings.features.size()));
  for (const Feature& feature : settings.features) {
    const auto* stroke = std::get_if<Stroke>(&feature);
    for (std::size_t i = 1; stroke != nullptr && i < stroke->points.size(); ++i) {
      const double reach = 2 * stroke->size + length(stroke->points[i] - stroke->points[i - 1]);
      visits += 1 + std::min(reach, grid.radius) / grid.cell_width();
    }
  }
  return std::ceil(visits);
}

}  // namespace

double padded_cells(const Settings& settings) {
  if (geometry_of(settings) != Geometry::polar) return static_cast<double>(square_grid_of(settings).cells());
  const Grid& grid = settings.grid;
  return static_cast<double>(tile_count(grid)) * tile_width * grid.radial;
}

double lights_out(const Settings& settings) {
  double last = settings.stars.empty() ? settings.lifetime : 0;
  for (const PlacedStar& star : settings.stars) last = std::max(last, star.birth + star.lifetime);
  return last;
}

Setup::Setup(Document given)
    : document(std::move(given)),
      settings(std::make_shared<const Settings>(resolve(document.scenario))),
      resolved(with_values_resolved(document.scenario, *settings).values),
      is_changed(document.differs_from_preset()) {
  if (settings->universe.enabled) {
    limits::cube_side_on_screen.check(settings->universe.cells, "universe.cells");
    return;
  }
  if (!settings->stars.empty()) {
    (is_plain_hydrogen(*settings) ? limits::plane_side_on_screen : limits::real_gas_plane_side_on_screen)
        .check(2 * settings->grid.radial, "grid.radial");
    return;
  }
  limits::cells_on_screen.check(padded_cells(*settings) * memory_weight(*settings), "grid");
  limits::ray_work_on_screen.check(work_on_a_ray(*settings), "grid.radial");
}

}  // namespace ionfront
