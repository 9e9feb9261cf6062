// Light as one list: a value for each line, and then one for each of the continuum's wavelengths.
#pragma once

#include "../nebula.hpp"

namespace ionfront {

/// Å.
std::vector<double> place_wavelengths();

/// What a band counts of a unit at each place.
std::vector<double> place_weights(const Bands& bands, std::size_t band);

NebulaLight light_from(const std::vector<double>& places);

}  // namespace ionfront
