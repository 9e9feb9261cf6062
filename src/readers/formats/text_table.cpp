#include "text_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "cells.hpp"
#include "headings.hpp"
#include "kurucz_grid.hpp"
#include "scenario/limits.hpp"
#include "text/catalogue.hpp"
#include "text/decoding.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using Lines = std::vector<std::string_view>;

Lines lines_of(std::string_view source, const std::string& label) {
  Lines lines;
  for (std::size_t start = 0, at = 0; at <= source.size(); ++at) {
    if (at < source.size() && source[at] != '\n' && source[at] != '\r') continue;
    limits::table_lines.check(static_cast<double>(lines.size() + 1), label);
    lines.push_back(source.substr(start, at - start));
    if (source.substr(at).starts_with("\r\n")) ++at;
    start = at + 1;
  }
  return lines;
}

/// What is left of a line for the table. Other languages' comment marks count only at its start.
std::string_view content_of(std::string_view line) {
  const std::string_view start = trim(line);
  const bool is_comment = start.starts_with('%') || start.starts_with('\\') || start.starts_with('\x1A') ||
                          (start.starts_with('*') && !start.starts_with("***"));
  return is_comment ? "" : before_comment(line);
}

/// A line's cells, read.
struct Row {
  Cells cells;
  std::vector<TableCell> read;
  std::size_t written = 0;  // with the empty cells at its end
  std::size_t numbers = 0;
  std::size_t words = 0;

  void take(std::string_view line, char separator) {
    if (separator == '|' && trim(line).starts_with('|')) line = trim(line).substr(1);
    split_cells(line, separator, cells);
    written = cells.size();
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    read.clear();
    numbers = words = 0;
    for (const std::string_view cell : cells) {
      read.push_back(read_cell(cell));
      numbers += read.back().is_number() ? 1 : 0;
      words += read.back().form == CellForm::word ? 1 : 0;
    }
    if (separator == '\t' && words > 0 && mixes_in_spaces()) take(line, ' ');
  }
  bool starts_with_word() const { return !read.empty() && read[0].form == CellForm::word; }

  /// A title has words and at most a stray number. A row with one bad cell must not pass for one.
  bool looks_like_data() const {
    if (cells.empty()) return false;
    if (cells.size() > 1 && read[0].is_number() && read[1].is_number()) return true;
    const auto empty = static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
    return 2 * words <= cells.size() - empty;
  }

 private:
  /// As in a file typed by hand, with tabs in some places.
  bool mixes_in_spaces() const {
    for (std::size_t i = 0; i < std::min<std::size_t>(cells.size(), 2); ++i) {
      const std::string_view first = cells[i].substr(0, cells[i].find(' '));
      if (read[i].form == CellForm::word && first != cells[i] && read_cell(first).is_number()) return true;
    }
    return false;
  }
};

char separator_in(std::string_view line, Row& row) {
  for (const char separator : {'\t', ';', '|'}) {
    if (line.find(separator) == std::string_view::npos) continue;
    row.take(line, separator);
    if (row.looks_like_data()) return separator;
  }
  row.take(line, ' ');
  const bool has_pair = row.cells.size() > 1 && row.read[0].is_number() && row.read[1].is_number();
  return has_pair || (row.cells.size() > 1 && line.find(',') == std::string_view::npos) ? ' ' : ',';
}

/// What most rows have in common.
struct Shape {
  char separator = ',';
  std::size_t columns = 0;
  bool starts_with_word = false;
};

/// Of equals, the first.
template <typename Value>
Value commonest(const std::vector<Value>& votes) {
  std::map<Value, int> counts;
  for (const Value vote : votes) ++counts[vote];
  return *std::max_element(votes.begin(), votes.end(), [&](Value a, Value b) { return counts[a] < counts[b]; });
}

/// Judged from rows spread through the file, so that no title or footer decides it.
Shape shape_of(const Lines& lines) {
  Lines filled;
  for (const std::string_view line : lines) {
    const std::string_view content = content_of(line);
    if (content.find_first_of("0123456789") != std::string_view::npos) filled.push_back(content);
  }
  Row row;
  Lines sample;
  std::vector<char> separators;
  for (std::size_t i = 0; i < filled.size(); i += filled.size() / 100 + 1) {
    const char separator = separator_in(filled[i], row);
    row.take(filled[i], separator);
    if (!row.looks_like_data()) continue;
    sample.push_back(filled[i]);
    if (row.written > 1) separators.push_back(separator);
  }
  if (sample.empty()) return {};

  Shape shape{separators.empty() ? ',' : commonest(separators)};
  std::vector<std::size_t> counts;
  std::vector<std::size_t> filled_counts;
  std::size_t tagged = 0;
  for (const std::string_view line : sample) {
    row.take(line, shape.separator);
    counts.push_back(row.cells.size());
    filled_counts.push_back(row.cells.size() - std::count(row.cells.begin(), row.cells.end(), ""));
    tagged += row.starts_with_word() ? 1 : 0;
  }
  const auto all_equal = [](const auto& list) {
    return std::count(list.begin(), list.end(), list[0]) == std::ssize(list);
  };
  const bool aligned_by_tabs = shape.separator == '\t' && all_equal(filled_counts) && !all_equal(counts);
  if (aligned_by_tabs) shape.separator = ' ';
  shape.columns = commonest(aligned_by_tabs ? filled_counts : counts);
  shape.starts_with_word = 2 * tagged > sample.size();
  return shape;
}

