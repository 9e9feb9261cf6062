#include "glowing_slabs.hpp"

#include <cmath>

#include "../../physics/nebula/metal_rates.hpp"
#include "fronts.hpp"
#include "slab_lanes.hpp"

namespace ionfront {

GlowingSlabs::GlowingSlabs(const Solution& solution)
    : solution_(solution), rays_(solution), proper_volume_(std::pow(solution.scale_factor, 3)) {
  const Settings& settings = *solution.settings;
  abundances_[recombining_h_ii] = abundances_[excited_h_i] = 1;
  abundances_[recombining_he_ii] = abundances_[recombining_he_iii] = settings.helium;
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion)
    abundances_[first_metal + ion] = settings.abundances.of(metal_of(ion));
}

std::span<const GasSlab> GlowingSlabs::of(std::span<const RaySpan> spans) {
  slabs_.clear();
  for (const RaySpan& span : spans) rays_.gather(span, RaySlabs::Wanted::those_with_electrons, slabs_);
  // Hydrogen's and helium's lines count recombinations, which the solver has right however thin the front.
  if (solution_.settings->abundances.any()) {
    illuminate_slabs(*solution_.settings, *solution_.bins, slabs_);
    resolve_fronts(solution_, slabs_);
  }
  for (GasSlab& slab : slabs_) {
    slab.fractions[recombining_h_ii] = static_cast<float>(slab.gas.ionised);
    slab.fractions[recombining_he_ii] = static_cast<float>(slab.gas.he_ii);
    slab.fractions[recombining_he_iii] = static_cast<float>(slab.gas.he_iii);
    slab.fractions[excited_h_i] = static_cast<float>(slab.gas.neutral);
  }
  return slabs_;
}

}  // namespace ionfront
