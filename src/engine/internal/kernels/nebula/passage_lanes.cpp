// One cell of gas with dust or metals, through one step.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/kernels/nebula/passage_lanes.cpp"
#include <hwy/foreach_target.h>

#include "traces-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

// Gas has forgotten how it began after this many recombination times.
constexpr float forgetting_recombinations = 8;

/// Takes from the beams what dust of this depth absorbs, and returns it. Their final rates are dimmed too.
HWY_INLINE Vec cross_screen(const Light& light, Vec dust_depth) {
  Vec sum = all(0);
  for (BinLight& bin : light.direct()) {
    const Vec depth = dust_depth * all(bin.dust);
    const Relaxation passage = relax(depth);
    const Vec absorbed = bin.beam.photons * depth * passage.mean;
    sum += absorbed;
    take(bin.beam, absorbed);
    bin.beam.rate *= passage.left;
  }
  return sum;
}

}  // namespace

std::size_t pass_through_nebula(const Medium& medium, const Interval& step, const Vec& duration,
                                const Light& light, Rates& rates, Parcel& parcel,
                                std::array<Reaction, most_parts>& reactions) {
  NebulaGas& nebula = *light.nebula;
  const Vec lit = lit_share(medium, light, parcel.species, duration);
  const Vec recombinations = lit * full_recombinations(medium, step, rates, likely_temperature(nebula, parcel));

  const auto absorbing = static_cast<float>(1 - albedo_of(nebula.settings));
  Vec dust_depth = light.depth * all(absorbing);
  Vec screened = all(0);
  if (medium.dusty) {
    const Vec screen = dust_depth * screening_share(medium, light, dust_depth, parcel.species, recombinations);
    if (any(screen > all(0))) screened = for_each_nucleus(light, cross_screen(light, screen) * all(1 / absorbing));
    dust_depth -= screen;
  }

  // Gas that is lit for long forgets how the front passed, and neutral gas does nothing while it waits for it.
  const Mask forgets = recombinations > all(forgetting_recombinations);
  const Mask waits = hn::And(forgets, hn::And(lit > all(0.8F), parcel.species.h_ii < all(0.01F)));
  Interval active = step;
  active.density_time *= hn::IfThenElse(waits, lit, all(1));

  nebula.cooling.doubt += all(0.03F);  // the next cell has its own density and spectrum
  Traces traces(medium, light, active, dust_depth, absorbing, rates);
  std::size_t parts = 0;
  pass_in_parts(
      light, hn::IfThenElse(waits, all(1), lit), duration,
      [&]() HWY_ATTR {
        return every(forgets) ? all(0)
                              : hn::IfThenZeroElse(forgets, clearing_share(medium, light, parcel.species.bound[h_i]));
      },
      [&](Vec share) HWY_ATTR {
        react(medium, part_of(active, share), light, rates, parcel, reactions[parts++], traces);
      });
  nebula.temperature_behind = likely_temperature(nebula, parcel);

  reactions[0].dust += screened;
  pass_on(medium, {light.direct(), light.depth, light.exposure}, parcel.species, traces);
  return parts;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
