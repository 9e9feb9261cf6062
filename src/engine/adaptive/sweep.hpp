// The conservative scheme on rays that split and merge their own cells.
#pragma once

#include "../real_gas/sweep.hpp"

namespace ionfront {

/// Takes the next few rays of the cursor's tile through `step`, and returns what that adds to the ledger.
/// It moves `cursor.lane` on, and sets `cursor.shell` to the number of shells once the tile is finished.
Ledger adaptive_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, SweepCursor& cursor, State& state);

}  // namespace ionfront
