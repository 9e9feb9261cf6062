// Samples the gas on a large grid many times faster than FeatureSampler, and within a thousandth of it.
#pragma once

#include "../../gas/nebula/logarithm_lanes.hpp"
#include "../../gas/sampler.hpp"
#include "../state/field.hpp"

namespace ionfront {

class QuickSampler {
 public:
  QuickSampler(const std::vector<Feature>& features, const Grid& grid);

  /// Fills grid.radial × tile_width contrasts, laid out as Field::tile(). Rays past the grid's last get zeros.
  void sample_tile(int tile, float* contrast) const;

 private:
  void add_filaments(const Turbulence& turbulence);
  void add_other_shapes(int ray, float* logarithms) const;

  Grid grid_;
  std::vector<float> shell_logarithms_;  // of all that depends only on the radius
  CellFeatures in_lanes_;
  std::optional<FeatureSampler> other_shapes_;
};

}  // namespace ionfront
