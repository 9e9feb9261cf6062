#include "table_reader.hpp"

#include <algorithm>

#include "scenario/limits.hpp"
#include "text/catalogue.hpp"
#include "text/decoding.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using Cells = std::vector<std::string>;

Cells cells_of(std::string_view line, char separator) {
  Cells cells(1);
  bool in_quotes = false;
  for (const char letter : line) {
    if (letter == '"') {
      in_quotes = !in_quotes;
    } else if (letter != separator || in_quotes) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = std::string(trim(cell));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

std::optional<LeadingNumber> number_in(const std::string& cell, Comma comma = Comma::unknown) {
  auto number = read_leading_number(cell, comma);
  return number && number->rest.empty() ? number : std::nullopt;
}

bool is_number(const std::string& cell) { return number_in(cell).has_value(); }

bool is_blank(std::string_view line) {
  line = trim(line);
  // A spreadsheet's #DIV/0!, #NAME? or #N/A is a bad cell, and not a comment.
  const std::string_view word = line.substr(0, line.find_first_of(",;|\t "));
  const bool is_comment = line.starts_with('#') && word.find_first_of("!?/") == std::string_view::npos;
  return is_comment || line.find_first_not_of(",;|\t \"\x1A") == std::string_view::npos;
}

/// Chosen from the last line, which is neither title nor header.
char separator_of(std::string_view line) {
  for (const char separator : {'\t', ';', '|'}) {
    if (line.find(separator) != std::string_view::npos) return separator;
  }
  const Cells by_space = cells_of(line, ' ');
  return by_space.size() > 1 && std::all_of(by_space.begin(), by_space.end(), is_number) ? ' ' : ',';
}

/// A title or header has words and at most a stray number. A row with one bad cell must not pass for one.
bool is_heading(const Cells& cells) {
  const auto numbers = std::count_if(cells.begin(), cells.end(), is_number);
  const auto empty = std::count(cells.begin(), cells.end(), "");
  return 2 * numbers < static_cast<std::ptrdiff_t>(cells.size()) - empty;
}

}  // namespace

Rows read_table(std::string_view bytes, std::string_view label) {
  limits::file_bytes.check(static_cast<double>(bytes.size()), label);
  const std::string source = decode_text(bytes);
  limits::map_values.check(static_cast<double>(std::count(source.begin(), source.end(), '\n')), label);
  const std::vector<std::string> lines = split(source, '\n');
  const auto last = std::find_if_not(lines.rbegin(), lines.rend(), is_blank);
  const char separator = last == lines.rend() ? ',' : separator_of(*last);
  if (separator != ' ') {
    limits::map_values.check(static_cast<double>(std::count(source.begin(), source.end(), separator)), label);
  }
  // Spreadsheets divide cells with semicolons exactly where the comma is the decimal mark.
  const Comma comma = separator == ';' ? Comma::decimal : Comma::unknown;

  Rows rows;
  for (std::size_t line = 0; line < lines.size(); ++line) {
    if (is_blank(lines[line])) continue;
    const Cells cells = cells_of(lines[line], separator);
    if (rows.columns == 0 && (cells.empty() || is_heading(cells))) continue;
    if (rows.columns == 0) rows.columns = static_cast<int>(cells.size());

    Fillings place{{"name", std::string(label)}, {"line", std::to_string(line + 1)}};
    if (cells.size() != static_cast<std::size_t>(rows.columns)) {
      place.insert(place.end(),
                   {{"count", std::to_string(cells.size())}, {"columns", std::to_string(rows.columns)}});
      throw InputError("error.table_row", place);
    }
    limits::map_values.check(static_cast<double>(rows.numbers.size() + cells.size()), label);
    for (const std::string& cell : cells) {
      const auto number = number_in(cell, comma);
      if (!number || number->ambiguous) {
        place.insert(place.end(),
                     {{"column", std::to_string(&cell - cells.data() + 1)}, {"value", quote(cell)}});
        throw InputError(number ? "error.table_comma" : "error.table_cell", place);
      }
      rows.numbers.push_back(number->value);
    }
  }
  if (rows.numbers.empty()) throw InputError("error.table_empty", {{"name", std::string(label)}});
  return rows;
}

}  // namespace ionfront
