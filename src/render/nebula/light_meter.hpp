// What the telescope must know of a nebula before it looks: where the light lies, and how bright it is.
// None of it depends on the view, so the exposure holds still while that turns. Lengths are in the grid's
// radius.
#pragma once

#include "app/picture/nebula/sights.hpp"
#include "app/picture/picture.hpp"

namespace ionfront {

/// The light in each shell, added up a ring of rays at a time.
class ShellSums {
 public:
  explicit ShellSums(const Grid& grid) : grid_(grid), sums_(static_cast<std::size_t>(grid.radial)) {}
  void add_ring(const Volume& light, int ring);

  /// The radius within which each channel has at least this share of its light; 0 if there is none.
  double radius_holding(double share) const;

  /// No light is read within this.
  double hollow() const;

  /// The cells' light over that of straight lines between their centres. It matters only when they are few.
  Channels interpolation_correction() const;

 private:
  Grid grid_;
  std::vector<Channels> sums_;  // of the values' sizes, since the eye's can be negative
};

struct Exposure {
  Channels balance{};    // makes a value of 1 in each channel comparable
  double white = 0;      // the balanced light that fills the picture's range; 0 if there is no light
  double cut_white = 0;  // the same with the gas in front of the star cut away
};

Exposure meter_light(const Glow& glow, const ShellSums& shells);

/// The exposure follows the nebula, so this, from 0 to 1, dims one that is lighting up or has faded.
double lit_share(const Picture& picture);

/// The share of the star's light that comes through the dust, out to `distance`.
Channels starlight_towards(const Glow& glow, Vector3 direction, double distance);

}  // namespace ionfront
