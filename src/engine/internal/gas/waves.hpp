// Turbulence and filaments from sums of random plane waves: the same at every resolution and on every platform.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "features.hpp"

namespace ionfront {

struct PlaneWave {
  Vector3 wavenumber;
  double phase = 0;
  double amplitude = 0;
};

class Waves {
 public:
  static constexpr std::size_t count = 48;

  explicit Waves(const Turbulence& turbulence);

  /// Multiplies `contrast` by the field at the centres of cells of width `spacing` along a line.
  void apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const;

  /// From the origin.
  void apply(Vector3 direction, double spacing, std::span<double> contrast) const {
    apply({}, direction, spacing, contrast);
  }

  /// The logarithm of the contrast is the sum of these two.
  std::span<const PlaneWave> waves() const { return waves_; }
  double mean_logarithm() const { return mean_logarithm_; }

 private:
  std::array<PlaneWave, count> waves_;
  double mean_logarithm_;
};

class FilamentWaves {
 public:
  using Field = std::array<PlaneWave, 2 * Waves::count>;

  /// It must have filaments.
  explicit FilamentWaves(const Turbulence& turbulence);

  /// As Waves::apply().
  void apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const;

  const std::array<Field, 2>& fields() const { return fields_; }
  double thickness() const { return filaments_.thickness; }

  /// Of the contrast in the middle of a thread, at that distance from the origin.
  double peak_logarithm(double radius) const;

 private:
  Filaments filaments_;
  std::array<Field, 2> fields_;
};

}  // namespace ionfront
