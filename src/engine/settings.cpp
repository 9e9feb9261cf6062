#include "settings.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

namespace ionfront {
namespace {

void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(std::string("ionfront::Settings: ") + rule);
}

bool positive(double value) { return std::isfinite(value) && value > 0; }

}  // namespace

void check(const Settings& settings) {
  require(positive(settings.photon_rate), "photon_rate must be positive");
  require(settings.lifetime > 0, "lifetime must be positive");
  require(positive(settings.cross_section), "cross_section must be positive");
  require(positive(settings.density), "density must be positive");
  require(settings.initial_ionised_fraction >= 0 && settings.initial_ionised_fraction <= 1,
          "initial_ionised_fraction must be from 0 to 1");
  require(positive(settings.recombination_coefficient), "recombination_coefficient must be positive");
  require(positive(settings.end_time), "end_time must be positive");
  require(settings.step == 0 || positive(settings.step), "step must be positive, or 0 for automatic steps");

  const Grid& grid = settings.grid;
  require(positive(grid.radius), "grid.radius must be positive");
  require(grid.radial >= 2 && grid.azimuthal >= 1 && grid.polar >= 1,
          "grid needs at least 2 radial cells, 1 azimuthal and 1 polar");
  require(static_cast<double>(grid.azimuthal) * grid.polar <= 1e9, "grid has more than 1e9 rays");
}

}  // namespace ionfront
