// What the light does in slabs, a SIMD vector of them at a time.
#pragma once

#include <span>

#include "../../model/frequency_bins.hpp"
#include "slab.hpp"

namespace ionfront {

/// Finds the photons that enter each slab and that it absorbs, and the fractions of its metals' ions.
void illuminate_slabs(const Settings& settings, const FrequencyBins& bins, std::span<GasSlab> slabs);

/// Brings each slab's gas to equilibrium with the starlight that enters it, by the solver's own chemistry, and
/// its temperature too if that evolves. `across` need hold only the nuclei, and is left as it is.
void settle_slabs(const Settings& settings, const FrequencyBins& bins, std::span<GasSlab> slabs);

}  // namespace ionfront
