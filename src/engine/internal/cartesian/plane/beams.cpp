#include "beams.hpp"

#include <cmath>

namespace ionfront {

Beams::Beams(const PlaneStar& star, int cells, std::size_t channels)
    : star_(&star), stride_(cells + 2 * margin), values_((row_count + channels) * stride_) {
  for (std::size_t i = 0; i < row_count; ++i) rows_[i] = &values_[i * stride_ + margin];
  for (const Row which : {cover, path}) std::fill_n(row(which) - margin, stride_, 1.0F);
}

Fan::Fan(const PlaneStar& star, const Approach& approach, std::size_t channels)
    : Beams(star, Approach::rays, channels), approach_(&approach) {
  lit_ = {0, Approach::rays};
  for (std::size_t i = 0; i < channels; ++i) std::fill_n(channel(i), Approach::rays, 1.0F);
  std::copy(approach.path.begin(), approach.path.end(), row(path));
}

std::size_t Fan::enter(int shell) {
  const auto per_mean_square = static_cast<float>(1 / (shell * (shell + 1.0) + 1.0 / 3));
  for (int ray = 0; ray < Approach::rays; ++ray)
    row(dilution)[ray] = per_mean_square / (row(path)[ray] * row(path)[ray]);
  return approach_->first_cell + shell * Approach::rays;
}

float Fan::arriving(std::size_t which, double x, double y) const {
  const double place = approach_->ray_towards(x, y);
  const int ray = std::min(static_cast<int>(place), Approach::rays - 2);
  // Along the grid's edge, rays side by side cross very different lengths of gas, and that counts for more.
  const double first = approach_->path[ray];
  const double second = approach_->path[ray + 1];
  const bool grazing = std::max(first, second) > 2 * std::min(first, second);
  const double along = grazing ? (std::hypot(x, y) / Approach::shells - first) / (second - first) : place - ray;
  return std::lerp(channel(which)[ray], channel(which)[ray + 1],
                   static_cast<float>(std::clamp(along, 0.0, 1.0)));
}

}  // namespace ionfront
