// Values that are each allowed, but not together.
#pragma once

#include "engine/settings.hpp"
#include "parameter.hpp"

namespace ionfront {

/// Throws InputError, naming the two keys and why. The grid's size need not be resolved yet.
void refuse_conflicts(const Record& values, const Settings& settings);

/// Sizes and times reach down to a laboratory's, but hydrogen's are held to those on which it is tested.
void refuse_tiny_hydrogen(const Record& values);

/// The medium's values must together be within what the engine can solve. It needs the grid's size.
void refuse_extreme_medium(const Settings& settings);

inline constexpr double smallest_hydrogen_grid = 1e-4 * parsec;

}  // namespace ionfront
