#include "fronts.hpp"

#include <algorithm>
#include <cmath>

#include "../../kernels/real_gas/recombination_gauge.hpp"
#include "slab_lanes.hpp"

namespace ionfront {
namespace {

// A cell that absorbs over the first share of the photons that enter it is divided. Each slab is meant to
// absorb the second, or to have the optical depth of the third once the gas is mostly neutral.
constexpr double thick_share = 0.5;
constexpr double slab_share = 0.55;
constexpr double tail_depth = 2.5;
constexpr int most_slabs = 48;

/// Of the star's photons. Gas in dimmer light is too cold to shine, unless its temperature is held.
double faintest_share(const Settings& settings) {
  return settings.temperature_mode == TemperatureMode::evolving ? 3e-5 : 1e-6;
}

// A cell's slabs end where its light does, which may be a little beyond its edge. Where they recombine less
// than half as often as the cell, its gas is fading or lit from elsewhere, and the rest shines as the cell's
// mean does.
constexpr double greatest_overrun = 1.25;
constexpr double greatest_weight = 2;

// The solver lets a few stray photons past a front. Their ions are too few to count for hydrogen, but spread
// through a whole cell of atoms they would outshine the front in [O I]. So the next cell is given only what
// its own light supports, if it recombines less than this share as often.
constexpr double greatest_spill = 0.02;

/// The way through one cell.
struct CellCrossing {
  std::size_t cell;  // its place among the slabs
  double photon_rate;
  double volume_left;
  double last_share;  // of the star's photons, at which the cell's light ends
  double share;       // that is left
  double absorbing;   // share for each unit of volume, lately
  double recombinations = 0;
  double weight = 1;  // of its slabs
  bool ending = false;
};

class FrontResolver {
 public:
  FrontResolver(const Solution& solution, std::vector<GasSlab>& slabs)
      : solution_(solution), settings_(*solution.settings), gauge_(settings_), slabs_(slabs) {}

  void resolve() {
    const std::size_t cells = slabs_.size();
    for (std::size_t cell = 0; cell < cells; ++cell) {
      if (is_thick(slabs_[cell])) enter(cell);
    }
    for (int round = 1; !working_.empty(); ++round) advance(round == most_slabs);
    // From the outside in, so that the cell before each is still whole.
    auto crossing = crossings_.rbegin();
    for (std::size_t cell = cells; cell-- > 0;) {
      const bool spilt = holds_spilt_ions(cell);
      if (crossing != crossings_.rend() && crossing->cell == cell) share_out(*crossing++, spilt);
      if (spilt) slabs_[cell].volume = 0;
    }
    for (std::size_t i = 0; i < owners_.size(); ++i) slabs_[cells + i].volume *= crossings_[owners_[i]].weight;
  }

 private:
  double area_between(double inner, double outer) const {
    const Grid& grid = settings_.grid;
    return grid.area_between(inner / grid.cell_width(), outer / grid.cell_width());
  }

  double recombinations_in(const GasSlab& slab) const { return gauge_.rate(slab.gas) * slab.volume; }

  bool is_thick(const GasSlab& cell) const {
    return cell.absorbed > thick_share * cell.entering && cell.entering > faintest_share(settings_) &&
           cell.flux > 0 && recombinations_in(cell) > 0;
  }

  bool holds_spilt_ions(std::size_t place) const {
    if (place == 0) return false;
    const GasSlab& cell = slabs_[place];
    const GasSlab& before = slabs_[place - 1];
    const bool follows = std::abs(before.inner + before.width - cell.inner) < 1e-3 * cell.width;
    return follows && cell.entering < greatest_spill * before.entering && is_thick(before) &&
           recombinations_in(cell) < greatest_spill * recombinations_in(before);
  }

  void share_out(CellCrossing& crossing, bool spilt) {
    GasSlab& cell = slabs_[crossing.cell];
    const double matching = recombinations_in(cell) / crossing.recombinations;
    crossing.weight = std::min(matching, spilt ? 1 : greatest_weight);
    cell.volume *= 1 - crossing.weight / matching;
  }

