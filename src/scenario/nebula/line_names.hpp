// Spectral lines as people write them: "[O III] 5007", "Halpha", "O III 88 um" or "S II 6716+6731".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/nebula.hpp"

namespace ionfront {

/// One line, or the sum of several of one ion.
struct NamedLine {
  std::vector<std::size_t> places;  // in spectral_lines()

  const SpectralLine& first() const { return spectral_lines()[places.front()]; }
  double power_in(const NebulaLight& light) const;

  std::string label() const;  // "[O III] 5007", in ASCII
  std::string key() const;    // "o_iii_5007"

  bool operator==(const NamedLine&) const = default;
};

/// Takes names between commas, and gives each line once. Throws InputError, naming `label` and the nearest
/// lines.
std::vector<NamedLine> parse_lines(std::string_view list, std::string_view label);

/// Those by which a nebula is usually judged.
std::vector<NamedLine> chief_lines();

/// "5007", in Å. A half goes down, as in the customary 6583 for 6583.5.
std::string whole_wavelength(const SpectralLine& line);

/// "o_iii" for "O III".
std::string ion_key(std::string_view ion);

/// Against Hβ, and 0 for a nebula that has none.
double ratio_to_h_beta(const NebulaLight& light, double power);

}  // namespace ionfront
