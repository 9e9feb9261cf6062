// Turbulence as a sum of random plane waves: the same field at every resolution and on every platform.
#pragma once

#include <array>
#include <span>

#include "features.hpp"

namespace ionfront {

class Waves {
 public:
  explicit Waves(const Turbulence& turbulence);

  /// Multiplies `contrast` by the field at the centres of cells of width `spacing` along a line.
  void apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const;

  /// From the origin.
  void apply(Vector3 direction, double spacing, std::span<double> contrast) const {
    apply({}, direction, spacing, contrast);
  }

 private:
  static constexpr std::size_t count = 48;
  struct Wave {
    Vector3 wavenumber;
    double phase = 0;
    double amplitude = 0;
  };
  std::array<Wave, count> waves_;
  double mean_logarithm_;
};

}  // namespace ionfront
