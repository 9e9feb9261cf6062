// What the sweeps of even and of adaptive cells share, between the kernel and the ledger.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_CELLS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CELLS_INL
#undef IONFRONT_CELLS_INL
#else
#define IONFRONT_CELLS_INL
#endif

#include "passage-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

HWY_INLINE Vec pack_hydrogen(const Species& species) {
  return pack({hn::IfThenZeroElse(species.h_ii < all(trace), species.h_ii), species.bound[h_i]});
}

/// Enters a vector of cells' reactions in the ledger.
struct Bookkeeper {
  Vec weights;
  double atoms;  // times `weights`, the hydrogen nuclei in each cell
  const Medium& medium;
  Ledger& ledger;

  HWY_INLINE void operator()(const Reaction& reaction) const {
    const Ionisation& gas = reaction.gas;
    ledger.ionised += atoms * total(weights * gas.gained);
    ledger.recombined += atoms * total(weights * gas.recombined);
    if (medium.yield != Yield::single) ledger.secondary += atoms * total(weights * reaction.secondary);
    if (medium.quanta_each != 1) {
      const double surplus = atoms * total(weights * reaction.primary) * (1 - double{medium.quanta_each});
      (surplus > 0 ? ledger.secondary : ledger.wasted) += std::abs(surplus);
    }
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
};

HWY_INLINE Mask lanes_in_use(const Grid& grid, int tile, int first_lane) {
  return hn::FirstN(
      Lanes(), std::min(static_cast<std::size_t>(rays_in_tile(grid, tile) - first_lane), hn::Lanes(Lanes())));
}

HWY_INLINE Vec hold_back(std::span<BinLight> bins, Vec delay, Mask everything) {
  Vec held = all(0);
  for (BinLight& bin : bins) held += hold_back(bin.beam, delay, everything);
  return held;
}

// A cursor keeps a row of a tile's width for each member of each bin's Beam.
inline constexpr std::size_t floats_per_bin = 3 * tile_width;

HWY_INLINE Beam load_beam(const float* rows) {
  return {hn::LoadU(Lanes(), rows), hn::LoadU(Lanes(), rows + tile_width),
          hn::LoadU(Lanes(), rows + 2 * tile_width)};
}

HWY_INLINE void store_beam(const Beam& beam, float* rows) {
  hn::StoreU(beam.photons, Lanes(), rows);
  hn::StoreU(beam.owed, Lanes(), rows + tile_width);
  hn::StoreU(beam.rate, Lanes(), rows + 2 * tile_width);
}

inline Medium medium_of(const Settings& settings) {
  const auto helium = static_cast<float>(settings.helium);
  const double coefficient =
      settings.recombination_follows_temperature ? 0 : settings.recombination_coefficient;
  return {{1, helium, helium},
          settings.helium > 0 ? absorbers.size() : 1,
          settings.temperature_mode == TemperatureMode::evolving,
          settings.yield,
          static_cast<float>(settings.medium.enabled ? 1 : coefficient),
          static_cast<float>(case_a_factor(settings)),
          static_cast<float>(1 / medium_yield(settings)),
          reverts_at_first_order(settings)};
}

/// Where the temperature evolves, the kernel looks them up for itself.
HWY_INLINE void set_fixed_rates(const Settings& settings, const Medium& medium, Rates& rates) {
  if (!medium.evolving)
    look_up_rates(medium, all(static_cast<float>(ionised_gas_temperature(settings))), rates);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
