// One step of one cell, for a vector of rays. With x ionised and y = 1 − x neutral, over a step of length 1,
//
//     dx/ds = (exposure / depth) (1 − e^(−depth·y)) − recombination·x².
//
// Measured from its equilibrium, the right side is a sum of two flows. Each has a closed form and neither
// overshoots, so applying them in turn is stable at any step and ends on the exact equilibrium.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_CELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CELL_INL
#undef IONFRONT_CELL_INL
#else
#define IONFRONT_CELL_INL
#endif

#include "../lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

HWY_INLINE Mask no_lanes() { return hn::MaskFromVec(hn::Zero(Lanes())); }

struct Cell {
  Fractions fractions;
  Vec depth;          // optical depth when neutral
  Vec exposure;       // σ × photons entering per unit area
  Vec recombination;  // αn × the time that the light is on
};

struct Outcome {
  Fractions fractions;
  Vec ionised;      // net, per atom
  Vec recombined;   // per atom
  Vec absorbed;     // in the units of the exposure
  Vec transmitted;  // likewise; found apart, since a difference would cancel in a thick cell
  Vec clearness;    // e^−τ at the end
};

struct Equilibrium {
  Fractions fractions;
  Vec clearness;
};

/// Newton's method on the absorption alone: the tangent leaves a quadratic, whose root rises to the answer.
HWY_INLINE Equilibrium equilibrium(const Cell& cell, Mask wanted) {
  const Vec ratio = hn::Min(cell.exposure / cell.recombination, all(1e18F));
  const Vec opaque_limit = hn::Sqrt(hn::Min(ratio / cell.depth, all(1)));
  const Vec thin_limit = all(2) / (ratio + all(2) + hn::Sqrt(ratio * (ratio + all(4))));
  Equilibrium found{{opaque_limit, hn::Max(all(1) - opaque_limit, thin_limit)}, all(0)};

  for (int iteration = 0; iteration < 32 && any(wanted); ++iteration) {
    const Vec guess = found.fractions.neutral;
    const Decay light = decay(cell.depth * guess);
    const Vec slope = ratio * light.left;
    const Vec offset = ratio * guess * hn::Max(light.mean - light.left, all(0));
    const Vec root = hn::Sqrt(hn::MulAdd(slope, slope + all(4), all(4) * offset));
    const Vec neutral = hn::Clamp(all(2) * (all(1) - offset) / (slope + all(2) + root), guess, all(1));
    const Vec ionised = hn::Min(hn::Sqrt(hn::MulAdd(slope, neutral, offset)), all(1));
    const Vec deepened = cell.depth * (neutral - guess);

    found.fractions.neutral = hn::IfThenElse(wanted, neutral, guess);
    found.fractions.ionised = hn::IfThenElse(wanted, ionised, found.fractions.ionised);
    found.clearness = hn::IfThenElse(wanted, light.left * hn::Max(all(1) - deepened, all(0)), found.clearness);
    wanted = hn::And(wanted, hn::And(deepened > all(2e-3F), light.left > all(0)));
  }
  return found;
}

/// The result of a flow that acts on the gap, which is the neutral fraction less its equilibrium value.
struct Flow {
  Vec gap;
  Vec closed;  // the old gap less the new, free of cancellation
};

/// d(gap)/ds = −recombination·(x_eq² − x²): a Riccati equation.
HWY_INLINE Flow recombination_flow(Vec gap, Vec ionised_at_rest, Vec recombination) {
  const Decay relaxation = decay(all(2) * recombination * ionised_at_rest);
  const Vec pull = recombination * relaxation.mean;
  const Vec scaled = gap / hn::Max(hn::NegMulAdd(gap, pull, all(1)), all(0.5F));
  return {scaled * relaxation.left, scaled * pull * (all(2) * ionised_at_rest - gap)};
}

/// ln((1 + s) / (1 − s)), for s from 0 to 1/3.
HWY_INLINE Vec twice_atanh(Vec s) {
  const Vec z = s * s;
  const Vec series = hn::MulAdd(hn::MulAdd(z, all(0.268514981F), all(0.282366198F)), z * z,
                                hn::MulAdd(z, all(0.400075606F), all(0.666666403F)));
  return hn::MulAdd(s * z, series, s + s);
}

/// e^t, for |t| up to a quarter.
HWY_INLINE Vec exp_of_slight(Vec t) {
  return hn::MulAdd(t * t, hn::MulAdd(t, all(1.0F / 6), all(0.5F)), all(1) + t);
}

struct LightFlow {
  Flow flow;
  Vec transmitted;
};

