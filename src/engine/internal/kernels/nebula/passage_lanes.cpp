// One cell of gas with dust or metals, through one step.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/kernels/nebula/passage_lanes.cpp"
#include <hwy/foreach_target.h>

#include "dust_screens-inl.hpp"
#include "traces-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

// Gas has forgotten how it began after this many recombination times.
constexpr float forgetting_recombinations = 8;

/// What a cell adds to KnownCooling::doubt: it hardens the light, and if dense it has its own quenching of
/// lines.
HWY_INLINE Vec doubt_of_new_cell(const Medium& medium, const Light& light, const Species& species) {
  const Trio depths = depths_of(medium, light.depth, species.bound);
  const Vec hardening = hn::MulAdd(all(0.2F), depths[he_ii], depths[h_i] + depths[he_i]);
  return hn::Min(hn::MulAdd(light.nebula->density, all(1e-3F), hardening + all(3e-3F)), all(0.03F));
}

/// The temperature that the cells `wanted` come to if their dust takes nothing. It leaves the beams as they
/// are.
HWY_NOINLINE Vec try_without_dust(const Medium& medium, const Interval& step, const Light& light, Rates& rates,
                                  const Parcel& start, const Mask& wanted) {
  std::vector<BinLight> bins(light.bins.begin(), light.bins.begin() + std::ssize(light.direct()));
  Light direct{bins, light.depth, light.exposure};
  direct.nebula = light.nebula;
  for (BinLight& bin : bins) {
    bin.entering = hn::IfThenElseZero(wanted, bin.beam.photons);
    bin.in_dust = all(0);
  }
  Parcel parcel = start;
  Reaction reaction;
  Traces traces(medium, direct, step, rates);
  react(medium, part_of(step, hn::IfThenElseZero(wanted, all(1))), direct, rates, parcel, reaction, traces);
  return parcel.temperature;
}

}  // namespace

std::size_t pass_through_nebula(const Medium& medium, const Interval& step, const Vec& duration,
                                const Light& light, Rates& rates, Parcel& parcel,
                                std::array<Reaction, most_parts>& reactions) {
  NebulaGas& nebula = *light.nebula;
  nebula.cooling.doubt += doubt_of_new_cell(medium, light, parcel.species);
  const Vec lit = lit_share(medium, light, parcel.species, duration);
  const Vec temperature = likely_temperature(nebula, parcel);
  const Vec recombinations = lit * full_recombinations(medium, step, rates, temperature);
  const Mask forgets = recombinations > all(forgetting_recombinations);

  const Vec dust_depth = light.depth * all(nebula.absorbing);
  Skin skin{all(0), all(0), all(0), hn::FirstN(Lanes(), 0)};
  if (medium.dusty) skin = skin_of(medium, light, dust_depth, parcel.species, recombinations);
  // How deep a skin goes depends on how fast it recombines, so a guess at its temperature will not do.
  if (const Mask in_doubt = hn::And(forgets, skin.depth > all(0.15F)); medium.evolving && any(in_doubt)) {
    const Vec tried = try_without_dust(medium, step, light, rates, parcel, in_doubt);
    skin =
        skin_of(medium, light, dust_depth, parcel.species,
                lit * full_recombinations(medium, step, rates, hn::IfThenElse(in_doubt, tried, temperature)));
  }
  Vec in_screens = any(skin.screened) ? cross_screen(light, dust_depth, skin, Screen::before_gas) : all(0);
  const Vec mixed_depth = hn::IfThenZeroElse(skin.screened, dust_depth);
  for (BinLight& bin : light.direct()) bin.in_dust = mixed_depth * all(bin.dust);
  if (light.ends_diffuse) light.bins.back().in_dust = dust_depth * all(light.bins.back().dust);

  // Gas that is lit for long forgets how the front passed, and neutral gas does nothing while it waits for it.
  const Mask waits = hn::And(forgets, hn::And(lit > all(0.8F), parcel.species.h_ii < all(0.01F)));
  Interval active = step;
  active.density_time *= hn::IfThenElse(waits, lit, all(1));

  Traces traces(medium, light, active, rates);
  std::size_t parts = 0;
  pass_in_parts(
      light, hn::IfThenElse(waits, all(1), lit), duration,
      [&]() HWY_ATTR {
        return every(forgets)
                   ? all(0)
                   : hn::IfThenZeroElse(forgets, clearing_share(medium, light, parcel.species.bound[h_i]));
      },
      [&](Vec share) HWY_ATTR {
        react(medium, part_of(active, share), light, rates, parcel, reactions[parts++], traces);
      });
  nebula.temperature_behind =
      hn::IfThenElse(nebula.density > all(0), likely_temperature(nebula, parcel), nebula.temperature_behind);

  if (any(skin.screened)) {
    in_screens += cross_screen(light, dust_depth, skin, Screen::behind_gas);
    reactions[0].dust += for_each_nucleus(light, in_screens * all(1 / nebula.absorbing));
  }
  pass_on(medium, {light.direct(), light.depth, light.exposure}, parcel.species, traces);
  return parts;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
