// The measurements of nebulae with dust and metals.
#pragma once

#include "engine/settings.hpp"
#include "timing.hpp"

namespace ionfront::bench {

/// The gas and grid of the rosette-like preset, in one step, with a 40,000 K star and the Sun's metals.
Settings showpiece();

Measurements nebula_measurements();

}  // namespace ionfront::bench