/// e^(depth·gap) − 1 decays as e^−spare, where `spare` is the exposure that would pass at equilibrium.
/// It is evaluated in logarithms, with the form chosen that does not cancel.
HWY_INLINE LightFlow light_flow(const Cell& cell, Vec gap, Vec neutral, Vec spare) {
  const Vec excess = cell.depth * gap;
  const Mask darkening = gap < all(0);
  const Vec lesser = hn::IfThenElse(darkening, hn::Neg(excess), hn::Min(excess, spare));
  const Vec greater = hn::IfThenElse(darkening, spare, hn::Max(excess, spare));
  const Mask gentle = hn::Or(darkening, greater < all(0.5F));

  const Decay first = decay(lesser);
  const Decay second = decay(hn::IfThenElse(gentle, greater, greater - lesser));
  // The logarithm is −ln(1 − product) where the flow is gentle, and ln(1 + product) elsewhere.
  Vec product = first.lost * hn::IfThenElse(gentle, second.lost, second.left);
  Mask beyond_series = no_lanes();
  if (any(darkening)) {
    const Vec passing = cell.exposure * decay(cell.depth * hn::Max(neutral, all(0))).left;
    product = hn::IfThenElse(darkening, first.lost * second.mean * passing, product);
    beyond_series = product > all(1);
  }
  const Vec signed_product = hn::IfThenElse(hn::AndNot(darkening, gentle), hn::Neg(product), product);
  Vec logarithm = twice_atanh(product / (all(2) + signed_product));
  if (any(beyond_series)) logarithm = hn::IfThenElse(beyond_series, hn::Log1p(Lanes(), product), logarithm);
  logarithm = hn::Min(logarithm, lesser);

  const Vec used = hn::IfThenElse(gentle, logarithm, lesser - logarithm);
  const Vec unused = hn::IfThenElse(gentle, lesser - logarithm, logarithm);
  const Vec remaining = hn::IfThenElse(darkening, hn::Neg(unused), unused + (excess - lesser));
  const Vec transmitted = hn::IfThenElse(darkening, spare + used, unused + (spare - lesser));
  return {{remaining / cell.depth, hn::IfThenElse(darkening, hn::Neg(used), used) / cell.depth}, transmitted};
}

/// The exposure that passes while the light closes a gap, weighted by the recombinations that the gap saves.
HWY_INLINE Vec transient_exposure(Vec depth, Vec gap) {
  const Vec open = hn::Max(gap, all(0));
  return hn::MulAdd(depth * open, hn::MulAdd(open, all(1.0F / 6), all(0.5F)), all(1) + open);
}

/// Any lit cell.
HWY_INLINE Outcome advance_lit(const Cell& cell, Mask wanted) {
  const Equilibrium rest = equilibrium(cell, wanted);
  const Fractions& start = cell.fractions;
  const Vec gap =
      hn::IfThenElse(start.neutral + rest.fractions.neutral < all(1), start.neutral - rest.fractions.neutral,
                     rest.fractions.ionised - start.ionised);
  const Vec spare = cell.exposure * rest.clearness;

  // Strang splitting, except that the first part lasts no longer than the light needs to close the gap.
  const Vec transients = hn::Min(spare / transient_exposure(cell.depth, gap), all(1e15F));
  const Vec early = cell.recombination / hn::Sqrt(hn::MulAdd(transients, transients, all(4)));
  const Flow before = recombination_flow(gap, rest.fractions.ionised, early);
  const LightFlow light = light_flow(cell, before.gap, start.neutral - before.closed, spare);
  const Flow after = recombination_flow(light.flow.gap, rest.fractions.ionised, cell.recombination - early);

  const Vec steady = cell.recombination * rest.fractions.ionised * rest.fractions.ionised;
  const Vec saved = before.closed + after.closed;
  const Vec gained = saved + light.flow.closed;
  const Mask near_rest = hn::Abs(after.gap) < hn::Abs(gained);
  const Vec ionised = hn::IfThenElse(near_rest, rest.fractions.ionised - after.gap, start.ionised + gained);
  const Vec neutral = hn::IfThenElse(near_rest, rest.fractions.neutral + after.gap, start.neutral - gained);
  const Fractions end{hn::Clamp(ionised, all(0), all(1)), hn::Clamp(neutral, all(0), all(1))};
  return {end,
          gained,
          hn::Max(steady - saved, all(0)),
          hn::Max(cell.depth * (steady + light.flow.closed), all(0)),
          light.transmitted,
          decay(cell.depth * end.neutral).left};
}

/// Whether the cell changes so little that its optical depth is all but constant, as ahead of the front.
HWY_INLINE Mask is_dim(const Cell& cell) {
  const Vec fading = cell.recombination * cell.fractions.ionised * cell.fractions.ionised;
  return hn::And(hn::MulAdd(fading, hn::Max(cell.depth, all(1)), cell.exposure) < all(0.03F),
                 cell.fractions.ionised < all(0.5F));
}

