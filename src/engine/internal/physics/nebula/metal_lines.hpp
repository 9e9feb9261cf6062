// The lines that a metal's ion gives when electrons excite it, and so the heat that it takes from the gas.
#pragma once

#include <array>
#include <span>

#include "../metals.hpp"

namespace ionfront {

inline constexpr std::size_t most_levels = 7;

struct MetalLine {
  std::size_t upper = 0;  // levels count from 0
  std::size_t lower = 0;
  double wavelength = 0;  // Å
  double decay_rate = 0;  // /s
  double energy = 0;      // erg
};

/// Of one of metal_ions. Empty for those that have no levels within a nebula's reach.
std::span<const MetalLine> metal_lines(std::size_t ion);

/// One ion's levels at one temperature, K. Making it is the dearer part, so keep it for many densities.
class ExcitedIon {
 public:
  using Populations = std::array<double, most_levels>;

  ExcitedIon(std::size_t ion, double temperature);

  /// The share of the ions in each level, among so many electrons /cm³, which must be more than none.
  Populations populations(double electrons) const;

  /// erg cm³/s: times the densities of electrons and of the ion, it is the power of all its lines for each cm³.
  double cooling(double electrons) const;

 private:
  std::size_t ion_;
  std::array<Populations, most_levels> collisions_{};  // cm³/s, from each level to each
};

/// The same for one line.
inline double line_coefficient(const MetalLine& line, const ExcitedIon::Populations& populations,
                               double electrons) {
  return populations[line.upper] * line.decay_rate * line.energy / electrons;
}

}  // namespace ionfront
