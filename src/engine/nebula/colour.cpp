#include <numeric>

#include "../internal/physics/nebula/colour_matching.hpp"
#include "places.hpp"

namespace ionfront {

Bands cie_bands() {
  const auto primary = [](std::size_t i) -> Response {
    return [i](double wavelength) { return colour_matching(i, wavelength); };
  };
  return {{primary(0), primary(1), primary(2)}};
}

std::array<double, 3> linear_srgb(const std::array<double, 3>& xyz) {
  const auto [x, y, z] = xyz;
  return {3.2406 * x - 1.5372 * y - 0.4986 * z, -0.9689 * x + 1.8758 * y + 0.0415 * z,
          0.0557 * x - 0.2040 * y + 1.0570 * z};
}

std::array<double, 3> NebulaLight::in(const Bands& bands) const {
  std::array<double, 3> sums{};
  for (std::size_t band = 0; band < sums.size(); ++band) {
    const std::vector<double> weights = place_weights(bands, band);
    const double* const of_continuum = &weights[spectral_lines().size()];
    sums[band] = std::inner_product(lines.begin(), lines.end(), weights.begin(), 0.0) +
                 std::inner_product(continuum.begin(), continuum.end(), of_continuum, 0.0);
  }
  return sums;
}

std::array<double, 2> NebulaLight::chromaticity() const {
  const auto [x, y, z] = in(cie_bands());
  const double sum = x + y + z;
  return sum > 0 ? std::array{x / sum, y / sum} : std::array{0.0, 0.0};
}

}  // namespace ionfront