/// The limit of advance_lit for a dim cell: recombination against a steady supply of ions, corrected to first
/// order for the change in depth.
HWY_INLINE Outcome advance_dim(const Cell& cell) {
  const Fractions& start = cell.fractions;
  const Decay light = decay(cell.depth * start.neutral);
  const Vec supply = cell.exposure * start.neutral * light.mean;
  const Vec pace = hn::Sqrt(supply * cell.recombination);
  const Vec span = decay(pace + pace).mean;
  const Vec fading = cell.recombination * start.ionised;
  const Vec rise =
      hn::NegMulAdd(fading, start.ionised, supply) * span / hn::MulAdd(fading - pace, span, all(1));

  const Vec passing = cell.exposure * light.left;
  const Vec shortfall = all(0.5F) * passing * rise;
  const Vec gained = hn::Max(rise - shortfall, hn::Neg(start.ionised));
  const Vec recombined = hn::Max(supply - rise, all(0));
  return {{start.ionised + gained, start.neutral - gained},
          gained,
          recombined,
          hn::Max(cell.depth * (supply - shortfall), all(0)),
          hn::MulAdd(cell.depth, shortfall, passing),
          light.left * exp_of_slight(cell.depth * gained)};
}

/// The least exposure that keeps a cell thin at equilibrium.
HWY_INLINE Vec thinning_exposure(const Cell& cell) {
  return cell.recombination * hn::Max(all(25), all(8) * cell.depth);
}

/// Whether the cell ends the step thin and in equilibrium, as most cells inside the bubble do.
HWY_INLINE Mask settles(const Cell& cell) {
  const Vec to_clear = hn::MulAdd(all(1.05F) * cell.depth, cell.fractions.neutral, all(20));
  return cell.exposure > hn::Max(all(5) * thinning_exposure(cell), to_clear);
}

/// Whether the cell is thin both at the start and at its equilibrium, which it may not reach.
HWY_INLINE Mask stays_thin(const Cell& cell) {
  const Mask starts_thin = hn::Max(cell.depth, all(5)) * cell.fractions.neutral < all(0.25F);
  return hn::And(starts_thin, cell.exposure > thinning_exposure(cell));
}

/// The neutral fraction y at equilibrium, from 1 − e^(−depth·y) = depth·small·(1 − y)².
HWY_INLINE Vec thin_equilibrium(Vec depth, Vec small) {
  const Vec opacity = depth * small;
  const Vec z = opacity * hn::MulAdd(small, hn::MulAdd(small, all(5), all(-2) - opacity), all(1));
  const Vec s =
      small * hn::MulAdd(z * z, hn::MulAdd(z, all(0.277F), all(1.0F / 3)), hn::MulAdd(z, all(0.5F), all(1)));
  return s * hn::MulAdd(s * s, hn::MulAdd(s, all(-12.7F), all(5)), hn::MulAdd(s, all(-2), all(1)));
}

/// The limit of advance_lit for a cell that settles or stays thin, as a series. It needs one exponential for
/// those that `relaxes` marks as not settling, and otherwise none. `small` is recombination / exposure.
HWY_INLINE Outcome advance_thin(const Cell& cell, Vec small, Mask relaxes) {
  const Vec rest = thin_equilibrium(cell.depth, small);
  const Vec ionised = all(1) - rest;
  const Vec steady = cell.recombination * ionised * ionised;
  const Vec gap = cell.fractions.neutral - rest;
  const Vec weight = (ionised + cell.fractions.ionised) * transient_exposure(cell.depth, gap);

  Vec clearness = hn::NegMulAdd(cell.depth * small, ionised * ionised, all(1));
  Vec neutral = rest;
  Vec closed = gap;
  Vec saved = gap * weight * small;
  if (any(relaxes)) {
    // e^(depth·gap) − 1 decays at this rate; the series in depth·gap turns that back into the gap.
    const Vec rate = hn::MulAdd(cell.exposure, clearness, all(2) * cell.recombination * ionised);
    const Decay relaxation = decay(rate);
    const Vec excess = cell.depth * gap;
    const Vec bend = excess * hn::MulAdd(excess * all(1.0F / 6), relaxation.lost - relaxation.left, all(0.5F));
    const Vec left =
        hn::IfThenElseZero(relaxes, gap * relaxation.left * hn::MulAdd(bend, relaxation.lost, all(1)));
    const Vec closing = gap * hn::NegMulAdd(bend, relaxation.left, all(1));
    neutral += left;
    closed = hn::IfThenElse(relaxes, closing * relaxation.lost, closed);
    saved = hn::IfThenElse(relaxes, closing * weight * cell.recombination * relaxation.mean, saved);
    clearness *= exp_of_slight(hn::Neg(cell.depth * left));
  }
  const Vec recombined = hn::Max(steady - saved, all(0));
  const Vec absorbed = cell.depth * (closed + recombined);
  return {{all(1) - neutral, neutral}, closed, recombined, absorbed, cell.exposure - absorbed, clearness};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
