// Tables of numbers, as spreadsheets, scripts and Fortran programs write them.
#pragma once

#include "data_table.hpp"

namespace ionfront {

/// Cells may be divided by commas, semicolons, tabs, bars or spaces. Throws InputError if there is no table.
DataTable read_text_table(std::string_view bytes, const std::string& label);

}  // namespace ionfront
