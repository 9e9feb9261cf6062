#include "waves.hpp"

#include <cmath>
#include <random>

namespace ionfront {

Waves::Waves(const Turbulence& turbulence) : mean_logarithm_(-turbulence.strength * turbulence.strength / 2) {
  // The standard fixes this generator's output, but not that of its distributions.
  std::mt19937 generator(turbulence.seed);
  const auto uniform = [&] { return (static_cast<double>(generator()) + 0.5) / 4294967296.0; };

  double variance = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const double harmonic = std::pow(8.0, (static_cast<double>(i) + uniform()) / count);
    const double azimuth = 2 * pi * uniform();
    const double latitude = std::asin(2 * uniform() - 1);
    waves_[i].wavenumber = (2 * pi * harmonic / turbulence.scale) * direction_of(azimuth, latitude);
    waves_[i].phase = 2 * pi * uniform();
    waves_[i].amplitude = 1 / std::cbrt(harmonic);  // k^(-5/3) in power, for waves evenly spaced in ln k
    variance += waves_[i].amplitude * waves_[i].amplitude / 2;
  }
  for (Wave& wave : waves_) wave.amplitude *= turbulence.strength / std::sqrt(variance);
}

void Waves::apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const {
  // cos(a + h) = 2 cos(h) cos(a) − cos(a − h) carries each wave from cell to cell.
  std::array<double, count> previous{};
  std::array<double, count> current{};
  std::array<double, count> factor{};
  for (std::size_t i = 0; i < count; ++i) {
    const double advance = dot(waves_[i].wavenumber, direction) * spacing;
    const double phase = waves_[i].phase + dot(waves_[i].wavenumber, start);
    previous[i] = waves_[i].amplitude * std::cos(phase - advance / 2);
    current[i] = waves_[i].amplitude * std::cos(phase + advance / 2);
    factor[i] = 2 * std::cos(advance);
  }
  for (double& value : contrast) {
    std::array<double, 4> sums{};  // independent, so that the additions overlap
    for (std::size_t i = 0; i < count; i += sums.size()) {
      for (std::size_t lane = 0; lane < sums.size(); ++lane) {
        const std::size_t wave = i + lane;
        const double now = current[wave];
        sums[lane] += now;
        current[wave] = factor[wave] * now - previous[wave];
        previous[wave] = now;
      }
    }
    value *= std::exp(mean_logarithm_ + sums[0] + sums[1] + sums[2] + sums[3]);
  }
}

}  // namespace ionfront
