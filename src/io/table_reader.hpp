// Tables of numbers, as spreadsheets and scripts save them.
#pragma once

#include <string_view>

#include "scenario/feature_spec.hpp"

namespace ionfront {

/// Cells may be divided by commas, semicolons, tabs, bars or spaces. Titles and headers above the numbers,
/// empty rows and lines that start with # are skipped. Throws InputError, naming `label` and the line.
Rows read_table(std::string_view bytes, std::string_view label);

}  // namespace ionfront
