// Spectra from files.
#pragma once

#include <string_view>

#include "scenario/feature_spec.hpp"

namespace ionfront {

/// Whether the words above a table's numbers mark it as a spectrum, and so not as a map.
bool is_headed_as_spectrum(std::string_view bytes);

/// Two columns: photon energy in eV, and F_ν on any scale. Throws InputError, naming `label`, also for a header
/// that names another unit for the first.
Rows read_spectrum(std::string_view bytes, std::string_view label);

}  // namespace ionfront
