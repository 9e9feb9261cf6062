// Turns features into density contrasts at evenly spaced points of any line.
#pragma once

#include <span>
#include <vector>

#include "features.hpp"
#include "waves.hpp"

namespace ionfront {

class FeatureSampler {
 public:
  explicit FeatureSampler(std::vector<Feature> features);

  /// Fills `contrast` for cells of width `spacing` from the source along the unit vector `direction`.
  void sample(Vector3 direction, double spacing, std::span<double> contrast) const {
    sample({}, direction, spacing, contrast);
  }

  /// The same for cells that begin at `start`.
  void sample(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const;

  /// Multiplies `contrast` instead, and does not hold it within least_contrast and greatest_contrast.
  void multiply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const;

 private:
  std::vector<Feature> features_;
  std::vector<Waves> waves_;  // one for each turbulence feature
  std::vector<FilamentWaves> filaments_;
};

}  // namespace ionfront
