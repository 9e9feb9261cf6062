// The picture in a table: its cells as they lie, without pandas' labels, or a list of x, y and value.
#pragma once

#include "gas_words.hpp"
#include "readers/formats/raster.hpp"

namespace ionfront {

enum class TableShape : std::uint8_t { grid, list, curve };

/// A curve is a tall table whose first column runs one way, as a profile's or a spectrum's does.
TableShape table_shape(const DataTable& table);

struct TableMap {
  Raster raster;  // which refers to the table
  GasMeaning meaning;
  std::vector<std::size_t> value_columns;  // of a list
  std::size_t column = 0;
};

/// Throws InputError.
TableMap table_map(const DataTable& table, const GasRequest& request);

}  // namespace ionfront
