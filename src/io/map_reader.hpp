// Density maps from files.
#pragma once

#include <string_view>

#include "scenario/feature_spec.hpp"

namespace ionfront {

/// A table's numbers are contrasts. A PNG or JPEG is scaled down to at most 256 pixels a side; black is a
/// contrast of 0.1, white 10, and mid-grey or transparent 1. Throws InputError, naming `label`.
Rows read_map(std::string_view bytes, std::string_view label);

}  // namespace ionfront
