#include "point_list.hpp"

#include <algorithm>
#include <memory>

#include "readers/formats/words.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

/// The values that one coordinate takes.
struct Ladder {
  double first = 0;
  double step = 1;
  std::size_t rungs = 0;  // none unless they are evenly spaced

  explicit Ladder(std::vector<double> values) {
    if (!std::all_of(values.begin(), values.end(), [](double value) { return std::abs(value) < 1e100; }))
      return;
    values.erase(std::unique(values.begin(), values.end()), values.end());
    std::sort(values.begin(), values.end());
    const double span = values.back() - values.front();
    values.erase(
        std::unique(values.begin(), values.end(), [&](double a, double b) { return b - a <= 1e-7 * span; }),
        values.end());
    first = values.front();
    if (values.size() > 1) step = span / static_cast<double>(values.size() - 1);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (!(std::abs((values[i] - first) / step - static_cast<double>(i)) < 0.1)) return;
    }
    rungs = values.size();
  }
  std::size_t rung_of(double value) const {
    return std::min(static_cast<std::size_t>(std::max(std::round((value - first) / step), 0.0)), rungs - 1);
  }
  double at(std::size_t rung) const { return first + step * static_cast<double>(rung); }
};

constexpr std::size_t no_row = ~std::size_t{0};

struct Lattice {
  std::vector<Ladder> ladders;
  std::vector<std::size_t> rows;  // of the table, with x varying fastest; empty if it is no lattice
  std::optional<std::size_t> repeated_row;

  Lattice(const DataTable& table, const std::vector<std::size_t>& columns) {
    double points = 1;
    for (const std::size_t column : columns)
      points *= static_cast<double>(ladders.emplace_back(table.values(column)).rungs);
    if (points == 0 || points > 4 * static_cast<double>(table.rows())) return;
    rows.assign(static_cast<std::size_t>(points), no_row);
    for (std::size_t row = 0; row < table.rows(); ++row) {
      std::size_t index = 0;
      for (std::size_t i = columns.size(); i-- > 0;)
        index = index * ladders[i].rungs + ladders[i].rung_of(table.at(row, columns[i]));
      if (rows[index] != no_row && !repeated_row) repeated_row = row;
      rows[index] = row;
    }
  }
};

std::optional<std::size_t> column_headed(const DataTable& table, std::string_view names) {
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    const Words words = words_of(table.columns[column].heading);
    if (!words.empty() && words[0].is_among(names) && words[0].power == 1) return column;
  }
  return std::nullopt;
}

}  // namespace

std::vector<std::size_t> coordinate_columns(const DataTable& table) {
  const auto x = column_headed(table, "x|ix|col|column");
  const auto y = column_headed(table, "y|iy|row");
  const auto z = column_headed(table, "z|iz");
  const std::size_t others = table.numeric_columns().size();
  if (x && y && others > 2) {
    // With nothing after it, z is the value, as in gnuplot. Three columns of anything may be headed so too.
    const bool has_depth = z && others > 3;
    std::vector<std::size_t> named = has_depth ? std::vector{*x, *y, *z} : std::vector{*x, *y};
    if (has_depth || !z || !Lattice(table, named).rows.empty() || table.rows() > 8) return named;
  }
  if (table.columns.size() > 12) return {};
  for (const std::vector<std::size_t>& columns :
       {std::vector<std::size_t>{0, 1}, {0, 1, 2}, {1, 2}, {1, 2, 3}}) {
    if (columns.back() + 1 >= table.columns.size() || table.rows() < 6) continue;
    const Lattice lattice(table, columns);
    const bool is_spread = std::all_of(lattice.ladders.begin(), lattice.ladders.end(),
                                       [](const Ladder& ladder) { return ladder.rungs > 1; });
    if (is_spread && !lattice.repeated_row && !lattice.rows.empty() &&
        4 * table.rows() >= 3 * lattice.rows.size())
      return columns;
  }
  return {};
}

TableMap listed_map(const DataTable& table, const std::vector<std::size_t>& coordinates,
                    const GasRequest& request) {
  TableMap map{.value_columns = table.numeric_columns()};
  std::erase_if(map.value_columns, [&](std::size_t column) {
    const bool is_index =
        column == 0 && coordinates[0] > 0 && coordinates[1] > 0 && table.columns[0].heading.empty();
    return is_index || std::find(coordinates.begin(), coordinates.end(), column) != coordinates.end();
  });
  if (map.value_columns.empty()) throw InputError("file.table_empty", request.words());
  const std::size_t column = map.column = request.column(table, map.value_columns);
  for (const std::size_t each : coordinates) {
    if (table.columns[each].word) table.refuse(*table.columns[each].word, each);
    if (table.columns[each].gap) table.refuse(*table.columns[each].gap, each);
  }
  if (table.columns[column].word) table.refuse(*table.columns[column].word, column);
  const auto lattice = std::make_shared<const Lattice>(table, coordinates);
  if (lattice->rows.empty()) throw InputError("file.uneven_list", request.words());
  if (lattice->repeated_row)
    throw InputError("file.repeated_point", {{"place", table.place(*lattice->repeated_row, coordinates[0])}});

  Raster& raster = map.raster;
  const auto first_unit = length_in_heading(table.columns[coordinates[0]].heading);
  raster.has_lengths = first_unit.has_value();
  for (std::size_t i = 0; i < coordinates.size(); ++i) {
    const Ladder& ladder = lattice->ladders[i];
    const double unit =
        first_unit ? length_in_heading(table.columns[coordinates[i]].heading).value_or(*first_unit) : 1;
    raster.size[i] = ladder.rungs;
    raster.spacing[i] = ladder.rungs > 1 || i == 0 ? ladder.step * unit : raster.spacing[0];
    const double last = ladder.at(ladder.rungs - 1);
    raster.is_off_centre =
        raster.is_off_centre || (ladder.first * last < 0 && std::abs(ladder.first + last) > 1.01 * ladder.step);
  }
  const bool counts_down = has_any(words_of(table.columns[coordinates[1]].heading), "row");
  const auto index_of = [counts_down, size = raster.size](std::size_t x, std::size_t row, std::size_t z) {
    return (z * size[1] + (counts_down ? row : size[1] - 1 - row)) * size[0] + x;
  };
  raster.at = [&table, lattice, index_of, column](std::size_t x, std::size_t row, std::size_t z) {
    const std::size_t source = lattice->rows[index_of(x, row, z)];
    return source == no_row ? std::nan("") : table.at(source, column);
  };
  raster.place = [&table, lattice, index_of, column, size = raster.size](std::size_t x, std::size_t row,
                                                                         std::size_t z) {
    const std::size_t index = index_of(x, row, z);
    if (lattice->rows[index] != no_row) return table.place(lattice->rows[index], column);
    return table.label + ", x = " + plain_number(lattice->ladders[0].at(x), 6) +
           ", y = " + plain_number(lattice->ladders[1].at(index / size[0] % size[1]), 6);
  };
  map.meaning = gas_in_heading(table.columns[column].heading);
  if (map.meaning.quantity == GasMeaning::Quantity::unstated && map.meaning.base == 0)
    map.meaning = gas_in_comments(table.preamble);
  if (table.columns[coordinates[0]].heading.empty()) request.note("file.note.list");
  return map;
}

}  // namespace ionfront
