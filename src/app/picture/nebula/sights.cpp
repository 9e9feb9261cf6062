#include "sights.hpp"

#include "half_float.hpp"

namespace ionfront {
namespace {

constexpr double most_boost = 40;  // of a Hubble channel against hydrogen's, lest nothing be scaled up

struct Stretch {
  Channels emitted{};
  Channels escaping{};
  Channels clear{1, 1, 1};
};

std::size_t cell_at(const Grid& grid, double radius, double azimuth, double height) {
  const int around = static_cast<int>(std::lrint((azimuth / (2 * pi) + 1) * grid.azimuthal)) % grid.azimuthal;
  const int up = std::min(static_cast<int>((height + 1) / 2 * grid.polar), grid.polar - 1);
  return static_cast<std::size_t>(grid.ray(around, up)) * static_cast<std::size_t>(grid.radial) +
         static_cast<std::size_t>(grid.shell_at(radius * grid.radius));
}

Stretch stretch_at(const Glow& glow, Vector3 middle, double span) {
  const Grid& grid = glow.light.grid;
  const double radius = length(middle);
  const double azimuth = grid.rays() > 1 ? std::atan2(middle.y, middle.x) : 0;
  const auto cell_of = [&](const Volume& volume) {
    return cell_at(volume.grid, radius, azimuth, middle.z / radius);
  };
  const std::size_t cell = cell_of(glow.light);
  const double dust = glow.dust ? from_half(glow.dust->values[cell_of(*glow.dust)]) : 0;
  Stretch stretch;
  for (std::size_t c = 0; c < 3; ++c) {
    stretch.emitted[c] = stretch.escaping[c] = span * from_half(glow.light.values[4 * cell + c]);
    const double thickness = span * grid.radius * dust * glow.opacity[c];
    if (thickness < 1e-6) continue;
    stretch.clear[c] = std::exp(-thickness);
    stretch.escaping[c] *= (1 - stretch.clear[c]) / thickness;
  }
  return stretch;
}

/// Both lists run outwards from the line's middle.
Sight sight_across(const std::vector<Stretch>& far, const std::vector<Stretch>& near) {
  Sight sight;
  const auto pass = [&](const Stretch& stretch) {
    for (std::size_t c = 0; c < 3; ++c) {
      sight.emitted[c] += stretch.emitted[c];
      sight.seen[c] = sight.seen[c] * stretch.clear[c] + stretch.escaping[c];
    }
  };
  std::for_each(far.rbegin(), far.rend(), pass);
  sight.far_half = sight.seen;
  std::for_each(near.begin(), near.end(), pass);
  return sight;
}

}  // namespace

std::array<Sight, 2> sights_through(const Glow& glow, Vector3 middle, Vector3 towards, double radius,
                                    double steps) {
  const double end = std::sqrt(1 - dot(middle, middle));
  std::vector<Stretch> far;
  std::vector<Stretch> near;
  far.reserve(static_cast<std::size_t>(2 * steps));
  near.reserve(far.capacity());
  for (double depth = 0; depth < end;) {
    const double next = std::min(depth + std::max(radius, 2 * (depth - radius / 2)) / steps, end);
    const Vector3 along = (depth + next) / 2 * towards;
    far.push_back(stretch_at(glow, middle - along, next - depth));
    near.push_back(stretch_at(glow, middle + along, next - depth));
    depth = next;
  }
  return {sight_across(far, near), sight_across(near, far)};
}

Channels balance_of(const Glow& glow, const std::vector<Sight>& sights) {
  if (glow.palette != Palette::hubble) return glow.unit;
  Channels seen = glow.total;
  for (std::size_t c = 0; c < 3; ++c) {
    double before = 0;
    double after = 0;
    for (const Sight& sight : sights) {
      before += sight.emitted[c];
      after += sight.seen[c];
    }
    if (before > 0) seen[c] *= std::max(after / before, deepest_dimming);
  }
  Channels balance = glow.unit;
  for (std::size_t c = 0; c < 3 && seen[1] > 0; ++c) balance[c] /= std::max(seen[c] / seen[1], 1 / most_boost);
  return balance;
}

}  // namespace ionfront
