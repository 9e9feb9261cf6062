// The key that overrides medium.metals for each element.
#pragma once

#include <array>
#include <string_view>

#include "engine/settings.hpp"

namespace ionfront {

struct AbundanceKey {
  std::string_view key;
  double Abundances::*member;
};

inline constexpr std::array<AbundanceKey, metal_count> abundance_keys{{
    {"medium.abundances.carbon", &Abundances::carbon},
    {"medium.abundances.nitrogen", &Abundances::nitrogen},
    {"medium.abundances.oxygen", &Abundances::oxygen},
    {"medium.abundances.neon", &Abundances::neon},
    {"medium.abundances.sulphur", &Abundances::sulphur},
}};

/// By the number of all their nuclei.
inline double metals_against_sun(const Abundances& abundances) {
  double own = 0;
  double solar = 0;
  for (const AbundanceKey& element : abundance_keys) {
    own += abundances.*element.member;
    solar += solar_abundances().*element.member;
  }
  return own / solar;
}

}  // namespace ionfront
