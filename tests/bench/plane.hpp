// The measurements of stars in a plane.
#pragma once

#include "timing.hpp"

namespace ionfront::bench {

Measurements plane_measurements();

}  // namespace ionfront::bench
