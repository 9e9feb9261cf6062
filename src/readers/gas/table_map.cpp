#include "table_map.hpp"

#include <algorithm>

#include "readers/formats/cells.hpp"
#include "readers/formats/words.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// The step between them, if there are three or more and it is always the same.
std::optional<double> even_step(const std::vector<double>& values) {
  if (values.size() < 3) return std::nullopt;
  const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!(std::abs(values[i] - values[0] - step * static_cast<double>(i)) < 0.02 * std::abs(step)))
      return std::nullopt;
  }
  return std::isnormal(step) ? std::optional(step) : std::nullopt;
}

bool counts_from(double first, const std::vector<double>& values) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i] != first + static_cast<double>(i)) return false;
  }
  return !values.empty();
}

/// A header row and an index column of numbers, as pandas, R and pivot tables write them.
struct GridLabels {
  std::size_t rows = 0;
  std::size_t columns = 0;
  std::vector<double> xs;
  std::vector<double> ys;

  explicit GridLabels(const DataTable& table) {
    const auto row_from = [&](std::size_t row, std::size_t first) {
      const auto start = table.numbers.begin() + static_cast<std::ptrdiff_t>(row * table.columns.size());
      return std::vector<double>(start + static_cast<std::ptrdiff_t>(first), start + std::ssize(table.columns));
    };
    const auto column_from = [&](std::size_t column, std::size_t first) {
      std::vector<double> values = table.values(column);
      values.erase(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(first));
      return values;
    };
    if (table.rows() < 2 || table.columns.size() < 2) return;
    const auto& corner = table.columns[0].gap;
    const auto is_axis = [](const std::vector<double>& values) {
      return counts_from(0, values) || even_step(values);
    };
    if (corner && corner->row == 0 && corner->cell.empty() && is_axis(row_from(0, 1)) &&
        is_axis(column_from(0, 1))) {
      rows = columns = 1;
      xs = row_from(0, 1);
      ys = column_from(0, 1);
      return;
    }
    // A first row that the next one resembles is gas with a gradient.
    if (table.columns.size() > 2 && counts_from(0, row_from(0, 0)) && even_step(row_from(1, 0)) != 1.0)
      rows = 1;
    const bool has_named_header = !table.columns.back().heading.empty();
    const bool has_index_heading =
        has_named_header && (table.columns[0].heading.empty() ||
                             has_any(words_of(table.columns[0].heading), "index|unnamed|row|y"));
    const std::vector<double> first = column_from(0, rows);
    const bool counts =
        (counts_from(0, first) && first.size() > 2) || (counts_from(1, first) && first.size() > 7);
    if (has_index_heading ? is_axis(first) : counts && even_step(column_from(1, rows)) != 1.0) columns = 1;
    if (columns == 1 && has_any(words_of(table.columns[0].heading), "y")) ys = first;
    for (std::size_t column = columns; !ys.empty() && column < table.columns.size(); ++column)
      xs.push_back(read_cell(table.columns[column].heading).value);
  }
};

/// From a comment such as "extent: 16 pc" or "pixel size = 1 pc".
void read_stated_size(const DataTable& table, Raster& raster, const GasRequest& request) {
  for (const std::string& line : table.preamble) {
    for (const std::string& clause : split(replace_all(line.substr(0, 400), ";", ","), ',')) {
      const std::size_t digit = clause.find_first_of("0123456789");
      const auto number = digit == std::string::npos ? std::nullopt : read_leading_number(clause.substr(digit));
      const Unit* unit = number && number->value > 0 ? find_unit(Dimension::length, number->rest) : nullptr;
      const Words name = words_of(clause.substr(0, digit));
      const bool is_pixel = has_any(name, "pixel|pixels|cell|cells|dx");
      if (unit == nullptr || name.size() > 3 || !(is_pixel || has_any(name, "extent|width|box|boxsize")))
        continue;
      raster.spacing.fill(number->value * unit->size / (is_pixel ? 1 : static_cast<double>(raster.size[0])));
      raster.has_lengths = true;
      if (!request.feature.values.is_given("extent"))
        request.note("file.note.stated_size", {{"words", quote(trim(clause))}});
      return;
    }
  }
}

