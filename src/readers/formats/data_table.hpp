// A file's columns of numbers, with all that it says about them. Nothing here knows what they mean.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

struct DataTable {
  /// A cell that holds no number.
  struct Flaw {
    std::size_t row;
    std::string cell;
    bool has_doubtful_comma;
  };
  struct Column {
    std::string heading;       // with its unit, if the file gives one
    std::optional<Flaw> word;  // the first of each
    std::optional<Flaw> gap;
  };
  struct OddLine {
    std::size_t line;
    std::string words;
    std::size_t cells;
  };

  std::string label;  // the file's name, fit for a message
  std::vector<Column> columns;
  std::vector<double> numbers;       // row by row; NaN at a word or a gap
  std::vector<std::uint32_t> lines;  // of each row, in a text file

  std::vector<std::string> preamble;  // titles and comments above the numbers
  std::string remarks;                // words that follow the numbers in their rows
  bool ends_with_stars = false;
  bool ends_with_empty_column = false;  // which is left out
  std::vector<std::string> notes;       // for the user, on how it was found

  // The first of each. A spectrum can do without a row, and a map cannot.
  std::optional<OddLine> ragged;        // a row with another number of cells
  std::optional<OddLine> interruption;  // words between rows
  std::optional<OddLine> empty_row;     // separators alone

  std::size_t rows() const { return columns.empty() ? 0 : numbers.size() / columns.size(); }
  double at(std::size_t row, std::size_t column) const { return numbers[row * columns.size() + column]; }
  std::vector<double> values(std::size_t column) const;

  /// The columns that hold mostly numbers.
  std::vector<std::size_t> numeric_columns() const;

  /// The heading, or else the column's number.
  std::string column_name(std::size_t column) const;

  /// Takes a number from 1, or a heading with or without its unit. Throws InputError, naming `key`.
  std::size_t find_column(std::string_view wanted, std::string_view key) const;

  /// The file, line and column, for a message.
  std::string place(std::size_t row, std::size_t column) const;

  /// These throw InputError.
  [[noreturn]] void refuse(const Flaw& flaw, std::size_t column) const;
  void refuse_if_interrupted() const;
};

/// Whether they only rise or only fall, though they may pause. Gaps are passed over.
bool is_monotonic(const std::vector<double>& values);

double median_of(std::vector<double> values);

}  // namespace ionfront
