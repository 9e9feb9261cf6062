// Tables with a row for each pixel: its coordinates, and then its values.
#pragma once

#include "gas_words.hpp"
#include "readers/formats/raster.hpp"

namespace ionfront {

struct TableMap {
  Raster raster;  // which refers to the table
  GasMeaning meaning;
  std::vector<std::size_t> value_columns;  // of a list
  std::size_t column = 0;
};

/// The columns of x, y and perhaps z, by their headings or because they fill a lattice. Empty for another
/// table.
std::vector<std::size_t> coordinate_columns(const DataTable& table);

/// Throws InputError unless the points fill an even lattice.
TableMap listed_map(const DataTable& table, const std::vector<std::size_t>& coordinates,
                    const GasRequest& request);

}  // namespace ionfront
