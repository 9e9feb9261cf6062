#include "slab_lanes.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/polar/nebula/slab_lanes.cpp"
#include <hwy/foreach_target.h>

#include "../../kernels/nebula/ion_balance-inl.hpp"
#include "../../kernels/real_gas/any_gas-inl.hpp"
#include "../../kernels/real_gas/bookkeeping-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

constexpr double column_unit = 1e18;  // /cm²
constexpr double settling_recombinations = 1e3;

/// One slab for each lane. The last of all fills any lanes that are spare.
struct SlabLanes {
  std::array<GasSlab*, hn::MaxLanes(Lanes())> slabs{};

  HWY_INLINE SlabLanes(std::span<GasSlab> every_slab, std::size_t first) {
    for (std::size_t lane = 0; lane < slabs.size(); ++lane)
      slabs[lane] = &every_slab[std::min(first + lane, every_slab.size() - 1)];
  }

  template <class Read>
  HWY_INLINE Vec load(const Read& read) const {
    std::array<float, hn::MaxLanes(Lanes())> values;
    for (std::size_t lane = 0; lane < hn::Lanes(Lanes()); ++lane)
      values[lane] = static_cast<float>(read(*slabs[lane]));
    return hn::LoadU(Lanes(), values.data());
  }

  HWY_INLINE Vec gas(double CellGas::*member) const {
    return load([&](const GasSlab& slab) { return slab.gas.*member; });
  }

  /// Photons /cm²/s over nuclei /cm³, held within a float's range.
  HWY_INLINE Vec per_nucleus(double GasSlab::*flux) const {
    return load([&](const GasSlab& slab) { return std::min(slab.*flux / slab.gas.density, 1e30); });
  }

  template <class Write>
  HWY_INLINE void store(Vec vector, const Write& write) const {
    std::array<float, hn::MaxLanes(Lanes())> values;
    hn::StoreU(vector, Lanes(), values.data());
    for (std::size_t lane = 0; lane < hn::Lanes(Lanes()); ++lane) write(*slabs[lane], values[lane]);
  }
};

/// A FrequencyBin in floats, with its cross-sections times the column_unit.
struct BinOptics {
  float share;
  float dust;
  std::array<float, 3> absorbers;
};

std::vector<BinOptics> optics_of_bins(const FrequencyBins& bins) {
  const auto scaled = [](double cross_section) { return static_cast<float>(cross_section * column_unit); };
  std::vector<BinOptics> optics;
  optics.reserve(bins.size());
  for (const FrequencyBin& bin : bins) {
    const auto [hydrogen, helium, helium_ion] = bin.cross_section;
    optics.push_back({static_cast<float>(bin.share),
                      scaled(bin.dust_cross_section),
                      {scaled(hydrogen), scaled(helium), scaled(helium_ion)}});
  }
  return optics;
}

struct ColumnLanes {
  Trio absorbers;
  Vec nuclei;

  HWY_INLINE Vec optical_depth(const BinOptics& bin) const {
    Vec depth = nuclei * all(bin.dust);
    for (std::size_t i = 0; i < absorbers.size(); ++i)
      depth = hn::MulAdd(absorbers[i], all(bin.absorbers[i]), depth);
    return depth;
  }

  /// The share of the star's photons that is in the bin, and gets through.
  HWY_INLINE Vec passing(const BinOptics& bin) const {
    const auto split = halvings(optical_depth(bin), 40);
    const Vec share = all(bin.share) * split.scale * relax_slowly(split.rest).left;
    return hn::IfThenElseZero(share > all(spent_bin), share);
  }
};

HWY_INLINE ColumnLanes load_columns(const SlabLanes& lanes, GasColumns GasSlab::*member) {
  ColumnLanes columns;
  for (const Absorber i : absorbers)
    columns.absorbers[i] =
        lanes.load([&](const GasSlab& slab) { return (slab.*member).absorbers[i] * (1 / column_unit); });
  columns.nuclei = lanes.load([&](const GasSlab& slab) { return (slab.*member).nuclei * (1 / column_unit); });
  return columns;
}

HWY_INLINE Parcel parcel_in(const SlabLanes& lanes) {
  return {{{lanes.gas(&CellGas::neutral), lanes.load([](const GasSlab& slab) { return slab.he_i; }),
            lanes.gas(&CellGas::he_ii)},
           lanes.gas(&CellGas::ionised),
           lanes.gas(&CellGas::he_iii)},
          lanes.gas(&CellGas::temperature)};
}

/// Diffuse photons have hydrogen's threshold energy and a captured electron's, which some metals can use.
FrequencyBin recombination_photons(const Settings& settings) {
  const double heat = boltzmann * ionised_gas_temperature(settings);
  FrequencyBin bin;
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
    const double threshold = std::max(metal_threshold(ion), hydrogen_threshold);
    const double share = std::exp((hydrogen_threshold - threshold) / heat);
    if (share > 1e-6)
      bin.metal_cross_sections[ion] = static_cast<float>(share * metal_cross_section(ion, threshold + heat));
  }
  return bin;
}

}  // namespace

