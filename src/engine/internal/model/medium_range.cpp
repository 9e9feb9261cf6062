#include "medium_range.hpp"

#include <algorithm>

namespace ionfront {
namespace {

// A float spans 1e-38 to 3e38. The rest is left for features, scattering and short steps.
constexpr double greatest_cell_depth = 1e18;
constexpr double least_dose = 1e-24;

}  // namespace

std::optional<OutOfRange> find_out_of_range(const Settings& settings) {
  if (is_plain_hydrogen(settings) || settings.scheme == Scheme::paper) return std::nullopt;
  const Grid& grid = settings.grid;
  const double depth = settings.cross_section * settings.density * grid.cell_width();
  if (depth > greatest_cell_depth) return OutOfRange{MediumNumber::cell_depth, depth, greatest_cell_depth};
  const double quanta = settings.photon_rate * std::min(settings.end_time, settings.lifetime);
  const double on_the_grid = settings.density * grid.area_between(0, grid.radial) * grid.radius;
  const double dose = medium_yield(settings) * quanta / on_the_grid;
  if (dose < least_dose) return OutOfRange{MediumNumber::dose, dose, least_dose};
  return std::nullopt;
}

}  // namespace ionfront
