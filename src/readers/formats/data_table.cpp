#include "data_table.hpp"

#include <algorithm>
#include <cmath>

#include "scenario/key_names.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {

std::vector<double> DataTable::values(std::size_t column) const {
  std::vector<double> found(rows());
  for (std::size_t row = 0; row < found.size(); ++row) found[row] = at(row, column);
  return found;
}

std::vector<std::size_t> DataTable::numeric_columns() const {
  std::vector<std::size_t> counts(columns.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) counts[i % columns.size()] += std::isnan(numbers[i]) ? 0 : 1;
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const bool has_doubtful_comma = columns[column].word && columns[column].word->has_doubtful_comma;
    if (has_doubtful_comma || counts[column] > (columns[column].word ? (rows() - 1) / 2 : 0))
      found.push_back(column);
  }
  return found;
}

std::string DataTable::column_name(std::size_t column) const {
  const std::string number = std::to_string(column + 1);
  return columns[column].heading.empty() ? number : number + " " + quote(columns[column].heading);
}

std::size_t DataTable::find_column(std::string_view wanted, std::string_view key) const {
  const std::string name = lower_case(wanted);
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (name == std::to_string(column + 1)) return column;
  }
  // "trans" is the column of that name before it is "net trans".
  const auto is_whole = [&](const std::string& heading) {
    return name == heading || name == trim(heading.substr(0, heading.find_first_of("([")));
  };
  const auto is_part = [&](const std::string& heading) {
    return (" " + heading + " ").find(" " + name + " ") != std::string::npos;
  };
  std::vector<std::size_t> partly;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const std::string heading = lower_case(columns[column].heading);
    if (is_whole(heading)) return column;
    if (is_part(heading)) partly.push_back(column);
  }
  if (partly.size() == 1) return partly[0];
  std::vector<std::string> known;
  for (std::size_t column = 0; column < std::min<std::size_t>(columns.size(), 14); ++column)
    known.push_back(column_name(column));
  if (known.size() < columns.size()) known.push_back("… " + column_name(columns.size() - 1));
  throw InputError(
      "file.no_such_column",
      {{"key", key_name(key)}, {"name", label}, {"value", quote(wanted)}, {"known", join(known, ", ")}});
}

std::string DataTable::place(std::size_t row, std::size_t column) const {
  return text(lines.empty() ? "place.cell" : "place.line",
              {{"name", label},
               {"row", std::to_string(lines.empty() ? row + 1 : lines[row])},
               {"column", std::to_string(column + 1)}});
}

void DataTable::refuse(const Flaw& flaw, std::size_t column) const {
  throw InputError(flaw.has_doubtful_comma ? "file.table_comma" : "file.table_cell",
                   {{"place", place(flaw.row, column)}, {"value", quote(flaw.cell)}});
}

void DataTable::refuse_if_interrupted() const {
  if (!interruption) return;
  throw InputError(
      "file.interruption",
      {{"name", label}, {"line", std::to_string(interruption->line)}, {"value", quote(interruption->words)}});
}

bool is_monotonic(const std::vector<double>& values) {
  bool rises = false;
  bool falls = false;
  double last = std::nan("");
  for (const double value : values) {
    rises = rises || value > last;
    falls = falls || value < last;
    if (!std::isnan(value)) last = value;
  }
  return rises != falls;
}

double median_of(std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  if (values.empty()) return std::nan("");
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace ionfront
