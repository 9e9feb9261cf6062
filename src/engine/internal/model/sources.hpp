// Light from more than one place: stars in a plane, or the galaxies of a piece of the universe.
#pragma once

#include <cstdint>
#include <limits>

#include "../base/constants.hpp"

namespace ionfront {

/// It has the settings' spectrum, and may lie outside the grid.
struct PlacedStar {
  double x = 0;  // cm
  double y = 0;
  double photon_rate = 5e48;                                  // ionising photons /s
  double birth = 0;                                           // s
  double lifetime = std::numeric_limits<double>::infinity();  // s, from its birth

  bool shines_at(double time) const { return time >= birth && time < birth + lifetime; }
  bool operator==(const PlacedStar&) const = default;
};

inline constexpr int most_stars = 64;
inline constexpr int most_plane_side = 4096;  // cells

/// A periodic cube of cosmic gas. Its clock starts at `first_redshift`.
struct Universe {
  static constexpr double first_redshift = 15;

  bool enabled = false;
  double size = 64e6 * parsec;  // the cube's side, comoving to today, cm
  int cells = 64;               // along a side
  int galaxies = 2000;          // they share a total of light that does not depend on their number
  double escape_fraction = 0.2;
  double clumping = 3;      // multiplies recombinations, for structure finer than a cell
  double fluctuations = 1;  // multiplies the density's; 0 is even gas
  std::uint32_t seed = 1;

  bool operator==(const Universe&) const = default;
};

inline constexpr double least_universe_size = 1e6 * parsec;
inline constexpr double greatest_universe_size = 1e9 * parsec;
inline constexpr int least_universe_cells = 8;
inline constexpr int most_universe_cells = 256;
inline constexpr int most_galaxies = 100'000;

/// Which solver takes the settings.
enum class Geometry {
  polar,  // Simulation
  plane,  // PlaneSimulation
  cube,   // UniverseSimulation
};

}  // namespace ionfront
