#include "waves.hpp"

#include <algorithm>
#include <cmath>
#include <random>

namespace ionfront {
namespace {

struct WaveSpectrum {
  double longest;        // wavelength
  double last_harmonic;  // the waves are evenly spaced in ln k, from the first harmonic to this
  double (*amplitude_of)(double harmonic);
  double deviation;  // of their sum
};

void draw_waves(std::uint32_t seed, const WaveSpectrum& spectrum, std::span<PlaneWave> waves) {
  // The standard fixes this generator's output, but not that of its distributions.
  std::mt19937 generator(seed);
  const auto uniform = [&] { return (static_cast<double>(generator()) + 0.5) / 4294967296.0; };

  double variance = 0;
  for (std::size_t i = 0; i < waves.size(); ++i) {
    const double harmonic = std::pow(spectrum.last_harmonic,
                                     (static_cast<double>(i) + uniform()) / static_cast<double>(waves.size()));
    const double azimuth = 2 * pi * uniform();
    const double latitude = std::asin(2 * uniform() - 1);
    waves[i].wavenumber = (2 * pi * harmonic / spectrum.longest) * direction_of(azimuth, latitude);
    waves[i].phase = 2 * pi * uniform();
    waves[i].amplitude = spectrum.amplitude_of(harmonic);
    variance += waves[i].amplitude * waves[i].amplitude / 2;
  }
  for (PlaneWave& wave : waves) wave.amplitude *= spectrum.deviation / std::sqrt(variance);
}

/// Carries Waves::count waves from cell to cell along a line, by cos(a + h) = 2 cos(h) cos(a) − cos(a − h).
class WavesOnLine {
 public:
  WavesOnLine(const PlaneWave* waves, Vector3 start, Vector3 direction, double spacing) {
    for (std::size_t i = 0; i < Waves::count; ++i) {
      const double advance = dot(waves[i].wavenumber, direction) * spacing;
      const double phase = waves[i].phase + dot(waves[i].wavenumber, start);
      previous_[i] = waves[i].amplitude * std::cos(phase - advance / 2);
      current_[i] = waves[i].amplitude * std::cos(phase + advance / 2);
      factor_[i] = 2 * std::cos(advance);
    }
  }

  /// `base` and the waves at the next cell's centre.
  double next_sum(double base) {
    std::array<double, 4> sums{};  // independent, so that the additions overlap
    for (std::size_t i = 0; i < Waves::count; i += sums.size()) {
      for (std::size_t lane = 0; lane < sums.size(); ++lane) {
        const std::size_t wave = i + lane;
        const double now = current_[wave];
        sums[lane] += now;
        current_[wave] = factor_[wave] * now - previous_[wave];
        previous_[wave] = now;
      }
    }
    return base + sums[0] + sums[1] + sums[2] + sums[3];
  }

 private:
  std::array<double, Waves::count> previous_{};
  std::array<double, Waves::count> current_{};
  std::array<double, Waves::count> factor_{};
};

/// From 0 where `distance` is 0, to 1 where it is `length`.
double faded_in(double distance, double length) {
  if (distance <= 0 || distance >= length) return distance <= 0 ? 0 : 1;
  const double share = distance / length;
  return share * share * (3 - 2 * share);
}

}  // namespace

Waves::Waves(const Turbulence& turbulence) : mean_logarithm_(-turbulence.strength * turbulence.strength / 2) {
  const auto kolmogorov = [](double harmonic) { return 1 / std::cbrt(harmonic); };  // k^(-5/3) in power
  draw_waves(turbulence.seed, {turbulence.scale, 8, kolmogorov, turbulence.strength}, waves_);
}

void Waves::apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const {
  WavesOnLine line(waves_.data(), start, direction, spacing);
  for (double& value : contrast) value *= std::exp(line.next_sum(mean_logarithm_));
}

FilamentWaves::FilamentWaves(const Turbulence& turbulence)
    : filaments_(turbulence.filaments.value_or(Filaments{})) {
  // A gentler slope breaks the threads into fluff.
  const WaveSpectrum spectrum{turbulence.scale, 64, [](double harmonic) { return std::pow(harmonic, -0.8); },
                              1};
  draw_waves(turbulence.seed, spectrum, fields_[0]);
  draw_waves(turbulence.seed + 50, spectrum, fields_[1]);
}

double FilamentWaves::peak_logarithm(double radius) const {
  return std::log(filaments_.contrast) * faded_in(radius - filaments_.inner, filaments_.fade_in) *
         faded_in(filaments_.outer - radius, filaments_.fade_out);
}

void FilamentWaves::apply(Vector3 start, Vector3 direction, double spacing, std::span<double> contrast) const {
  std::vector<double> squares(contrast.size());
  for (const Field& field : fields_) {
    WavesOnLine longer(field.data(), start, direction, spacing);
    WavesOnLine shorter(&field[Waves::count], start, direction, spacing);
    for (double& square : squares) {
      const double widths = shorter.next_sum(longer.next_sum(0)) / filaments_.thickness;
      square += widths * widths;
    }
  }
  for (std::size_t cell = 0; cell < contrast.size(); ++cell) {
    const double radius = length(start + (static_cast<double>(cell) + 0.5) * spacing * direction);
    contrast[cell] *= std::exp(peak_logarithm(radius) * std::exp(-squares[cell]));
  }
}

}  // namespace ionfront
