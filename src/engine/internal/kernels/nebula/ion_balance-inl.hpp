// The share of each metal that is in each of its ions, where ionisation balances recombination. Metals come to
// that balance faster than hydrogen does, so they need no state of their own.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_ION_BALANCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ION_BALANCE_INL
#undef IONFRONT_ION_BALANCE_INL
#else
#define IONFRONT_ION_BALANCE_INL
#endif

#include <span>

#include "../../model/nebula/metal_tables.hpp"
#include "../real_gas/parcel-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// One value for each of metal_ions.
using PerIon = std::array<Vec, metal_ions.size()>;

/// The gas that the metals are in. Amounts are for each hydrogen nucleus.
struct IonSurroundings {
  Vec temperature;
  Vec electrons;
  Vec h_i;
  Vec h_ii;
  Vec he_i;
};

using RowIndex = hn::Vec<hn::RebindToSigned<Lanes>>;

HWY_INLINE RowIndex all_rows(std::size_t index) {
  return hn::Set(hn::RebindToSigned<Lanes>(), static_cast<std::int32_t>(index));
}

/// An argument beyond either end is given the row at that end.
template <const DoublingRows& rows>
HWY_INLINE RowIndex row_of(Vec argument) {
  const RowIndex code = hn::ShiftRight<rows.shift()>(hn::BitCast(hn::RebindToSigned<Lanes>(), argument));
  return hn::Clamp(code - all_rows(rows.first_code()), all_rows(0), all_rows(rows.count() - 1));
}

/// The argument at which a row begins.
template <const DoublingRows& rows>
HWY_INLINE Vec start_of(RowIndex row) {
  return hn::BitCast(Lanes(), hn::ShiftLeft<rows.shift()>(row + all_rows(rows.first_code())));
}

/// Each ion's photoionisations /s, over the density of hydrogen nuclei, cm³/s. `photons_in(i)` is the flux in
/// the bin of that index over the same density, cm/s.
template <class PhotonsIn>
HWY_INLINE void photoionise_metals(std::span<const FrequencyBin> bins, const PhotonsIn& photons_in,
                                   PerIon& light) {
  for (Vec& rate : light) rate = all(0);
  for (std::size_t i = 0; i < bins.size(); ++i) {
    const Vec photons = photons_in(i);
    for (std::size_t ion = 0; ion < light.size(); ++ion) {
      const float cross_section = bins[i].metal_cross_sections[ion];
      if (cross_section != 0) light[ion] = hn::MulAdd(photons, all(cross_section), light[ion]);
    }
  }
}

/// `light` is as photoionise_metals() gives it. Each metal's `fractions` sum to 1.
HWY_INLINE void balance_ions(const IonSurroundings& gas, const PerIon& light, PerIon& fractions) {
  const MetalRateTable& table = metal_rate_table();
  std::array<Vec, MetalRateTable::most_columns> rates;
  read_columns(table.values.data(),
               row_of<MetalRateTable::temperatures>(gas.temperature) * all_rows(table.columns), table.columns,
               rates.data());

  PerIon up;
  PerIon down;
  for (std::size_t metal = 0; metal < metal_count; ++metal) {
    for (std::size_t ion = first_ion[metal]; ion + 1 < first_ion[metal + 1]; ++ion) {
      up[ion] = positive(light[ion]);
      down[ion] = hn::MulAdd(gas.electrons, rates[ion - metal],
                             hn::MulAdd(gas.h_i, rates[metal_step_count + ion - metal], all(trace)));
    }
  }
  const Vec* rate = &rates[2 * metal_step_count];
  for (const std::size_t ion : table.capturing_from_he_i) down[ion] = hn::MulAdd(gas.he_i, *rate++, down[ion]);
  for (const std::size_t ion : table.ionised_by_h_ii) up[ion] = hn::MulAdd(gas.h_ii, *rate++, up[ion]);

  for (std::size_t metal = 0; metal < metal_count; ++metal) {
    Vec amount = all(1);  // against the least charged ion's; its bounds keep five steps within a float
    Vec sum = amount;
    fractions[first_ion[metal]] = amount;
    for (std::size_t ion = first_ion[metal]; ion + 1 < first_ion[metal + 1]; ++ion) {
      amount *= hn::Min(up[ion] / down[ion], all(1e6F));
      amount = hn::IfThenElseZero(amount > all(1e-10F), amount);
      fractions[ion + 1] = amount;
      sum += amount;
    }
    const Vec share = all(1) / sum;
    for (std::size_t ion = first_ion[metal]; ion < first_ion[metal + 1]; ++ion) fractions[ion] *= share;
  }
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
