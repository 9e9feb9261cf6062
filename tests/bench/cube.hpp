// The measurements of the universe.
#pragma once

#include "timing.hpp"

namespace ionfront::bench {

Measurements cube_measurements();

}  // namespace ionfront::bench
