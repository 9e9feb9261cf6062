#include "dusty_sphere.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace ionfront {

double rough_dust_absorption(double energy) {
  // The corners of Draine's (2003) curve, in eV and cm².
  constexpr std::array energies{13.6, 17.0, 26.0, 70.0, 1000.0, 2000.0};
  constexpr std::array values{1.75e-21, 2.8e-21, 1.0e-21, 5.1e-22, 6.4e-23, 2.1e-23};
  const double volts = energy / electron_volt;
  std::size_t i = 1;
  while (i + 1 < energies.size() && energies[i] < volts) ++i;
  const double along = std::log(volts / energies[i - 1]) / std::log(energies[i] / energies[i - 1]);
  return values[i - 1] * std::pow(values[i] / values[i - 1], along);
}

double grey_dust_absorption(std::span<const PhotonSample> samples, double column) {
  double least = 1;
  for (const PhotonSample& sample : samples) least = std::min(least, rough_dust_absorption(sample.energy));
  const double counted = std::max(column, 1e12);
  double passing = 0;  // over what the least would let through
  for (const PhotonSample& sample : samples)
    passing += sample.share * std::exp((least - rough_dust_absorption(sample.energy)) * counted);
  return least - std::log(passing) / counted;
}

double recombinations_felt(double depth) {
  if (depth < 0.01) return 1 - depth / 4;
  return 3 * (depth * (depth - 2) - 2 * std::expm1(-depth)) / (depth * depth * depth);
}

double dusty_radius_share(double depth) {
  double inside = 0;
  double outside = std::min(1.0, 200 / depth);
  for (int halving = 0; halving < 40; ++halving) {
    const double share = (inside + outside) / 2;
    const bool lit = share * share * share * recombinations_felt(depth * share) < std::exp(-depth * share);
    (lit ? inside : outside) = share;
  }
  return outside;
}

}  // namespace ionfront
