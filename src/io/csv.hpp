// Results as CSV. Every header ends with its unit.
#pragma once

#include <string>
#include <vector>

#include "engine/solution.hpp"

namespace ionfront {

/// One line, quoted where needed. A cell that a spreadsheet would run as a formula is kept as text.
std::string csv_line(const std::vector<std::string>& cells);

/// A line for each cell of a ray.
std::vector<std::string> profile_header();
std::string profile_lines(const Solution& solution, int ray);

/// The fronts and the ledger of a solution, on one line.
std::vector<std::string> summary_header();
std::vector<std::string> summary_cells(const Solution& solution);

}  // namespace ionfront