class TableBuilder {
 public:
  TableBuilder(const Lines& lines, const Shape& shape, const std::string& label)
      : lines_(lines), shape_(shape) {
    limits::table_columns.check(static_cast<double>(shape.columns), label);
    table_.label = label;
    table_.columns.resize(shape.columns);
  }

  DataTable build() && {
    const std::size_t first = skip_preamble();
    const std::size_t end = end_of_rows(first);
    for (std::size_t line = first; line < end; line = after_quoted_cell(line, end)) add_line(line);
    if (end < lines_.size() && !take(end)) note_if_empty_row(end);
    settle_marks();
    const Lines above(lines_.begin(), lines_.begin() + static_cast<std::ptrdiff_t>(first));
    find_headings(above, shape_.separator, table_);
    return std::move(table_);
  }

 private:
  /// Returns whether the line has any cells.
  bool take(std::size_t line) {
    const std::string_view content = content_of(lines_[line]);
    row_.take(shape_.separator != ';' && trim(content).starts_with(';') ? "" : content, shape_.separator);
    return !row_.cells.empty();
  }
  DataTable::OddLine odd(std::size_t line) const {
    return {line + 1, std::string(trim(lines_[line]).substr(0, 200)), row_.cells.size()};
  }
  bool fits() const {
    const auto extra =
        row_.read.begin() + static_cast<std::ptrdiff_t>(std::min(shape_.columns, row_.read.size()));
    const bool is_remark = extra == row_.read.end() || extra->form == CellForm::word;
    return row_.written >= shape_.columns &&
           (is_remark || std::none_of(extra, row_.read.end(), std::mem_fn(&TableCell::is_number)));
  }
  void note_if_empty_row(std::size_t line) {
    if (!table_.empty_row && row_.written >= std::max<std::size_t>(shape_.columns, 2))
      table_.empty_row = odd(line);
  }

  std::size_t skip_preamble() {
    for (std::size_t line = 0; line < lines_.size(); ++line) {
      if (!take(line) || !row_.looks_like_data() || row_.starts_with_word() != shape_.starts_with_word)
        continue;
      if (fits()) return line;
      if (!table_.ragged && row_.words == 0) table_.ragged = odd(line);
    }
    throw InputError("file.table_empty", {{"name", table_.label}});
  }

  /// Rows end at a line of stars, as in Cloudy's files, or where only a footer is left.
  std::size_t end_of_rows(std::size_t first) {
    std::size_t end = first + 1;
    while (end < lines_.size() && !(trim(lines_[end]).starts_with("***") && take(end) && row_.numbers == 0))
      ++end;
    table_.ends_with_stars = end < lines_.size();
    const auto is_sound = [&] {
      const auto first_value = row_.read.begin() + (shape_.starts_with_word ? 1 : 0);
      return row_.looks_like_data() && fits() &&
             std::none_of(first_value, std::min(first_value + 2, row_.read.end()),
                          [](const TableCell& cell) { return cell.form == CellForm::word; });
    };
    std::size_t last = end - 1;
    while (last > first && !(take(last) && row_.read.size() > (shape_.starts_with_word ? 2 : 0) && is_sound()))
      --last;
    // A damaged row right below the others is no footer.
    while (last + 1 < end && take(last + 1) && row_.looks_like_data() && (fits() || row_.words == 0)) ++last;
    return last + 1;
  }

  /// The next line, or a later one if a spreadsheet's note runs on to it.
  std::size_t after_quoted_cell(std::size_t line, std::size_t end) const {
    constexpr std::size_t longest_note = 10;  // lines
    const auto is_open = [&](std::size_t each) {
      return std::count(lines_[each].begin(), lines_[each].end(), '"') % 2 == 1;
    };
    if (lines_[line].find(std::string{shape_.separator, '"'}) == std::string_view::npos || !is_open(line))
      return line + 1;
    for (std::size_t next = line + 1; next < std::min(line + longest_note, end); ++next) {
      if (read_cell(trim(lines_[next].substr(0, lines_[next].find(shape_.separator)))).is_number()) break;
      if (is_open(next)) return next + 1;
    }
    return line + 1;
  }