  void enter(std::size_t place) {
    const GasSlab& cell = slabs_[place];
    const double photon_rate = cell.flux * cell.volume / cell.width;
    // The first slab is sized for wholly ionised gas and its dust, or for neutral gas if that absorbs less.
    const double nuclei = cell.gas.density * solution_.scale_factor;
    const auto absorbing_by = [&](double cross_section) {
      const double path = 1 / (nuclei * std::max(cross_section, 1e-40));
      return cell.entering / (path * area_between(cell.inner, cell.inner + std::min(path, cell.width)));
    };
    const double if_ionised = hydrogen_recombination(settings_) * cell.gas.density * nuclei / photon_rate;
    const FrequencyBin& softest = solution_.bins->front();
    const double absorbing = std::min(if_ionised, absorbing_by(softest.cross_section[h_i])) +
                             absorbing_by(softest.dust_cross_section);
    working_.push_back(crossings_.size());
    crossings_.push_back({place, photon_rate, greatest_overrun * cell.volume,
                          std::max(double{cell.entering - cell.absorbed}, faintest_share(settings_)),
                          cell.entering, absorbing});
    GasSlab& first = latest_.emplace_back(cell);
    first.width = 0;
    first.across = {};
    if (cell.gas.ionised < 0.5) first.gas.temperature = ionised_gas_temperature(settings_);
  }

  /// Moves `slab` on to be the next of its cell. Its gas, with the atoms that dimmer light leaves, is a first
  /// guess.
  void step(CellCrossing& crossing, GasSlab& slab) const {
    const bool in_tail = slab.width > 0 && slab.gas.ionised < 0.2;
    const double meant = (in_tail ? tail_depth : slab_share) * crossing.share;
    const double spare = crossing.share * std::log(crossing.share / crossing.last_share);
    const bool is_last = spare < 1.3 * meant;  // so that no sliver is left
    const double photons = !is_last ? meant : in_tail ? spare : crossing.share - crossing.last_share;
    slab.volume = std::min(photons / crossing.absorbing, crossing.volume_left);
    crossing.ending = is_last || slab.volume == crossing.volume_left;
    crossing.volume_left -= slab.volume;

    if (slab.width > 0) {
      const double atoms = slab.gas.neutral / (1 - slab_share);
      slab.gas.neutral = atoms / (atoms + slab.gas.ionised);
      slab.gas.ionised = 1 - slab.gas.neutral;
    }
    slab.inner += slab.width;
    slab.before += slab.across;
    const double outer = std::cbrt(slab.inner * slab.inner * slab.inner + slab.volume / (4 * pi / 3));
    const double area = area_between(slab.inner, outer);
    slab.width = slab.volume / area;
    slab.flux = crossing.photon_rate / area;
    fill_columns(slab);
  }

  void fill_columns(GasSlab& slab) const {
    slab.across = columns_across(slab, slab.width * solution_.scale_factor, settings_.helium);
  }

  /// Adds a slab to each cell that is not yet crossed.
  void advance(bool for_the_last_time) {
    for (std::size_t i = 0; i < working_.size(); ++i) step(crossings_[working_[i]], latest_[i]);
    settle_slabs(settings_, *solution_.bins, latest_);
    for (GasSlab& slab : latest_) fill_columns(slab);
    illuminate_slabs(settings_, *solution_.bins, latest_);

    std::size_t kept = 0;
    for (std::size_t i = 0; i < working_.size(); ++i) {
      const GasSlab& slab = latest_[i];
      CellCrossing& crossing = crossings_[working_[i]];
      slabs_.push_back(slab);
      owners_.push_back(working_[i]);
      crossing.recombinations += recombinations_in(slab);
      crossing.share = slab.entering - slab.absorbed;
      crossing.absorbing = slab.absorbed / slab.volume;
      // A front that is moving fast has yet to ionise as much as its light could.
      const bool is_ample =
          crossing.recombinations > greatest_weight * recombinations_in(slabs_[crossing.cell]);
      if (for_the_last_time || crossing.ending || is_ample || crossing.share <= crossing.last_share) continue;
      working_[kept] = working_[i];
      latest_[kept++] = slab;
    }
    working_.resize(kept);
    latest_.resize(kept);
  }

  const Solution& solution_;
  const Settings& settings_;
  RecombinationGauge gauge_;
  std::vector<GasSlab>& slabs_;
  std::vector<CellCrossing> crossings_;
  std::vector<std::size_t> owners_;   // the crossing of each slab added
  std::vector<std::size_t> working_;  // the crossings under way
  std::vector<GasSlab> latest_;       // and the slab that each has reached
};

}  // namespace

void resolve_fronts(const Solution& solution, std::vector<GasSlab>& slabs) {
  FrontResolver(solution, slabs).resolve();
}

}  // namespace ionfront
