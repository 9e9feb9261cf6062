// How astronomers write the numbers that have no unit here: "z = 7", "100 Msun" and "O6V".
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ionfront {

enum class Notation { plain, redshift, solar_masses, o_type, star };

/// "7" for "z = 7". Text that is not in the notation comes back as it is.
std::string without_notation(Notation notation, std::string_view given);

/// Whether it starts as any spectral type does, as "B0V" and "O6 III" do.
bool is_spectral_type(std::string_view given);

struct NamedStar {
  std::string_view word;  // of source.star
  std::string_view key;   // that takes the type or the mass
};

/// For a spectral type, or a mass with its unit.
std::optional<NamedStar> named_star(std::string_view given);

}  // namespace ionfront