void illuminate(const Settings& settings, const FrequencyBins& starlight, std::span<GasSlab> slabs) {
  FrequencyBins bins = starlight;
  if (settings.diffuse) {
    bins.insert(bins.begin(), recombination_photons(settings));
    for (FrequencyBin& bin : bins) bin.metal_stages = std::max(bin.metal_stages, std::size_t{1});
  }
  const std::size_t first_direct = bins.size() - starlight.size();
  const std::vector<BinOptics> optics = optics_of_bins(starlight);
  const Medium medium = medium_of(settings);
  for (std::size_t first = 0; first < slabs.size(); first += hn::Lanes(Lanes())) {
    const SlabLanes lanes(slabs, first);
    const ColumnLanes before = load_columns(lanes, &GasSlab::before);
    const ColumnLanes across = load_columns(lanes, &GasSlab::across);
    const Vec flux = lanes.per_nucleus(&GasSlab::flux);
    Vec entering = all(0);
    Vec absorbed = all(0);
    const auto photons_in = [&](std::size_t i) HWY_ATTR {
      if (i < first_direct) return lanes.per_nucleus(&GasSlab::diffuse_flux);
      const Vec share = before.passing(optics[i - first_direct]);
      const Vec depth = across.optical_depth(optics[i - first_direct]);
      const Vec mean_share = share * relax(depth).mean;
      entering += share;
      absorbed = hn::MulAdd(mean_share, depth, absorbed);
      return flux * mean_share;
    };
    PerIon light;
    photoionise_metals(bins, photons_in, light);
    lanes.store(entering, [](GasSlab& slab, float value) { slab.entering = value; });
    lanes.store(absorbed, [](GasSlab& slab, float value) { slab.absorbed = value; });

    const auto [species, temperature] = parcel_in(lanes);
    PerIon fractions;
    balance_ions({temperature, electrons(medium, species), species.bound[h_i], species.h_ii,
                  all(medium.helium()) * species.bound[he_i]},
                 light, fractions);
    for (std::size_t ion = 0; ion < fractions.size(); ++ion)
      lanes.store(fractions[ion],
                  [&](GasSlab& slab, float value) { slab.fractions[first_metal + ion] = value; });
  }
}

void settle(const Settings& settings, const FrequencyBins& spectrum, std::span<GasSlab> slabs) {
  Medium medium = medium_of(settings);
  medium.case_a_factor = 1;  // diffuse light does not get far at a front
  Rates rates;
  set_fixed_rates(settings, medium, rates);
  std::vector<BinLight> bins(spectrum.size());
  for (std::size_t i = 0; i < bins.size(); ++i) describe(bins[i], settings, spectrum[i]);
  const std::vector<BinOptics> optics = optics_of_bins(spectrum);
  const double density_time = std::min(settling_recombinations / hydrogen_recombination(settings), 1e24);
  const Interval interval{all(static_cast<float>(density_time)), all(0), all(0), 0};
  const double unit = unit_cross_section(settings);

  for (std::size_t first = 0; first < slabs.size(); first += hn::Lanes(Lanes())) {
    const SlabLanes lanes(slabs, first);
    const ColumnLanes before = load_columns(lanes, &GasSlab::before);
    for (std::size_t i = 0; i < bins.size(); ++i) {
      const Vec share = before.passing(optics[i]);
      bins[i].beam = {share, all(0), share};
    }
    const Vec exposure = lanes.per_nucleus(&GasSlab::flux) * all(static_cast<float>(unit * density_time));
    Light light{bins, lanes.load([&](const GasSlab& slab) { return slab.across.nuclei * unit; }),
                hn::Min(exposure, all(0.1F * greatest_rate))};
    Parcel parcel = parcel_in(lanes);
    NebulaGas nebula(settings, spectrum);
    nebula.density = lanes.gas(&CellGas::density);
    nebula.temperature_behind = parcel.temperature;
    light.nebula = &nebula;
    std::array<Reaction, most_parts> reactions;
    pass_through_nebula(medium, interval, all(1), light, rates, parcel, reactions);

    const Species& species = parcel.species;
    const auto keep = [&](Vec values, double CellGas::*member) HWY_ATTR {
      lanes.store(values, [&](GasSlab& slab, float value) { slab.gas.*member = value; });
    };
    keep(species.h_ii, &CellGas::ionised);
    keep(species.bound[h_i], &CellGas::neutral);
    keep(species.bound[he_ii], &CellGas::he_ii);
    keep(species.he_iii, &CellGas::he_iii);
    keep(parcel.temperature, &CellGas::temperature);
    lanes.store(species.bound[he_i], [](GasSlab& slab, float value) { slab.he_i = value; });
  }
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(illuminate);
HWY_EXPORT(settle);

void illuminate_slabs(const Settings& settings, const FrequencyBins& bins, std::span<GasSlab> slabs) {
  HWY_DYNAMIC_DISPATCH(illuminate)(settings, bins, slabs);
}

void settle_slabs(const Settings& settings, const FrequencyBins& bins, std::span<GasSlab> slabs) {
  HWY_DYNAMIC_DISPATCH(settle)(settings, bins, slabs);
}

}  // namespace ionfront
#endif
