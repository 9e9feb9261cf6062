// Turns features into a density contrast for each cell, taken at the cell's centre.
#pragma once

#include <span>
#include <vector>

#include "../field.hpp"
#include "features.hpp"
#include "waves.hpp"

namespace ionfront {

class GasSampler {
 public:
  explicit GasSampler(std::vector<Feature> features);

  /// Fills `contrast` for cells of width `spacing` from the source along the unit vector `direction`.
  void sample(Vector3 direction, double spacing, std::span<double> contrast) const;

  /// Fills one ray of `field` with the gas along `direction`.
  void sample(Vector3 direction, const Grid& grid, int ray, Field& field) const;

 private:
  std::vector<Feature> features_;
  std::vector<Waves> waves_;  // one for each turbulence feature
};

}  // namespace ionfront