  void add_line(std::size_t line) {
    if (table_.lines.empty() && line > 0 && !take(line - 1)) note_if_empty_row(line - 1);
    if (!take(line)) return note_if_empty_row(line);
    if (!row_.looks_like_data()) {
      const bool is_rule = lines_[line].find_first_not_of("-=_ \t|+") == std::string_view::npos;
      if (!table_.interruption && !is_rule && !repeats_heading(line)) table_.interruption = odd(line);
      return;
    }
    if (!table_.ragged && !fits()) table_.ragged = odd(line);
    limits::table_cells.check(static_cast<double>(table_.numbers.size() + shape_.columns), table_.label);
    table_.ends_with_empty_column =
        row_.written > row_.cells.size() && (table_.lines.empty() || table_.ends_with_empty_column);
    table_.lines.push_back(static_cast<std::uint32_t>(line + 1));
    for (std::size_t column = 0; column < shape_.columns; ++column) {
      if (column < row_.cells.size()) {
        add_cell(column, row_.cells[column], row_.read[column]);
      } else {
        add_cell(column, "", read_cell(""));
      }
    }
    for (std::size_t i = 2; i < row_.cells.size() && table_.remarks.size() < 1000; ++i) {
      if (row_.read[i].form == CellForm::word) table_.remarks.append(row_.cells[i].substr(0, 100)).append(" ");
    }
  }

  /// As where a program prints its header on each page.
  bool repeats_heading(std::size_t line) const {
    const std::size_t first = table_.lines.empty() ? 0 : table_.lines[0] - 1;
    for (std::size_t above = first - std::min<std::size_t>(first, 5); above < first; ++above) {
      if (lines_[above] == lines_[line]) return true;
    }
    return false;
  }

  void add_cell(std::size_t column, std::string_view cell, TableCell read) {
    const auto flaw = [&] {
      return DataTable::Flaw{table_.lines.size() - 1, std::string(cell.substr(0, 200))};
    };
    DataTable::Column& flaws = table_.columns[column];
    if (read.form == CellForm::word && !flaws.word) flaws.word = flaw();
    if (read.form == CellForm::gap && !flaws.gap) flaws.gap = flaw();
    if (read.form == CellForm::comma_or_thousands && !seen(read.form)) first_doubtful_ = {column, flaw()};
    seen(read.form) = true;
    forms_.push_back(read.form);
    table_.numbers.push_back(read.value);
  }

  bool& seen(CellForm form) { return seen_[static_cast<std::size_t>(form)]; }

  /// The other cells say whether 1,000 or 1.000 is a thousand.
  void settle_marks() {
    const bool comma = seen(CellForm::comma);
    const bool point = seen(CellForm::point);
    // Spreadsheets divide cells with semicolons exactly where the comma is the decimal mark.
    if (!comma && !point && shape_.separator != ';' && seen(CellForm::comma_or_thousands)) {
      first_doubtful_.second.has_doubtful_comma = true;
      table_.columns[first_doubtful_.first].word = first_doubtful_.second;
    }
    if (comma == point) return;
    const CellForm thousands = comma ? CellForm::point_or_thousands : CellForm::comma_or_thousands;
    if (seen(thousands))
      table_.notes.push_back(
          text("file.note.thousands", {{"name", table_.label}, {"mark", comma ? "1.000" : "1,000"}}));
    for (std::size_t i = 0; i < forms_.size(); ++i) {
      if (forms_[i] == thousands) table_.numbers[i] = std::round(1000 * table_.numbers[i]);
    }
  }

  const Lines& lines_;
  Shape shape_;
  DataTable table_;
  Row row_;
  std::vector<CellForm> forms_;
  std::array<bool, 7> seen_{};
  std::pair<std::size_t, DataTable::Flaw> first_doubtful_;  // with its column
};

}  // namespace

DataTable read_text_table(std::string_view bytes, const std::string& label) {
  if (decode_text(bytes.substr(0, 4096)).find('\0') != std::string::npos)
    throw InputError("file.unknown_format", {{"name", label}});
  const bool is_ascii =
      std::all_of(bytes.begin(), bytes.end(), [](char byte) { return byte > 0 && (byte & 0x80) == 0; });
  const std::string decoded = is_ascii ? "" : decode_text(bytes);
  const Lines lines = lines_of(is_ascii ? bytes : decoded, label);
  if (auto grid = read_kurucz_grid(lines, label)) return std::move(*grid);
  const Shape shape = shape_of(lines);
  if (shape.columns == 0) throw InputError("file.table_empty", {{"name", label}});
  return TableBuilder(lines, shape, label).build();
}

}  // namespace ionfront
