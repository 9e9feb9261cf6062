// Kurucz's packed grids of fluxes, such as fp00k2odfnew.pck.
#pragma once

#include "data_table.hpp"

namespace ionfront {

/// The wavelengths, and then a column for each model. Nothing if the lines are not such a grid.
std::optional<DataTable> read_kurucz_grid(const std::vector<std::string_view>& lines, const std::string& label);

}  // namespace ionfront
