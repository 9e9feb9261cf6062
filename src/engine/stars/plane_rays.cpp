// What lies along a line across the plane.
#include <algorithm>
#include <cmath>
#include <limits>

#include "../many_stars.hpp"
#include "cell_reader.hpp"

namespace ionfront {
namespace {

constexpr int directions_in_spread = 240;

/// The part of a ray that is on the grid.
class Chord {
 public:
  Chord(const SquareGrid& grid, const PlaneRay& ray)
      : grid_(grid), start_{ray.x, ray.y, 0}, direction_(direction_of(ray.azimuth, 0)) {
    clip(start_.x, direction_.x);
    clip(start_.y, direction_.y);
  }

  double near() const { return near_; }
  double length() const { return near_ < far_ ? std::min(far_ - near_, 3 * grid_.half_width) : 0; }

  /// Between the four cells about the place that is `distance` along the chord.
  template <class Read>
  double value_at(double distance, const Read& read) const {
    const Vector3 place = start_ + (near_ + distance) * direction_;
    const double per_width = 1 / grid_.cell_width();
    const double last = grid_.side - 1;
    const double x = std::clamp(place.x * per_width + last / 2, 0.0, last);
    const double y = std::clamp(place.y * per_width + last / 2, 0.0, last);
    const int column = std::min(static_cast<int>(x), grid_.side - 2);
    const int row = std::min(static_cast<int>(y), grid_.side - 2);
    const auto in_row = [&](std::size_t cell) {
      return (column + 1 - x) * read(cell) + (x - column) * read(cell + 1);
    };
    return (row + 1 - y) * in_row(grid_.index(column, row)) + (y - row) * in_row(grid_.index(column, row + 1));
  }

 private:
  void clip(double place, double pace) {
    if (std::abs(pace) < 1e-15) {
      if (std::abs(place) > grid_.half_width) far_ = 0;
      return;
    }
    const double ahead = std::copysign(grid_.half_width, pace);
    near_ = std::max(near_, (-ahead - place) / pace);
    far_ = std::min(far_, (ahead - place) / pace);
  }

  const SquareGrid& grid_;
  Vector3 start_;
  Vector3 direction_;
  double near_ = 0;
  double far_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Profile ray_profile(const SquareSolution& solution, const PlaneRay& ray) {
  const Chord chord(solution.grid, ray);
  const double width = solution.grid.cell_width();
  const auto count = static_cast<int>(std::lround(chord.length() / width));
  Profile profile;
  for (int i = 0; i < count; ++i) profile.radius.push_back(chord.near() + (i + 0.5) * width);
  for (const ProfileColumn column :
       {&Profile::ionised_fraction, &Profile::neutral_fraction, &Profile::density, &Profile::photon_flux,
        &Profile::recombination_rate, &Profile::temperature, &Profile::he_ii_fraction,
        &Profile::he_iii_fraction, &Profile::electron_density, &Profile::brightness_21cm}) {
    const CellReader read(solution, column);
    for (int i = 0; read.has_any() && i < count; ++i)
      (profile.*column).push_back(chord.value_at((i + 0.5) * width, read));
  }
  return profile;
}

std::optional<double> front_distance(const SquareSolution& solution, const PlaneRay& ray, Crossing crossing,
                                     Front front, double level) {
  if (front != Front::h_ii && solution.he_ii.empty()) return std::nullopt;
  const auto fraction = [&](std::size_t cell) -> double {
    if (front == Front::h_ii) return solution.ionised_fraction(cell);
    return solution.he_iii[cell] + (front == Front::he_ii ? solution.he_ii[cell] : 0);
  };
  const Chord chord(solution.grid, ray);
  const double stride = solution.grid.cell_width() / 2;
  const auto strides = static_cast<int>(chord.length() / stride);
  std::optional<double> found;
  double behind = strides > 0 ? chord.value_at(0, fraction) : 0;
  for (int i = 1; i <= strides && !(found && crossing == Crossing::first); ++i) {
    const double ahead = chord.value_at(i * stride, fraction);
    if (behind >= level && ahead < level)
      found = chord.near() + stride * (i - (level - ahead) / (behind - ahead));
    behind = ahead;
  }
  return found;
}

std::optional<Spread> front_spread(const SquareSolution& solution, double x, double y, Crossing crossing) {
  Spread spread{std::numeric_limits<double>::infinity(), 0, 0};
  int count = 0;
  for (int i = 0; i < directions_in_spread; ++i) {
    const auto distance = front_distance(solution, {x, y, 2 * pi * i / directions_in_spread}, crossing);
    if (!distance) continue;
    spread = {std::min(spread.min, *distance), spread.mean + *distance, std::max(spread.max, *distance)};
    ++count;
  }
  if (count == 0) return std::nullopt;
  spread.mean /= count;
  return spread;
}

}  // namespace ionfront
