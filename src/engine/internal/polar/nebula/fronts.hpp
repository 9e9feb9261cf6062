// An ionisation front is usually far thinner than a cell, yet it gives most of the light of [S II] and all that
// of [O I]. So a cell that takes much of its light is solved again, in equilibrium, as a row of thinner slabs.
// They are then weighted to recombine as often as the cell does, which keeps the solver's count of photons.
#pragma once

#include <vector>

#include "../state/solution.hpp"
#include "slab.hpp"

namespace ionfront {

/// The slabs must have been illuminated. Adds the thinner ones, and takes their part from the cells' volumes.
void resolve_fronts(const Solution& solution, std::vector<GasSlab>& slabs);

}  // namespace ionfront
