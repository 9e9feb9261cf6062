// A few rough lines of sight through a Glow, without the GPU. Lengths are in the grid's radius, and light is in
// the Glow's values.
#pragma once

#include "glow.hpp"

namespace ionfront {

using Channels = std::array<double, 3>;

inline constexpr double golden_angle = 2.399963229728653;  // spreads places evenly over a disc

struct Sight {
  Channels emitted{};
  Channels seen{};
  Channels far_half{};  // as seen from the line's middle
};

/// From `towards`, and from the other end. `middle` is the line's nearest point to the star. It takes `steps`
/// to cross `radius`, and longer ones farther out.
std::array<Sight, 2> sights_through(const Glow& glow, Vector3 middle, Vector3 towards, double radius,
                                    double steps);

/// Exposures make up for dust's dimming only down to this.
inline constexpr double deepest_dimming = 1e-3;

/// What makes a value of 1 in each channel comparable. The Hubble palette gives each the same sum, as it is
/// seen.
Channels balance_of(const Glow& glow, const std::vector<Sight>& sights);

}  // namespace ionfront
