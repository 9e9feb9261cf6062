// The picture in a table: its cells as they lie, without pandas' labels, or a list of x, y and value.
#pragma once

#include "point_list.hpp"

namespace ionfront {

enum class TableShape : std::uint8_t { grid, list, curve };

/// A curve is a tall table whose first column runs one way, as a profile's or a spectrum's does.
TableShape table_shape(const DataTable& table);

/// Throws InputError.
TableMap table_map(const DataTable& table, const GasRequest& request);

}  // namespace ionfront
