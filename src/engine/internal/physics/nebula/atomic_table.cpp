#include "atomic_table.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>

#include "../../base/embedded.hpp"
#include "../metals.hpp"

namespace ionfront {

EmbeddedFiles nebula_files();

namespace {

std::string_view nebula_file(std::string_view name) {
  if (fetch_missing_files != nullptr && find_file(nebula_files(), name).empty()) fetch_missing_files(name);
  return find_file(nebula_files(), name);
}

/// Takes from `text` all up to the next `mark`, and the mark.
std::string_view take_until(std::string_view& text, char mark) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

/// By hand, as strtod follows the program's locale and older libraries have no from_chars for doubles.
std::optional<double> decimal_number(std::string_view text) {
  const std::size_t mark = text.find('e');
  int exponent = 0;
  if (mark != std::string_view::npos) {
    const char* const end = text.data() + text.size();
    const char* const first = text.data() + mark + (text.substr(mark + 1).starts_with('+') ? 2 : 1);
    const auto [last, error] = std::from_chars(first, end, exponent);
    if (error != std::errc() || last != end) return std::nullopt;
  }
  const bool negative = text.starts_with('-');
  std::optional<double> digits;
  bool after_point = false;
  for (const char letter : text.substr(0, mark).substr(negative ? 1 : 0)) {
    if (letter == '.' && !after_point) {
      after_point = true;
      continue;
    }
    if (letter < '0' || letter > '9') return std::nullopt;
    digits = 10 * digits.value_or(0) + (letter - '0');
    exponent -= after_point ? 1 : 0;
  }
  if (!digits) return std::nullopt;
  const double scale = std::pow(10.0, std::abs(exponent));
  return (negative ? -1 : 1) * (exponent < 0 ? *digits / scale : *digits * scale);
}

}  // namespace

AtomicTable::AtomicTable(std::string_view name, std::size_t columns)
    : AtomicTable(name, columns, nebula_file(name)) {}

AtomicTable::AtomicTable(std::string_view name, std::size_t columns, std::string_view text)
    : name_(name), columns_(columns) {
  take_until(text, '\n');
  if (text.empty()) throw std::runtime_error("The atomic data in " + std::string(name) + ".csv are missing.");
  while (!text.empty()) {
    std::string_view line = take_until(text, '\n');
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (static_cast<std::size_t>(std::count(line.begin(), line.end(), ',')) + 1 != columns)
      refuse(rows(), "there should be " + std::to_string(columns) + " columns");
    for (std::size_t i = 0; i < columns; ++i) cells_.push_back(take_until(line, ','));
  }
}

double AtomicTable::number(std::size_t row, std::size_t column) const {
  const std::optional<double> value = decimal_number(word(row, column));
  if (!value || !std::isfinite(*value))
    refuse(row, "\"" + std::string(word(row, column)) + "\" is not a number");
  return *value;
}

std::size_t AtomicTable::ion(std::size_t row, std::size_t column) const {
  const auto found = std::find(metal_ions.begin(), metal_ions.end(), word(row, column));
  if (found == metal_ions.end()) refuse(row, "\"" + std::string(word(row, column)) + "\" is not a known ion");
  return static_cast<std::size_t>(found - metal_ions.begin());
}

std::vector<double> AtomicTable::column(std::size_t column) const {
  std::vector<double> values(rows());
  for (std::size_t row = 0; row < rows(); ++row) values[row] = number(row, column);
  return values;
}

std::vector<double> AtomicTable::rising_column(std::size_t column) const {
  std::vector<double> values = this->column(column);
  if (values.size() < 2) refuse(0, "more rows should follow");
  for (std::size_t row = 1; row < values.size(); ++row) {
    if (values[row] <= values[row - 1]) refuse(row, "the rows are out of order");
  }
  return values;
}

void AtomicTable::refuse(std::size_t row, std::string_view fault) const {
  throw std::runtime_error("In " + std::string(name_) + ".csv, line " + std::to_string(row + 2) + ": " +
                           std::string(fault) + ".");
}

}  // namespace ionfront
