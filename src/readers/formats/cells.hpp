// One line of a text table as cells, and one cell as a number.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace ionfront {

enum class CellForm : std::uint8_t {
  whole,
  point,
  comma,               // as the decimal mark
  point_or_thousands,  // 1.000
  comma_or_thousands,  // 1,000
  gap,                 // empty, nan, inf, #N/A and the like
  word
};

struct TableCell {
  double value;  // NaN for a word or a gap, but infinite for inf
  CellForm form;

  bool is_number() const { return form < CellForm::gap; }
};

/// Takes Fortran's 1.5D+03 and 1.5-100 too. A mark that could be either is read as a decimal one.
TableCell read_cell(std::string_view cell);

using Cells = std::vector<std::string_view>;

/// Cells lose their quotes and outer spaces. A `separator` of ' ' stands for any run of spaces and tabs.
void split_cells(std::string_view line, char separator, Cells& cells);

/// The line up to a comment at its end.
std::string_view before_comment(std::string_view line);

}  // namespace ionfront
