// A run as text for people to read: its scales, and a row for each time.
#pragma once

#include <string>
#include <vector>

#include "engine/simulation.hpp"

namespace ionfront {

using TextTable = std::vector<std::vector<std::string>>;

std::vector<std::string> table_header(const Grid& grid, int ray);
std::vector<std::string> table_row(const Solution& solution, int ray);
std::string table_text(const Settings& settings, const TextTable& rows);

}  // namespace ionfront
