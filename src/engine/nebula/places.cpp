#include "places.hpp"

#include <cmath>

namespace ionfront {

std::vector<double> place_wavelengths() {
  std::vector<double> wavelengths;
  for (const SpectralLine& line : spectral_lines()) wavelengths.push_back(line.wavelength);
  for (const double wavelength : continuum_wavelengths()) wavelengths.push_back(wavelength);
  return wavelengths;
}

std::vector<double> place_weights(const Bands& bands, std::size_t band) {
  constexpr double longest_step = 5;  // Å
  const Response& response = bands.responses[band];
  std::vector<double> weights;
  for (const SpectralLine& line : spectral_lines()) weights.push_back(response(line.wavelength));
  const std::size_t first = weights.size();
  const std::span<const double> wavelengths = continuum_wavelengths();
  weights.resize(first + wavelengths.size());
  for (std::size_t i = 0; bands.has_continuum && i + 1 < wavelengths.size(); ++i) {
    const double gap = wavelengths[i + 1] - wavelengths[i];
    const auto steps = static_cast<int>(std::ceil(gap / longest_step));
    for (int step = 0; step < steps; ++step) {
      const double along = (step + 0.5) / steps;
      const double counted = response(wavelengths[i] + along * gap) * gap / steps;
      weights[first + i] += (1 - along) * counted;
      weights[first + i + 1] += along * counted;
    }
  }
  return weights;
}

NebulaLight light_from(const std::vector<double>& places) {
  const auto continuum = places.begin() + static_cast<std::ptrdiff_t>(spectral_lines().size());
  return {{places.begin(), continuum}, {continuum, places.end()}};
}

}  // namespace ionfront
