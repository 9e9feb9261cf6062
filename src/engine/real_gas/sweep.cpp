#include "sweep.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "step_clock.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/real_gas/sweep.cpp"
#include <hwy/foreach_target.h>

#include "chemistry-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

// A bin with less than this share of the source's photons is dark.
constexpr float spent_bin = 1e-14F;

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
  store(pack({hn::IfThenZeroElse(species.h_ii < all(trace), species.h_ii), species.bound[h_i]}),
        state.fractions, place);
  if (medium.evolving) store(parcel.temperature, state.temperature, place);
  if (medium.absorbers == 1) return;
  store(species.bound[he_i], state.he_i, place);
  store(species.bound[he_ii], state.he_ii, place);
  store(species.he_iii, state.he_iii, place);
}

/// `weights` × `atoms` is the hydrogen nuclei in each cell.
HWY_INLINE void count(const Medium& medium, const Reaction& reaction, Vec weights, double atoms,
                      Ledger& ledger) {
  const Ionisation& gas = reaction.gas;
  ledger.ionised += atoms * total(weights * gas.gained);
  ledger.recombined += atoms * total(weights * gas.recombined);
  if (medium.yield != Yield::single) ledger.secondary += atoms * total(weights * reaction.secondary);
  if (medium.absorbers > 1) {
    ledger.recycled += atoms * total(weights * gas.recycled);
    ledger.helium_ionised += atoms * total(weights * gas.helium_gained);
    ledger.helium_recombined += atoms * total(weights * gas.helium_recombined);
  }
  if (!medium.evolving) return;
  ledger.collisional += atoms * total(weights * gas.collisional);
  const Heating& heating = reaction.heating;
  const double unit = atoms * boltzmann;
  ledger.energy += {unit * total(weights * heating.heated), unit * total(weights * heating.radiated),
                    unit * total(weights * heating.compton), unit * total(weights * heating.expansion),
                    unit * total(weights * heating.stored)};
}

/// Takes from the beams the last `delay` of the step's light, or all of it, and returns how much that is.
HWY_INLINE Vec hold_back(std::span<BinLight> bins, double delay, bool everything) {
  Vec held = all(0);
  for (BinLight& bin : bins) {
    Beam& beam = bin.beam;
    const Vec late =
        everything ? beam.photons : hn::Min(beam.photons, beam.rate * all(static_cast<float>(delay)));
    held += late;
    take(beam, late);
  }
  return held;
}

/// The share of the step for which the light that the cell can absorb has been at its final strength.
/// It is 1 unless a front passes, and that light is enough to matter.
HWY_INLINE Vec bright_share(const Medium& medium, const Light& light, const Species& species, float duration) {
  const Trio opacities = depths_of(medium, all(1), species.bound);
  Vec photons = all(0);
  Vec at_final_rate = all(0);
  for (const BinLight& bin : light.bins) {
    const Vec opacity = optical_depth(bin, opacities);
    photons = hn::MulAdd(opacity, bin.beam.photons, photons);
    at_final_rate = hn::MulAdd(opacity, bin.beam.rate * all(duration), at_final_rate);
  }
  const Mask passing = hn::And(photons<all(0.95F) * at_final_rate, photons * light.exposure> all(1e-3F));
  if (!any(passing)) return all(1);

  // Hard photons come early and lengthen that estimate, so it is made again without the early ones.
  for (int pass = 0; pass < 2; ++pass) {
    const Vec time = share_of(photons, at_final_rate) * all(duration);
    photons = all(0);
    for (const BinLight& bin : light.bins) {
      photons =
          hn::MulAdd(optical_depth(bin, opacities), hn::Min(bin.beam.photons, bin.beam.rate * time), photons);
    }
  }
  return hn::IfThenElse(passing, share_of(photons, at_final_rate), all(1));
}

HWY_INLINE Interval part_of(const Interval& whole, Vec share) {
  return {whole.density_time * share, whole.compton * share, whole.stretch * share, whole.cmb_temperature};
}

/// Dims the beams by the cell as it ends the step, and returns whether any light is left.
HWY_INLINE bool pass_on(const Medium& medium, const Light& light, const Species& species) {
  const Trio depths = depths_of(medium, light.depth, species.bound);
  Vec brightest = all(0);
  for (BinLight& bin : light.bins) {
    Beam& beam = bin.beam;
    const Mask spent = beam.photons < all(spent_bin);
    const Vec rate = beam.rate * relax(optical_depth(bin, depths)).left;
    beam.rate = hn::IfThenZeroElse(hn::Or(spent, rate < all(spent_bin)), rate);
    beam.photons = hn::IfThenZeroElse(spent, beam.photons);
    brightest = hn::Max(brightest, beam.photons);
  }
  return any(brightest > all(0));
}

Medium medium_of(const Settings& settings) {
  const auto helium = static_cast<float>(settings.helium);
  return {
      {1, helium, helium},
      settings.helium > 0 ? absorbers.size() : 1,
      settings.temperature_mode == TemperatureMode::evolving,
      settings.yield,
      settings.recombination_follows_temperature ? 0 : static_cast<float>(settings.recombination_coefficient)};
}

HWY_INLINE Interval interval_of(const Settings& settings, const LocalStep& local, Vec contrast) {
  const double scale = local.scale_factor;
  const double cmb = cmb_temperature((1 + settings.redshift) / scale - 1);
  const double density_time = settings.density * local.duration / (scale * scale * scale);
  const double compton = compton_coefficient / boltzmann * cmb * cmb * cmb * cmb * local.duration;
  return {contrast * all(static_cast<float>(std::min(density_time, 1e24))), all(static_cast<float>(compton)),
          all(static_cast<float>(local.stretch)), static_cast<float>(cmb)};
}

