// How the eye weighs light.
#pragma once

#include <cstddef>

namespace ionfront {

/// The CIE's function of 1931 for X (0), Y (1) or Z (2), at a wavelength in Å.
double colour_matching(std::size_t primary, double wavelength);

}  // namespace ionfront
