// Reasons to doubt a result of many stars or of the universe, in words for the user.
#pragma once

#include "engine/many_stars.hpp"
#include "scenario/warnings.hpp"

namespace ionfront {

std::vector<std::string> warnings(const SquareSolution& solution);

}  // namespace ionfront
