// All the model's lines in one list, and how strong they and the continuum are in gas of given conditions.
#pragma once

#include <span>
#include <vector>

#include "metal_lines.hpp"
#include "recombination_light.hpp"

namespace ionfront {

/// Whatever shines when it meets electrons. The first three are the ions that recombine into each Absorber.
enum Emitter : std::size_t {
  recombining_h_ii,
  recombining_he_ii,
  recombining_he_iii,
  excited_h_i,
  first_metal
};
inline constexpr std::size_t emitter_count = first_metal + metal_ions.size();

struct SpectralLine {
  std::string_view ion;    // as "O III" or "H I"
  double wavelength = 0;   // Å
  bool forbidden = false;  // its ion is then written in square brackets
};

/// Every line that the model has, by rising wavelength.
std::span<const SpectralLine> spectral_lines();

/// One emitter's part in a line, or in the continuum at one wavelength.
struct LightTerm {
  std::size_t emitter = 0;
  std::size_t place = 0;  // in spectral_lines(), or after them in continuum_wavelengths()
};

std::span<const LightTerm> light_terms();

inline std::size_t light_places() { return spectral_lines().size() + continuum_wavelengths().size(); }

/// Gas at one temperature, K.
class GlowingGas {
 public:
  explicit GlowingGas(double temperature);

  /// For each of light_terms(), in erg cm³/s: times the densities of electrons and of the emitter, it is the
  /// power for each cm³. There must be more electrons than none.
  std::vector<double> coefficients(double electrons) const;

 private:
  std::vector<double> of_hydrogen_and_helium_;
  std::vector<ExcitedIon> ions_;
};

}  // namespace ionfront
