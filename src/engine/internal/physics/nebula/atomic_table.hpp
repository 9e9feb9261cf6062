// Reads one of the CSV files in data/nebulae.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace ionfront {

/// Rows and columns count from 0, and the heading is no row. Every fault throws std::runtime_error, which
/// names the file and its line. The text must outlive this.
class AtomicTable {
 public:
  /// One of nebula_files().
  AtomicTable(std::string_view name, std::size_t columns);
  AtomicTable(std::string_view name, std::size_t columns, std::string_view text);

  std::size_t rows() const { return cells_.size() / columns_; }
  std::string_view word(std::size_t row, std::size_t column) const { return cells_[row * columns_ + column]; }
  double number(std::size_t row, std::size_t column) const;

  /// The place in metal_ions of the one that is named there.
  std::size_t ion(std::size_t row, std::size_t column) const;

  std::vector<double> column(std::size_t column) const;

  /// For a column to interpolate in.
  std::vector<double> rising_column(std::size_t column) const;

  [[noreturn]] void refuse(std::size_t row, std::string_view fault) const;

 private:
  std::string_view name_;
  std::size_t columns_;
  std::vector<std::string_view> cells_;
};

}  // namespace ionfront
