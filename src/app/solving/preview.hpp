// Cheaper stand-ins for a run, shown while the real one is being solved.
#pragma once

#include "engine/settings.hpp"

namespace ionfront {

/// With the conservative scheme's steps, unless one star's own are fewer.
Settings with_long_steps(Settings settings);

/// The same physics on about `cells` cells at most, with those steps.
Settings preview_of(Settings settings, double cells);

/// As that, for a nebula in three dimensions. Its light is summed within each cell along a ray, so it needs
/// rays more than shells: with too few, the picture swirls.
Settings nebula_preview_of(Settings settings, double cells);

/// Whether it has metals or dust, on a grid in three dimensions.
bool is_deep_nebula(const Settings& settings);

/// Whether it is one, or is seen through the telescope, and has too many cells to follow a slider.
bool is_large_nebula(const Settings& settings, bool in_telescope);

/// Whether the grid is too flat for its gas, so that the telescope would show each cloud as a wedge or a ring.
bool lacks_depth(const Settings& settings);

}  // namespace ionfront
