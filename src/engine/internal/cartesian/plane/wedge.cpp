#include "wedge.hpp"

#include <cmath>
#include <numeric>

#include "beam_lanes.hpp"

namespace ionfront {

Wedge::Wedge(const PlaneStar& star, const Fan* fan, Heading heading, int side, const Channels& channels)
    : Beams(star, side, channels.photons.size()),
      fan_(fan),
      channels_(&channels),
      heading_(heading),
      side_(side),
      along_(is_sideways(heading) ? star.x : star.y),
      across_(is_sideways(heading) ? star.y : star.x) {
  if (line_of(heading, 0, side) > 0) along_ = side - along_;
}

bool Wedge::cross_into(int slab) {
  const double far = slab + 1 - along_;
  const double near = std::max(far - 1, 0.0);
  const double depth = (near + far) / 2;
  const auto cell_at = [&](double place) { return static_cast<int>(std::clamp<double>(place, 0, side_)); };
  CellRange cells{cell_at(across_ - depth), cell_at(std::ceil(across_ + depth))};

  const bool first = alive_.empty();
  const bool beside = across_ < 0 || across_ > side_;  // light then keeps coming in at the side
  if (!first && !beside) cells = {std::max(cells.first, lit_.first - 1), std::min(cells.end, lit_.end + 1)};
  aim(near, far, cells);
  if (first) {
    begin(cells, depth, near == 0);
  } else {
    carry_on(cells, depth);
  }
  spent_ = lit_.empty() && !beside;
  return !lit_.empty();
}

void Wedge::aim(double near, double far, CellRange cells) {
  const double depth = (near + far) / 2;
  const double widest = std::min(2 * depth, 1.0);
  for (const int cell : part_covered_) row(cover)[cell] = 1;
  part_covered_ = {cells.first, std::max(cells.end - 1, 0)};
  for (const int cell : part_covered_) {
    const double inside = std::min(cell + 1.0, across_ + depth) - std::max<double>(cell, across_ - depth);
    row(cover)[cell] = static_cast<float>(std::clamp(inside / widest, 0.0, 1.0));
  }

  // The slab that holds the star would be as bright however thin it was. Its light is made to fade with its
  // thickness, as in space, so that nothing jumps as the star crosses into the next cell.
  const double thickness = far - near;
  const double brightness = 3 * widest * thickness * thickness / (near * near + near * far + far * far);
  // A float cannot tell a distant star's beams apart, unless they are measured from one among them.
  const double middle = side_ / 2.0;
  const bool distant = middle - along_ > 4 * side_;
  const double slope = distant ? std::clamp((middle - across_) / (middle - along_), -1.0, 1.0) : 0;
  aim_beams({across_, depth, thickness, brightness, 0.5 + std::min(near, 1.0), slope}, cells, *this);
}

double Wedge::escaped() {
  if (alive_.empty()) return std::accumulate(channels_->photons.begin(), channels_->photons.end(), 0.0) / 4;
  double left = 0;
  for (std::size_t i = 0; i < alive_.size(); ++i) {
    for (int cell = alive_[i].first; cell < alive_[i].end; ++cell)
      left += channels_->photons[i] * channel(i)[cell] * row(angle)[cell];
  }
  return escaped_ + left;
}

float Wedge::arriving(std::size_t which, double across, double depth) const {
  if (fan_ == nullptr) return 1;
  const double forward = line_of(heading_, 0, side_) == 0 ? depth : -depth;
  const double aside = across - across_;
  return is_sideways(heading_) ? fan_->arriving(which, forward, aside) : fan_->arriving(which, aside, forward);
}

/// All the light that does not enter the grid has escaped it.
void Wedge::begin(CellRange cells, double depth, bool holds_star) {
  const bool whole = holds_star && across_ >= depth && across_ + depth <= side_;
  lit_ = cells;
  alive_.assign(channels_->photons.size(), cells);
  for (std::size_t i = 0; i < alive_.size(); ++i) {
    double entering = 0;
    for (int cell = cells.first; cell < cells.end; ++cell) {
      channel(i)[cell] = arriving(i, cell + 0.5, depth);
      entering += channel(i)[cell] * row(angle)[cell];
    }
    if (!whole) escaped_ += channels_->photons[i] * (0.25 - entering);
  }
}

void Wedge::carry_on(CellRange cells, double depth) {
  Inlet inlet{across_ < 0 ? 0 : across_ > side_ ? side_ : -1};
  lit_ = {};
  for (std::size_t i = 0; i < alive_.size(); ++i) {
    CellRange& alive = alive_[i];
    float* shares = channel(i);
    if (inlet.edge >= 0) {
      alive = cells;
      inlet.share = arriving(i, inlet.edge, depth - 0.5);
    } else if (!alive.empty()) {
      alive = {std::max(cells.first, alive.first - 1), std::min(cells.end, alive.end + 1)};
    }
    if (alive.empty()) continue;
    shares[-1] = shares[0];  // so that the beams at the grid's sides have no slope
    shares[side_] = shares[side_ - 1];
    const Recut recut = recut_beams(alive, inlet, channels_->faintest, shares, *this);
    shares[-1] = shares[side_] = 0;
    escaped_ +=
        channels_->photons[i] * ((alive.end == side_ ? recut.above : 0) - (alive.first == 0 ? recut.below : 0));
    discarded_ += channels_->photons[i] * recut.discarded;

    while (!alive.empty() && shares[alive.first] == 0) ++alive.first;
    while (!alive.empty() && shares[alive.end - 1] == 0) --alive.end;
    lit_ = joined(lit_, alive);
  }
}

}  // namespace ionfront
