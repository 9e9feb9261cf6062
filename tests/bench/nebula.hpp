// The measurements of nebulae with dust and metals.
#pragma once

#include "engine/settings.hpp"
#include "timing.hpp"

namespace ionfront::bench {

/// The gas, star and grid of the rosette-like preset, which is solved in one step.
Settings showpiece();

Measurements nebula_measurements();

}  // namespace ionfront::bench
