#include "resampling.hpp"

#include <algorithm>

namespace ionfront {
namespace {

struct Overlap {
  std::size_t old_pixel;
  std::size_t new_pixel;
  double share;  // of the new one
};

/// In whole numbers of a common fraction of the axis, so that no sliver comes from rounding.
std::vector<Overlap> overlaps(std::uint64_t old_count, std::uint64_t new_count) {
  std::vector<Overlap> found;
  for (std::uint64_t at = 0; at < old_count * new_count;) {
    const std::uint64_t end = std::min((at / new_count + 1) * new_count, (at / old_count + 1) * old_count);
    found.push_back({static_cast<std::size_t>(at / new_count), static_cast<std::size_t>(at / old_count),
                     static_cast<double>(end - at) / static_cast<double>(old_count)});
    at = end;
  }
  return found;
}

}  // namespace

GridSize square_grid(const Raster& raster, double most) {
  const std::size_t axes = raster.size[2] > 1 ? 3 : 2;
  const double finest = *std::min_element(raster.spacing.begin(), raster.spacing.begin() + axes);
  GridSize size{1, 1, 1};
  for (double coarsening = 1;;) {
    double count = 1;
    for (std::size_t i = 0; i < axes; ++i) {
      // A thousandth is the rounding of a list's coordinates, and no real stretch.
      const double stretch = std::min(raster.spacing[i] / finest, 1e9);
      const double pixels = static_cast<double>(raster.size[i]) * (stretch < 1.001 ? 1 : stretch) / coarsening;
      const double side = std::clamp(std::round(pixels), i == 2 ? 2.0 : 1.0, 2 * most);
      size[i] = static_cast<std::size_t>(side);
      count *= side;
    }
    if (count <= most) return size;
    coarsening *= std::max(std::pow(count / most, 1.0 / static_cast<double>(axes)), 1.001);
  }
}

Rows resampled(const Raster& raster, GridSize size) {
  Rows rows{static_cast<int>(size[0]), std::vector<double>(size[0] * size[1] * size[2]),
            static_cast<int>(size[2])};
  const std::vector<Overlap> across = overlaps(raster.size[0], size[0]);
  const std::vector<Overlap> down = overlaps(raster.size[1], size[1]);
  std::vector<double> old_row(raster.size[0]);
  for (const Overlap& plane : overlaps(raster.size[2], size[2])) {
    for (std::size_t i = 0; i < down.size(); ++i) {
      if (i == 0 || down[i].old_pixel != down[i - 1].old_pixel) {
        for (std::size_t x = 0; x < old_row.size(); ++x)
          old_row[x] = raster.at(x, down[i].old_pixel, plane.old_pixel);
      }
      double* row = &rows.numbers[(plane.new_pixel * size[1] + down[i].new_pixel) * size[0]];
      for (const Overlap& column : across)
        row[column.new_pixel] += old_row[column.old_pixel] * (column.share * down[i].share * plane.share);
    }
  }
  return rows;
}

double quickly_rounded(double value, int digits) {
  const double places = digits - 1 - std::floor(std::log10(std::abs(value)));
  if (!(std::abs(places) <= 22)) return value;  // beyond which a power of ten is not exact
  const double scale = std::pow(10.0, std::abs(places));
  return places >= 0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

}  // namespace ionfront
