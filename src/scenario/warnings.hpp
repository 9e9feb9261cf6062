// Reasons to doubt a result, in words for the user.
#pragma once

#include <string>
#include <vector>

#include "engine/simulation.hpp"

namespace ionfront {

struct Nebula;

/// With `nebula`, those of its light too.
std::vector<std::string> warnings(const Solution& solution, const Nebula* nebula = nullptr);

/// The cells may miss a feature, or a map or a profile does not suit the run. `front` is the farthest, in cm.
std::vector<std::string> gas_warnings(const Settings& settings, double front = 0);

/// Where its light is beyond what the model holds for. It reads none of the solution's cells.
/// A preview is known to be rough, so nothing is said of its steps.
std::vector<std::string> nebula_warnings(const Nebula& nebula, const Solution& solution,
                                         bool is_preview = false);

}  // namespace ionfront
