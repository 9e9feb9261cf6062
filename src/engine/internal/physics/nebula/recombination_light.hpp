// The lines and the continuum of hydrogen and helium, in case B. Temperatures are in K, and wavelengths in Å.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "../atomic_rates.hpp"

namespace ionfront {

/// Hydrogen's lines are fitted between these.
inline constexpr double coldest_line_fit = 3000;
inline constexpr double hottest_line_fit = 30000;

/// Electrons /cm³. The fits are for 100, and are known to hold to the order of 1e4.
inline constexpr double densest_line_fit = 3e4;

struct RecombinationLine {
  Absorber emitter = h_i;  // what the recombination makes
  double wavelength = 0;
  double at_10000_k = 0;  // erg cm³/s
  double slope = 0;       // of its logarithm against the temperature's
  double curvature = 0;
  double coldest = 0;  // beyond these it goes on as a power law
  double hottest = 0;

  /// erg cm³/s: times the densities of electrons and of the recombining ion, it is the power for each cm³.
  double coefficient(double temperature) const;
};

inline constexpr std::array<std::string_view, 3> absorber_names{"H I", "He I", "He II"};

std::span<const RecombinationLine> recombination_lines();

/// Likewise, for the recombinations that do not end in two photons from the 2s level.
double lyman_alpha_coefficient(double temperature);

/// Where the continuum is known. It is linear between them.
std::span<const double> continuum_wavelengths();

/// Hydrogen's free-bound, free-free and two-photon light at each of those, in erg cm³/s for each Å.
std::vector<double> continuum_coefficients(double temperature);

}  // namespace ionfront
