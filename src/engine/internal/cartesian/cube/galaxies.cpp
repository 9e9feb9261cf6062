#include "galaxies.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "cosmic_gas.hpp"
#include "cosmic_history.hpp"
#include "lots.hpp"

namespace ionfront {
namespace {

constexpr int nursery_side = 32;  // the cells in which galaxies are placed, whatever the run's own
constexpr double galaxy_bias = 4;
constexpr double range_of_light = 100;
constexpr double last_birth_redshift = 6;

/// The odds of each cell and all before it. Overdensities are rounded to levels and odds to whole numbers, so
/// that the last bits of a platform's arithmetic move no galaxy.
std::vector<std::uint64_t> running_odds(const std::vector<double>& overdensity) {
  constexpr double levels = 256;  // in a unit of overdensity
  constexpr double best_odds = 1 << 24;
  const auto level_of = [](double value) { return static_cast<int>(std::floor(value * levels + 0.5)); };
  const auto [least, most] = std::minmax_element(overdensity.begin(), overdensity.end());
  const int top = level_of(*most);
  std::vector<std::uint64_t> odds_at_drop;
  for (int drop = 0; drop <= top - level_of(*least); ++drop) {
    odds_at_drop.push_back(std::llround(best_odds * std::exp(-galaxy_bias * drop / levels)));
  }
  std::vector<std::uint64_t> running;
  running.reserve(overdensity.size());
  std::uint64_t sum = 0;
  for (const double value : overdensity) running.push_back(sum += odds_at_drop[top - level_of(value)]);
  return running;
}

Galaxy draw_galaxy(const Universe& universe, const std::vector<std::uint64_t>& odds, int index) {
  const auto lot = [&](Lot purpose) { return draw_lot(universe.seed, purpose, index); };
  const auto found = std::upper_bound(odds.begin(), odds.end(), lot(Lot::galaxy_cell) % odds.back());
  const int cell = static_cast<int>(found - odds.begin());
  const auto along = [&](int axis, int cells) {
    const double place = cells % nursery_side + quarter_of_lot(lot(Lot::galaxy_place), axis);
    return (place / nursery_side - 0.5) * universe.size;
  };

  // The number that shine grows about as the total light does, as (1 + z)^−2.42, so each is nearly steady.
  const double rank = quarter_of_lot(lot(Lot::galaxy_birth), 0);
  const double birth_redshift = (1 + last_birth_redshift) * std::pow(rank, -1 / 2.42) - 1;
  return {
      .place = {along(0, cell), along(1, cell / nursery_side), along(2, cell / nursery_side / nursery_side)},
      .light = 1 / (1 - (1 - 1 / range_of_light) * quarter_of_lot(lot(Lot::galaxy_light), 0)),  // dN/dL ∝ L⁻²
      .birth = index == 0 ? 0 : time_at_redshift(birth_redshift)};  // one must carry the first light
}

}  // namespace

void plan_galaxies(const Universe& universe, std::vector<Galaxy>& galaxies, Agenda& agenda) {
  constexpr int batch = 500;
  const auto overdensity = std::make_shared<std::vector<double>>();
  const auto odds = std::make_shared<std::vector<std::uint64_t>>();
  plan_overdensity(universe, nursery_side, *overdensity, agenda);
  agenda.then(60'000, [overdensity, odds] { *odds = running_odds(*overdensity); });
  agenda.in_turn((universe.galaxies + batch - 1) / batch, 50 * batch, [universe, &galaxies, odds](int part) {
    galaxies.reserve(universe.galaxies);
    for (int index = part * batch; index < std::min((part + 1) * batch, universe.galaxies); ++index) {
      galaxies.push_back(draw_galaxy(universe, *odds, index));
    }
  });
}

std::vector<CubeSource> sources_from(std::span<const Galaxy> galaxies, const SquareGrid& grid, double start,
                                     double end, double photons) {
  std::vector<CubeSource> sources;
  sources.reserve(galaxies.size());
  double sum = 0;
  for (const Galaxy& galaxy : galaxies) {
    if (galaxy.birth >= end) continue;
    const double share = galaxy.light * (end - std::max(start, galaxy.birth));
    sources.push_back(
        {{grid.cell_at(galaxy.place.x), grid.cell_at(galaxy.place.y), grid.cell_at(galaxy.place.z)}, share});
    sum += share;
  }
  for (CubeSource& source : sources) source.photons *= photons / sum;
  return sources;
}

}  // namespace ionfront
