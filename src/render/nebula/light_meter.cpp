#include "light_meter.hpp"

#include <numeric>

#include "app/picture/nebula/half_float.hpp"

namespace ionfront {
namespace {

constexpr double metered_share = 0.85;                // of the light, in the sphere that is looked at
constexpr double brightest_share = 0.008;             // of the lines of sight, whose mean is white
constexpr double h_beta_per_recombination = 4.8e-13;  // erg, in case B near 10,000 K

/// Evenly spread over a disc of this radius, from each end of each axis.
std::vector<Sight> sights_within(const Glow& glow, double radius) {
  const std::array axes{Vector3{1, 0, 0}, Vector3{0, 1, 0}, Vector3{0, 0, 1}};
  const bool is_round = glow.light.grid.rays() == 1;
  const int lines = is_round ? 64 : 1200;
  const double steps = is_round ? 200 : 18;  // in that radius
  std::vector<Sight> sights;
  for (int line = 0; line < lines; ++line) {
    const auto axis = static_cast<std::size_t>(line % 3);
    const double offset = radius * std::sqrt((line + 0.5) / lines);
    const int turns = line / 3;
    const Point spot = towards(golden_angle * turns, offset);
    const Vector3 middle = spot.x * axes[(axis + 1) % 3] + spot.y * axes[(axis + 2) % 3];
    for (const Sight& sight : sights_through(glow, middle, axes[axis], radius, steps)) sights.push_back(sight);
  }
  return sights;
}

double white_of(const std::vector<Sight>& sights, Channels Sight::*light, const Channels& balance) {
  std::vector<double> levels;
  levels.reserve(sights.size());
  for (const Sight& sight : sights) {
    const auto part = [&](std::size_t c) { return (sight.*light)[c] * balance[c]; };
    // A pure colour fills its channel long before the mean is white.
    levels.push_back(std::max((part(0) + part(1) + part(2)) / 3, std::max({part(0), part(1), part(2)}) / 1.5));
  }
  const double count = std::ceil(brightest_share * static_cast<double>(levels.size()));
  const auto first = levels.end() - static_cast<std::ptrdiff_t>(count);
  std::nth_element(levels.begin(), first, levels.end());
  const double brightest = std::accumulate(first, levels.end(), 0.0) / count;
  // An even disc that was white all over would show nothing.
  const double mean = std::accumulate(levels.begin(), levels.end(), 0.0) / static_cast<double>(levels.size());
  return std::max(brightest, 3.2 * mean);
}

}  // namespace

void ShellSums::add_ring(const Volume& light, int ring) {
  auto value = light.values.begin() + std::ptrdiff_t{4} * grid_.ray(0, ring) * grid_.radial;
  for (int ray = 0; ray < grid_.azimuthal; ++ray) {
    for (Channels& sum : sums_) {
      for (double& channel : sum) channel += std::abs(from_half(*value++));
      ++value;
    }
  }
}

double ShellSums::radius_holding(double share) const {
  double radius = 0;
  for (std::size_t c = 0; c < 3; ++c) {
    const auto light_in = [&](int shell) {
      return sums_[static_cast<std::size_t>(shell)][c] * grid_.shell_area(shell);
    };
    double spare = 0;
    for (int shell = 0; shell < grid_.radial; ++shell) spare += (1 - share) * light_in(shell);
    int shell = grid_.radial - 1;
    for (; shell >= 0 && light_in(shell) <= spare; --shell) spare -= light_in(shell);
    if (shell >= 0) radius = std::max(radius, shell + 1 - spare / light_in(shell));
  }
  return radius / grid_.radial;
}

double ShellSums::hollow() const {
  const auto lit =
      std::find_if(sums_.begin(), sums_.end(), [](const Channels& sum) { return sum != Channels{}; });
  return (static_cast<double>(lit - sums_.begin()) - 0.5) / grid_.radial;
}

Channels ShellSums::interpolation_correction() const {
  Channels correction{1, 1, 1};
  for (std::size_t c = 0; c < 3; ++c) {
    double in_cells = 0;
    double on_lines = 0;
    for (std::size_t shell = 0; shell < sums_.size(); ++shell) {
      // Integrals of r² over the cell, and under each side of its tent. The ends are level instead.
      const double r = static_cast<double>(shell) + 0.5;
      const double inner = shell == 0 ? 1.0 / 24 : r * r / 2 - r / 3 + 1.0 / 12;
      const double outer = r * r / 2 + (shell + 1 == sums_.size() ? r / 4 + 1.0 / 24 : r / 3 + 1.0 / 12);
      in_cells += sums_[shell][c] * (r * r + 1.0 / 12);
      on_lines += sums_[shell][c] * (inner + outer);
    }
    if (on_lines > 0) correction[c] = in_cells / on_lines;
  }
  return correction;
}

Exposure meter_light(const Glow& glow, const ShellSums& shells) {
  const double radius = shells.radius_holding(metered_share);
  if (radius == 0) return {};
  const std::vector<Sight> sights = sights_within(glow, radius);
  const Channels balance = balance_of(glow, sights);
  const double least = deepest_dimming * white_of(sights, &Sight::emitted, balance);
  const double white = std::max(white_of(sights, &Sight::seen, balance), least);
  return {balance, white, std::max(white_of(sights, &Sight::far_half, balance), white)};
}

double lit_share(const Picture& picture) {
  const Solution& solution = picture.solution;
  const Settings& settings = *solution.settings;
  const Ledger& ledger = solution.state.ledger;
  // Doubled, to allow for the temperature.
  const double recombining = 2 * picture.nebula->light.h_beta() / h_beta_per_recombination;
  if (solution.time > settings.lifetime)
    return ledger.recombined > 0 ? std::min(recombining * settings.lifetime / ledger.recombined, 1.0) : 1;
  const double absorbed = ledger.emitted > 0 ? (ledger.ionised + ledger.recombined) / ledger.emitted : 1;
  if (absorbed * settings.photon_rate <= 0) return 1;
  // A run may end long before recombinations catch up with the star.
  const double grown = std::max(recombining / (absorbed * settings.photon_rate),
                                4 * solution.time / std::min(settings.end_time, settings.lifetime));
  // A bubble's surface brightness goes as its radius. Before there is one, there is next to nothing.
  return std::min({std::cbrt(grown), 100 * grown, 1.0});
}

Channels starlight_towards(const Glow& glow, Vector3 direction, double distance) {
  if (!glow.dust) return {1, 1, 1};
  const Grid& grid = glow.dust->grid;
  const double around = (std::atan2(direction.y, direction.x) / (2 * pi) + 1) * grid.azimuthal;
  const double up = std::clamp((direction.z + 1) / 2 * grid.polar - 0.5, 0.0, grid.polar - 1.0);
  const auto column = [&](int east, int north) {
    const int ray = grid.ray((static_cast<int>(around) + east) % grid.azimuthal,
                             std::min(static_cast<int>(up) + north, grid.polar - 1));
    const auto cells = glow.dust->values.begin() + std::ptrdiff_t{ray} * grid.radial;
    double sum = 0;
    for (int shell = 0; shell < grid.radial; ++shell)
      sum += from_half(cells[shell]) * std::clamp(distance * grid.radial - shell, 0.0, 1.0);
    return sum * grid.cell_width();
  };
  const auto ring = [&](int north) {
    return std::lerp(column(0, north), column(1, north), std::fmod(around, 1));
  };
  const double dust = std::lerp(ring(0), ring(1), std::fmod(up, 1));
  Channels light = glow.opacity;
  for (double& channel : light) channel = std::exp(-dust * channel);
  return light;
}

}  // namespace ionfront
