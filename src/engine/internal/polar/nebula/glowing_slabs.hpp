// From a solution's cells to the slabs that give its light.
#pragma once

#include <span>

#include "ray_slabs.hpp"

namespace ionfront {

class GlowingSlabs {
 public:
  explicit GlowingSlabs(const Solution& solution);

  /// With the fraction of every Emitter. They last until the next call.
  std::span<const GasSlab> of(std::span<const RaySpan> spans);

  /// Of each Emitter's element, for each hydrogen nucleus.
  const std::array<double, emitter_count>& abundances() const { return abundances_; }

  /// ∫ n(e) n(H) dV, /cm³, as if the slab's ray were the whole sphere.
  double emission_measure(const GasSlab& slab, double electrons) const {
    return electrons * slab.gas.density * slab.volume * proper_volume_;
  }

 private:
  const Solution& solution_;
  RaySlabs rays_;
  double proper_volume_;  // of the grid's cm³
  std::array<double, emitter_count> abundances_{};
  std::vector<GasSlab> slabs_;
};

}  // namespace ionfront
