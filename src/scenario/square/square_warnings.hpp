// Reasons to doubt a result of many stars or of the universe, in words for the user.
#pragma once

#include "engine/many_stars.hpp"
#include "scenario/warnings.hpp"

namespace ionfront {

inline constexpr double tolerable_light_speed_error = 0.02;

/// Reionisation is over when this share of the volume is ionised.
inline constexpr double reionised_volume = 0.99;

std::vector<std::string> warnings(const SquareSolution& solution);

/// Those of them that are about single stars: outside the grid, never born, or with too small a bubble.
Notes star_warnings(const SquareSolution& solution, bool of_resolution);

}  // namespace ionfront
