// The conservative scheme with a spectrum, helium, heating or expansion. docs/real-gas.md describes it.
#pragma once

#include "../frequency_bins.hpp"
#include "../settings.hpp"
#include "../state.hpp"
#include "../step.hpp"

namespace ionfront {

/// Takes one tile of `state` through `step`, and returns what that adds to the ledger.
Ledger real_gas_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, int tile, State& state);

}  // namespace ionfront
