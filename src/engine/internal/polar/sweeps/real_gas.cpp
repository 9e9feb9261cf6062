#include "real_gas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "shell_optics.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/polar/sweeps/real_gas.cpp"
#include <hwy/foreach_target.h>

#include "../../kernels/real_gas/diffuse_exchange-inl.hpp"
#include "tile-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

constexpr int longest_stretch = 64;

/// Where a vector of cells lies in the state's fields.
struct Place {
  int tile;
  std::size_t offset;
};

HWY_INLINE Vec load(const Field& field, Place place) {
  return hn::LoadU(Lanes(), field.tile(place.tile) + place.offset);
}
HWY_INLINE void store(Vec values, Field& field, Place place) {
  hn::StoreU(values, Lanes(), field.tile(place.tile) + place.offset);
}

HWY_INLINE Parcel load_parcel(const Medium& medium, const State& state, Place place) {
  const Fractions hydrogen = unpack(load(state.fractions, place));
  Parcel parcel{{{hydrogen.neutral, all(0), all(0)}, hydrogen.ionised, all(0)},
                medium.evolving ? load(state.temperature, place) : all(1)};
  if (medium.absorbers > 1) {
    parcel.species.bound[he_i] = load(state.he_i, place);
    parcel.species.bound[he_ii] = load(state.he_ii, place);
    parcel.species.he_iii = load(state.he_iii, place);
  }
  return parcel;
}

HWY_INLINE void store_parcel(const Medium& medium, const Parcel& parcel, State& state, Place place) {
  const Species& species = parcel.species;
  store(pack_hydrogen(species), state.fractions, place);
  if (medium.evolving) store(parcel.temperature, state.temperature, place);
  if (medium.absorbers == 1) return;
  store(species.bound[he_i], state.he_i, place);
  store(species.bound[he_ii], state.he_ii, place);
  store(species.he_iii, state.he_iii, place);
}

HWY_INLINE Vec hold_back_all(std::span<BinLight> bins, double delay, bool everything) {
  return hold_back(bins, all(static_cast<float>(delay)),
                   hn::FirstN(Lanes(), everything ? hn::Lanes(Lanes()) : 0));
}

/// The shells from `first` up to `end` of as many of a tile's rays, from `lane`, as fill a vector.
struct Stretch {
  int tile;
  int lane;
  int first;
  int end;
};

/// What all the rays of a tile share at one shell.
struct ShellOptics {
  double share;  // of the step's light that has had time to reach it
  double area;
  Optics optics;
  Optics::Passage passage;
};

/// Works out each shell's optics for the first vector that gets there, and keeps them for the others.
class OpticsByShell {
 public:
  OpticsByShell(const Settings& settings, const StepClock& clock, double photons, int first)
      : settings_(settings), clock_(clock), photons_(photons), first_(first) {}

  /// Shells must first be asked for in order.
  const ShellOptics& at(int shell) {
    const auto place = static_cast<std::size_t>(shell - first_);
    if (place == known_) {
      const double radius = settings_.grid.centre(shell);
      const double area = settings_.grid.shell_area(shell);
      const Optics optics = optics_of(settings_, clock_.at(radius), photons_);
      shells_[known_++] = {clock_.share_reaching(radius), area, optics, optics.through(area)};
    }
    return shells_[place];
  }

  double photons() const { return photons_; }

 private:
  const Settings& settings_;
  const StepClock& clock_;
  double photons_;
  int first_;
  std::size_t known_ = 0;
  std::array<ShellOptics, longest_stretch> shells_{};
};

