// Reasons to doubt a result, in words for the user.
#pragma once

#include <string>
#include <vector>

#include "engine/simulation.hpp"

namespace ionfront {

std::vector<std::string> warnings(const Solution& solution);

/// Those that need no solution: the cells may miss a feature, or a map is far wider than the grid.
std::vector<std::string> gas_warnings(const Settings& settings);

}  // namespace ionfront
