#include "key_places.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ionfront {
namespace {

constexpr double sample_spacing = 3;  // pixels

/// For each row, counted from the bottom, the x of points spaced along the lines.
std::vector<std::vector<double>> ink_by_row(Point room, double row_height, std::size_t rows,
                                            const std::vector<std::vector<Point>>& lines) {
  std::vector<std::vector<double>> ink(rows);
  for (const std::vector<Point>& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Point from = line[i - 1];
      const Point to = line[i];
      const double samples = std::ceil(std::hypot(to.x - from.x, to.y - from.y) / sample_spacing);
      for (int sample = 0; sample < samples; ++sample) {
        const double row = (room.y - std::lerp(from.y, to.y, sample / samples)) / row_height;
        if (row >= 0 && row < static_cast<double>(rows))
          ink[static_cast<std::size_t>(row)].push_back(std::lerp(from.x, to.x, sample / samples));
      }
    }
  }
  return ink;
}

}  // namespace

std::vector<Point> key_places(Point room, double row_height, const std::vector<double>& widths,
                              const std::vector<std::vector<Point>>& lines) {
  if (widths.empty()) return {};
  const auto rows = std::max(static_cast<std::size_t>(std::max(room.y / row_height, 0.0)), widths.size());
  const std::vector<std::vector<double>> ink = ink_by_row(room, row_height, rows, lines);
  const double widest = *std::max_element(widths.begin(), widths.end());
  std::vector<bool> taken(rows);
  std::vector<Point> places(widths.size());
  for (std::size_t key = widths.size(); key-- > 0;) {
    auto fewest = std::numeric_limits<std::ptrdiff_t>::max();
    std::size_t chosen = 0;
    for (const double left : {room.x - widest, room.x - widths[key], 0.0}) {
      const auto is_hidden = [&](double x) { return x >= left && x <= left + widths[key]; };
      for (std::size_t row = 0; row < rows; ++row) {
        if (taken[row]) continue;
        const auto hidden = std::count_if(ink[row].begin(), ink[row].end(), is_hidden);
        if (hidden >= fewest) continue;
        fewest = hidden;
        chosen = row;
        places[key] = {left, room.y - static_cast<double>(row + 1) * row_height};
      }
    }
    taken[chosen] = true;
  }
  return places;
}

}  // namespace ionfront
