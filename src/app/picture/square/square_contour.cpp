// Marching squares, between the cells' centres.
#include "square_image.hpp"

namespace ionfront {

std::vector<Segment> square_contour(std::span<const float> values, int side, float level) {
  std::vector<Segment> segments;
  const float width = 2.0F / static_cast<float>(side);
  const auto stride = static_cast<std::size_t>(side);
  for (std::size_t row = 0; row + 1 < stride && segments.size() < most_segments; ++row) {
    const float* lower = &values[row * stride];
    const float* upper = lower + stride;
    for (std::size_t column = 0; column + 1 < stride; ++column) {
      const std::array corners{lower[column], lower[column + 1], upper[column + 1], upper[column]};
      const int above = (corners[0] >= level ? 1 : 0) + (corners[1] >= level ? 1 : 0) +
                        (corners[2] >= level ? 1 : 0) + (corners[3] >= level ? 1 : 0);
      if (above == 0 || above == 4) continue;

      constexpr std::array<float, 5> corner_x{0, 1, 1, 0, 0};
      constexpr std::array<float, 5> corner_y{0, 0, 1, 1, 0};
      std::array<float, 4> x{};
      std::array<float, 4> y{};
      std::size_t count = 0;
      for (std::size_t edge = 0; edge < 4; ++edge) {
        const float from = corners[edge];
        const float to = corners[(edge + 1) % 4];
        if ((from >= level) == (to >= level)) continue;
        const float along = (level - from) / (to - from);
        const auto place = [&](std::size_t cell, const std::array<float, 5>& corner) {
          return (static_cast<float>(cell) + 0.5F + corner[edge] + along * (corner[edge + 1] - corner[edge])) *
                     width -
                 1;
        };
        x[count] = place(column, corner_x);
        y[count++] = place(row, corner_y);
      }
      // At a saddle, the two corners on the same side as the middle are joined.
      const bool middle_is_above = corners[0] + corners[1] + corners[2] + corners[3] >= 4 * level;
      const std::size_t first = count == 4 && middle_is_above != (corners[0] >= level) ? 1 : 0;
      for (std::size_t i = first; i < count; i += 2)
        segments.push_back({x[i], y[i], x[(i + 1) % count], y[(i + 1) % count]});
    }
  }
  return segments;
}

}  // namespace ionfront