void refuse_broken_rows(const DataTable& table, const GridLabels& labels, const GasRequest& request) {
  table.refuse_if_interrupted();
  if (table.ragged) {
    throw InputError("file.table_row", request.words({{"line", std::to_string(table.ragged->line)},
                                                      {"count", std::to_string(table.ragged->cells)},
                                                      {"columns", std::to_string(table.columns.size())}}));
  }
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (table.columns[column].word) table.refuse(*table.columns[column].word, column);
  }
  // A first row with a bad first cell was taken for a header.
  const auto is_number = [](const DataTable::Column& column) { return read_cell(column.heading).is_number(); };
  if (labels.columns == 0 && table.columns.size() > 1 &&
      std::all_of(table.columns.begin() + 1, table.columns.end(), is_number))
    request.note("file.note.header", {{"words", quote(table.columns[0].heading)}});
  if (table.ends_with_empty_column) request.note("file.note.empty_column");
  if (!table.empty_row || labels.columns > 0) return;  // a row of the map would have had its index
  const Fillings line{{"line", std::to_string(table.empty_row->line)}};
  if (labels.rows > 0 && table.empty_row->line > table.lines[0])
    throw InputError("file.empty_row", request.words(line));
  request.note("file.note.empty_row", line);
}

}  // namespace

TableShape table_shape(const DataTable& table) {
  if (!coordinate_columns(table).empty()) return TableShape::list;
  const std::vector<std::size_t> numeric = table.numeric_columns();
  if (numeric.size() < 2) return TableShape::grid;
  for (std::size_t i = 0; i < 2; ++i) {
    const std::string& heading = table.columns[numeric[i]].heading;
    if (is_radius_heading(heading) && table.rows() > 1 && is_monotonic(table.values(numeric[i])))
      return TableShape::curve;
  }
  if (numeric.size() == 2 && table.rows() >= 12) return TableShape::curve;
  const bool is_tall = table.rows() >= (numeric.size() == 2 ? 4 : 3 * numeric.size());
  const std::size_t first = numeric.size() > 2 && GridLabels(table).columns == 1 ? numeric[1] : numeric[0];
  return is_tall && is_monotonic(table.values(first)) ? TableShape::curve : TableShape::grid;
}

TableMap table_map(const DataTable& table, const GasRequest& request) {
  if (const std::vector<std::size_t> coordinates = coordinate_columns(table); !coordinates.empty()) {
    table.refuse_if_interrupted();
    return listed_map(table, coordinates, request);
  }
  if (table_shape(table) == TableShape::curve) throw OpenChoice({"kind"}, "file.not_a_map", request.words());
  const GridLabels labels(table);
  refuse_broken_rows(table, labels, request);

  TableMap map{.meaning = gas_in_comments(table.preamble)};
  // Nothing but a title says so, and such files have always been contrasts.
  if (map.meaning.quantity == GasMeaning::Quantity::density_without_unit &&
      !request.feature.values.is_given("quantity")) {
    if (map.meaning.base > 0)
      throw OpenChoice({"quantity"}, "file.not_density", request.words({{"words", quote(map.meaning.words)}}));
    request.note("file.note.titled_density", {{"words", quote(map.meaning.words)}});
    map.meaning = {};
  }
  Raster& raster = map.raster;
  raster.size = {table.columns.size() - labels.columns, table.rows() - labels.rows, 1};
  const bool are_coordinates = even_step(labels.ys) && even_step(labels.xs) &&
                               (labels.rows == 0 || !(counts_from(0, labels.ys) || counts_from(1, labels.ys)));
  const double x_step = are_coordinates ? *even_step(labels.xs) : 1;
  const double y_step = are_coordinates ? *even_step(labels.ys) : -1;
  const auto unit = are_coordinates ? length_in_heading(table.columns[0].heading) : std::nullopt;
  raster.spacing = {std::abs(x_step) * unit.value_or(1), std::abs(y_step) * unit.value_or(1), 1};
  raster.has_lengths = unit.has_value();
  if (!are_coordinates) read_stated_size(table, raster, request);

  const auto cell_of = [=, size = raster.size, left = labels.columns, top = labels.rows](std::size_t x,
                                                                                         std::size_t y) {
    return std::pair(top + (y_step < 0 ? y : size[1] - 1 - y), left + (x_step > 0 ? x : size[0] - 1 - x));
  };
  raster.at = [&table, cell_of](std::size_t x, std::size_t y, std::size_t /*plane*/) {
    return table.at(cell_of(x, y).first, cell_of(x, y).second);
  };
  raster.place = [&table, cell_of](std::size_t x, std::size_t y, std::size_t /*plane*/) {
    return table.place(cell_of(x, y).first, cell_of(x, y).second);
  };
  if (are_coordinates) {
    request.note("file.note.coordinates");
  } else if (labels.rows + labels.columns == 1 && table.columns.back().heading.empty()) {
    request.note(labels.rows == 1 ? "file.note.header_row" : "file.note.index_column");
  }
  return map;
}

}  // namespace ionfront