/// Takes the rays from `first_lane` of a tile, as many as fill a vector, through the step.
void sweep_rays(const Settings& settings, const Step& step, const Field& contrast, int tile, int first_lane,
                std::span<BinLight> bins, const FrequencyBins& spectrum, State& state, Ledger& ledger) {
  const Grid& grid = settings.grid;
  const Medium medium = medium_of(settings);
  const StepClock clock(settings, step);
  const bool shining = step.index > 0 && step.start < settings.lifetime;
  const double photons = shining ? settings.photon_rate * clock.length() : 0;
  const double ray_photons = photons / grid.rays();
  const auto rays =
      std::min(static_cast<std::size_t>(rays_in_tile(grid, tile) - first_lane), hn::Lanes(Lanes()));
  const Mask in_use = hn::FirstN(Lanes(), rays);
  ledger.emitted += static_cast<double>(rays) * ray_photons;
  for (std::size_t i = 0; i < bins.size(); ++i) {
    const Vec on = hn::IfThenElseZero(in_use, all(shining ? static_cast<float>(spectrum[i].share) : 0));
    bins[i].beam = {on, all(0), on};
  }

  Rates rates;
  if (!medium.evolving)
    look_up_rates(medium, all(static_cast<float>(ionised_gas_temperature(settings))), rates);
  int& reach = state.reach[static_cast<std::size_t>(tile)];
  const int changing_in_the_dark = medium.evolving && settings.expansion ? grid.radial : reach;
  const double column = settings.density * grid.cell_width();
  double last_share = 1;
  bool light_left = shining;
  for (int shell = 0; shell < grid.radial && (light_left || shell < changing_in_the_dark); ++shell) {
    const double share = clock.share_reaching(grid.centre(shell));
    if (share < last_share)
      ledger.in_flight += ray_photons * total(hold_back(bins, last_share - share, share == 0));
    last_share = share;
    if (share == 0) break;  // the light, and with it this step, has got no farther
    if (light_left) reach = std::max(reach, shell + 1);

    const Place place{tile,
                      static_cast<std::size_t>(shell) * tile_width + static_cast<std::size_t>(first_lane)};
    const Vec weights = hn::IfThenElseZero(in_use, load(contrast, place));
    const LocalStep local = clock.at(grid.centre(shell));
    const Interval interval = interval_of(settings, local, weights);
    // A cell so close that its rates would overflow is given a smaller cross-section, which loses no photon.
    const double area = grid.shell_area(shell);
    const double cross_section = std::min(unit_cross_section / (local.scale_factor * local.scale_factor),
                                          0.1 * greatest_rate * area / std::max(photons, 1.0));
    const Light light{light_left ? bins : bins.first(0),
                      weights * all(static_cast<float>(cross_section * column)),
                      all(static_cast<float>(cross_section * photons / area))};
    const double atoms = column * area / grid.rays();

    // Where a front passes, the step has two parts: before it, when only hard photons get through, and after.
    Parcel parcel = load_parcel(medium, state, place);
    Reaction reaction;
    const Vec bright = bright_share(medium, light, parcel.species, static_cast<float>(share));
    const Mask passing = bright < all(1);
    if (any(passing)) {
      const Vec bright_time = bright * all(static_cast<float>(share));
      for (BinLight& bin : light.bins) {
        bin.entering =
            hn::IfThenElseZero(passing, positive(hn::NegMulAdd(bin.beam.rate, bright_time, bin.beam.photons)));
        bin.waiting = bin.beam.photons - bin.entering;
      }
      react(medium, part_of(interval, all(1) - bright), light, rates, parcel, reaction);
      count(medium, reaction, weights, atoms, ledger);
    }
    for (BinLight& bin : light.bins) bin.entering = any(passing) ? bin.waiting : bin.beam.photons;
    react(medium, part_of(interval, bright), light, rates, parcel, reaction);
    count(medium, reaction, weights, atoms, ledger);
    store_parcel(medium, parcel, state, place);
    light_left = pass_on(medium, light, parcel.species);
  }
  if (!shining) return;

  // Light past the last cell's centre has left the gas, but some has yet to cross the grid's edge.
  const double left_grid = clock.share_reaching(grid.radius);
  ledger.in_flight +=
      ray_photons * total(hold_back(bins, std::max(last_share - left_grid, 0.0), left_grid == 0));
  ledger.escaped += ray_photons * total(hold_back(bins, 0, true));
}

}  // namespace

Ledger sweep_real_gas(const Settings& settings, const FrequencyBins& spectrum, const Step& step,
                      const Field& contrast, int tile, State& state) {
  Ledger ledger;
  if (step.index == 0 && !settings.finite_light_speed) return ledger;
  std::vector<BinLight> bins(spectrum.size());
  for (std::size_t i = 0; i < bins.size(); ++i) bins[i].effects = effects_of(spectrum[i]);
  for (int lane = 0; lane < rays_in_tile(settings.grid, tile); lane += static_cast<int>(hn::Lanes(Lanes()))) {
    sweep_rays(settings, step, contrast, tile, lane, bins, spectrum, state, ledger);
  }
  return ledger;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweep_real_gas);

Ledger real_gas_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, int tile, State& state) {
  return HWY_DYNAMIC_DISPATCH(sweep_real_gas)(settings, bins, step, contrast, tile, state);
}

}  // namespace ionfront
#endif
