// The elements beyond helium that a nebula's gas may hold.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace ionfront {

enum class Metal { carbon, nitrogen, oxygen, neon, sulphur };
inline constexpr std::size_t metal_count = 5;

/// By number against hydrogen.
struct Abundances {
  double carbon = 0;
  double nitrogen = 0;
  double oxygen = 0;
  double neon = 0;
  double sulphur = 0;

  bool operator==(const Abundances&) const = default;

  double of(Metal metal) const {
    return std::array{carbon, nitrogen, oxygen, neon, sulphur}[static_cast<std::size_t>(metal)];
  }
  bool any() const { return *this != Abundances{}; }
};

/// Grevesse et al. 2010, times `metals`.
constexpr Abundances solar_abundances(double metals = 1) {
  return {2.69e-4 * metals, 6.76e-5 * metals, 4.90e-4 * metals, 8.51e-5 * metals, 1.32e-5 * metals};
}

/// Named by their spectra, each metal's from the least charged. Starlight too soft to ionise hydrogen keeps
/// carbon and sulphur from being neutral, and each top stage also stands for those above it.
inline constexpr auto metal_ions = std::to_array<std::string_view>(
    {"C II",  "C III", "C IV",  "C V",  "N I",   "N II", "N III", "N IV",  "N V",
     "O I",   "O II",  "O III", "O IV", "O V",   "O VI", "Ne I",  "Ne II", "Ne III",
     "Ne IV", "Ne V",  "Ne VI", "S II", "S III", "S IV", "S V",   "S VI"});

/// Each metal's place in that list, and then the list's end.
inline constexpr std::array<std::size_t, metal_count + 1> first_ion{0, 4, 9, 15, 21, 26};

}  // namespace ionfront
