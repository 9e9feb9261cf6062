// A file's image or cube, read in place, since it may be far larger than what is kept of it.
#pragma once

#include <array>
#include <functional>
#include <string>

namespace ionfront {

struct Raster {
  std::array<std::size_t, 3> size{1, 1, 1};  // columns from the left, rows from the top, planes from below
  std::function<double(std::size_t column, std::size_t row, std::size_t plane)> at;

  std::string description;  // what the file says of the values
  std::array<double, 3> spacing{1, 1,
                                1};  // of the pixels: in cm if `has_lengths`, and otherwise only in proportion
  bool has_lengths = false;
  bool is_off_centre = false;  // the file's own origin lies in it, but not in its middle

  /// Names a pixel, as the file counts them.
  std::function<std::string(std::size_t column, std::size_t row, std::size_t plane)> place;

  double count() const {
    return static_cast<double>(size[0]) * static_cast<double>(size[1]) * static_cast<double>(size[2]);
  }
};

}  // namespace ionfront
