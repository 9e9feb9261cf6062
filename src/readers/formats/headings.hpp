// Finds what the lines above a text table say about each column.
#pragma once

#include "data_table.hpp"

namespace ionfront {

/// Fills in the table's preamble, and its headings from an ECSV header, from comments such as "column 1: …", or
/// from a header row and any row of units below it.
void find_headings(const std::vector<std::string_view>& above, char separator, DataTable& table);

}  // namespace ionfront