/// Takes a stretch through the step, and returns whether the step has anything to do farther out.
/// `all_bins` ends with one for the diffuse light, if there is any. The unit of `books` is its first cell.
bool sweep_stretch(const Settings& settings, const Step& step, const Field& contrast, const Stretch& stretch,
                   OpticsByShell& shell_optics, std::span<BinLight> all_bins, NebulaGas* nebula,
                   Bookkeeper& books, State& state, Ledger& ledger) {
  const std::size_t diffuse_bins = settings.diffuse ? 1 : 0;
  std::span<BinLight> bins = all_bins.first(all_bins.size() - diffuse_bins);
  const Grid& grid = settings.grid;
  const Medium medium = medium_of(settings);
  const StepClock clock(settings, step);
  const double ray_photons = shell_optics.photons() / grid.rays();
  const Mask in_use = lanes_in_use(grid, stretch.tile, stretch.lane);

  Rates rates;
  set_fixed_rates(settings, medium, rates);
  int& reach = state.reach[static_cast<std::size_t>(stretch.tile)];
  const int changing_in_the_dark = medium.evolving && settings.expansion ? grid.radial : reach;
  const double column = settings.density * grid.cell_width();
  const double per_first_area = 1 / grid.shell_area(stretch.first);
  double last_share = stretch.first > 0 ? clock.share_reaching(grid.centre(stretch.first - 1)) : 1;
  for (int shell = stretch.first; shell < stretch.end; ++shell) {
    const auto& [share, area, optics, passage] = shell_optics.at(shell);
    if (share < last_share) {
      ledger.in_flight += ray_photons * total(hold_back_all(bins, last_share - share, share == 0));
    }
    last_share = share;
    if (share == 0) return false;  // the light, and with it this step, has got no farther
    bins = still_shining(bins);
    if (bins.empty() && shell >= changing_in_the_dark) return false;
    if (!bins.empty()) reach = std::max(reach, shell + 1);

    const Place place{stretch.tile,
                      static_cast<std::size_t>(shell) * tile_width + static_cast<std::size_t>(stretch.lane)};
    const Vec weights = hn::IfThenElseZero(in_use, load(contrast, place));
    Light light{bins, weights * all(passage.depth), all(passage.exposure)};
    light.nebula = nebula;
    if (nebula != nullptr) nebula->density = weights * all(optics.density);
    const Interval interval{(medium.first_order ? all(1) : weights) * all(optics.density_time),
                            all(optics.compton), all(optics.stretch), optics.cmb_temperature};

    Parcel parcel = load_parcel(medium, state, place);
    const Vec cell_atoms = weights * all(static_cast<float>(area * per_first_area));
    const auto count = [&](const Reaction& reaction) HWY_ATTR { books.add(cell_atoms, reaction); };
    if (settings.diffuse) {
      const double portion = step.index > 0 ? share * clock.length() / state.diffuse.delay : 0;
      const double atoms = column * area / grid.rays();
      const Exchange exchange{load(state.diffuse.photons, place),
                              static_cast<float>(portion),
                              ray_photons / atoms,
                              static_cast<float>(settings.albedo),
                              1 - 1 / medium.case_a_factor,
                              weights,
                              atoms};
      Light all_light = light;
      all_light.bins = all_bins.last(bins.size() + 1);
      store(pass_through_diffuse(medium, interval, static_cast<float>(share), all_light, exchange, rates,
                                 parcel, count, ledger),
            state.diffuse.photons, place);
    } else {
      pass_through_any_gas(medium, interval, all(static_cast<float>(share)), light, rates, parcel, count);
    }
    store_parcel(medium, parcel, state, place);
    pass_on_any_gas(medium, light, parcel.species);
  }
  if (stretch.end < grid.radial) return true;

  // Light past the last cell's centre has left the gas, but some has yet to cross the grid's edge.
  const double left_grid = clock.share_reaching(grid.radius);
  ledger.in_flight +=
      ray_photons * total(hold_back_all(bins, std::max(last_share - left_grid, 0.0), left_grid == 0));
  ledger.escaped += ray_photons * total(hold_back_all(bins, 0, true));
  return false;
}

}  // namespace

Ledger sweep_real_gas(const Settings& settings, const FrequencyBins& spectrum, const Step& step,
                      const Field& contrast, SweepCursor& cursor, State& state) {
  const Grid& grid = settings.grid;
  const int first = std::exchange(cursor.shell, grid.radial);
  Ledger ledger;
  if (step.index == 0 && !settings.finite_light_speed) return ledger;

  const int rays = rays_in_tile(grid, cursor.tile);
  const StepClock clock(settings, step);
  const double photons = clock.photons();
  if (first == 0) ledger.emitted = rays * (photons / grid.rays());
  const int shells = std::clamp(most_frequency_bins / static_cast<int>(spectrum.size()), 4, longest_stretch);
  const int end = first + std::min(shells, grid.radial - first);
  std::vector<BinLight> bins(spectrum.size());
  for (std::size_t i = 0; i < bins.size(); ++i) describe(bins[i], settings, spectrum[i]);
  if (settings.diffuse) describe(bins.emplace_back(), settings, diffuse_bin(settings));
  cursor.beams.resize(spectrum.size() * floats_per_bin);
  // Diffuse light is counted in the same units, even once the source is dark.
  OpticsByShell optics(settings, clock, settings.diffuse ? settings.photon_rate * clock.length() : photons,
                       first);

  const Medium medium = medium_of(settings);
  Bookkeeper books(medium);
  for (int lane = 0; lane < rays; lane += static_cast<int>(hn::Lanes(Lanes()))) {
    float* kept = cursor.beams.data() + lane;
    for (std::size_t i = 0; i < spectrum.size(); ++i) {
      const Vec share = all(photons > 0 ? static_cast<float>(spectrum[i].share) : 0);
      const Vec on = hn::IfThenElseZero(lanes_in_use(grid, cursor.tile, lane), share);
      bins[i].beam = first == 0 ? Beam{on, all(0), on} : load_beam(kept + i * floats_per_bin);
    }
    NebulaGas nebula(settings, spectrum);
    if (sweep_stretch(settings, step, contrast, {cursor.tile, lane, first, end}, optics, bins,
                      nebula.if_needed(), books, state, ledger)) {
      cursor.shell = end;
    }
    for (std::size_t i = 0; i < spectrum.size(); ++i) store_beam(bins[i].beam, kept + i * floats_per_bin);
  }
  books.post(settings.density * grid.cell_volume(first), ledger);
  return ledger;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweep_real_gas);

Ledger real_gas_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, SweepCursor& cursor, State& state) {
  return HWY_DYNAMIC_DISPATCH(sweep_real_gas)(settings, bins, step, contrast, cursor, state);
}

}  // namespace ionfront
#endif
