// A cloud of a few parsecs would vanish in the scene of a young universe that it was dropped on.
#pragma once

#include "scenario/scenario.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

/// Suits the medium, the run's length and the grid to the last feature, a map or a profile. Without
/// `has_own_size` it is the map that is sized to the grid. Throws InputError.
void fit_scene_to_gas(Scenario& scenario, bool has_own_size, Notes& notes);

}  // namespace ionfront
