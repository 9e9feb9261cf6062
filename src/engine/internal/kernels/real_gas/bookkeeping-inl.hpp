// What a sweep needs around the kernel: the Medium that the settings describe, and the entries for the ledger.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_BOOKKEEPING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_BOOKKEEPING_INL
#undef IONFRONT_BOOKKEEPING_INL
#else
#define IONFRONT_BOOKKEEPING_INL
#endif

#include "../../model/ledger.hpp"
#include "passage-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

HWY_INLINE Vec pack_hydrogen(const Species& species) {
  return pack({hn::IfThenZeroElse(species.h_ii < all(trace), species.h_ii), species.bound[h_i]});
}

/// Sums the reactions of a few vectors of cells in floats, for the ledger.
class Bookkeeper {
 public:
  explicit HWY_INLINE Bookkeeper(const Medium& medium) : medium_(medium) {
    for (Vec& sum : sums_) sum = all(0);
  }

  /// `atoms` is the hydrogen nuclei in each cell, in the unit that post() is given.
  HWY_INLINE void add(Vec atoms, const Reaction& reaction) {
    const auto enter = [&](Entry entry, Vec each)
                           HWY_ATTR { sums_[entry] = hn::MulAdd(atoms, each, sums_[entry]); };
    const Ionisation& gas = reaction.gas;
    enter(ionised, gas.gained);
    enter(recombined, gas.recombined);
    enter(primary, reaction.primary);
    enter(secondary, reaction.secondary);
    enter(recycled, gas.recycled);
    enter(helium_ionised, gas.helium_gained);
    enter(helium_recombined, gas.helium_recombined);
    if (medium_.dusty) enter(dust, reaction.dust);
    if (!medium_.evolving) return;
    enter(collisional, gas.collisional);
    enter(heated, reaction.heating.heated);
    enter(radiated, reaction.heating.radiated);
    enter(compton, reaction.heating.compton);
    enter(expansion, reaction.heating.expansion);
    enter(stored, reaction.heating.stored);
  }

  HWY_INLINE void post(double unit_atoms, Ledger& ledger) const {
    const auto sum = [&](Entry entry) HWY_ATTR { return unit_atoms * total(sums_[entry]); };
    ledger.ionised += sum(ionised);
    ledger.recombined += sum(recombined);
    if (medium_.dusty) ledger.dust += sum(dust);
    if (medium_.yield != Yield::single) ledger.secondary += sum(secondary);
    if (medium_.quanta_each != 1) {
      const double surplus = sum(primary) * (1 - double{medium_.quanta_each});
      (surplus > 0 ? ledger.secondary : ledger.wasted) += std::abs(surplus);
    }
    if (medium_.absorbers > 1) {
      ledger.recycled += sum(recycled);
      ledger.helium_ionised += sum(helium_ionised);
      ledger.helium_recombined += sum(helium_recombined);
    }
    if (!medium_.evolving) return;
    ledger.collisional += sum(collisional);
    ledger.energy += {boltzmann * sum(heated), boltzmann * sum(radiated), boltzmann * sum(compton),
                      boltzmann * sum(expansion), boltzmann * sum(stored)};
  }

 private:
  enum Entry : std::size_t {
    ionised,
    recombined,
    primary,
    secondary,
    recycled,
    helium_ionised,
    helium_recombined,
    collisional,
    heated,
    radiated,
    compton,
    expansion,
    stored,
    dust,
    entry_count
  };

  std::array<Vec, entry_count> sums_;
  const Medium& medium_;
};

HWY_INLINE Vec hold_back(std::span<BinLight> bins, Vec delay, Mask everything) {
  Vec held = all(0);
  for (BinLight& bin : bins) held += hold_back(bin.beam, delay, everything);
  return held;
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
          reverts_at_first_order(settings),
          settings.dust > 0};
}

/// Where the temperature evolves, the kernel looks them up for itself.
HWY_INLINE void set_fixed_rates(const Settings& settings, const Medium& medium, Rates& rates) {
  if (!medium.evolving)
    look_up_rates(medium, all(static_cast<float>(ionised_gas_temperature(settings))), rates);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
