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
  const Vec both = hn::Min(first.lost * second.lost, all(0.5F));
  Vec argument = hn::IfThenElse(gentle, both / (all(1) - both), first.lost * second.left);
  if (any(darkening)) {
    const Vec passing = cell.exposure * decay(cell.depth * hn::Max(neutral, all(0))).left;
    argument = hn::IfThenElse(darkening, first.lost * second.mean * passing, argument);
  }
  const Vec logarithm = hn::Min(hn::Log1p(Lanes(), argument), lesser);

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

/// Whether the cell ends the step thin and in equilibrium, as most cells inside the bubble do.
HWY_INLINE Mask settles(const Cell& cell) {
  const Vec least_exposure = cell.recombination * hn::Max(all(100), all(50) * cell.depth);
  const Vec to_clear = hn::MulAdd(all(1.05F) * cell.depth, cell.fractions.neutral, all(20));
  return cell.exposure > hn::Max(least_exposure, to_clear);
}

/// The limit of advance_lit for a cell that settles, as a series with no transcendental function.
HWY_INLINE Outcome advance_settled(const Cell& cell) {
  const Vec small = cell.recombination / cell.exposure;
  const Vec thin = small * hn::MulAdd(small, hn::MulAdd(small, all(5), all(-2)), all(1));
  const Vec tau = cell.depth * thin;
  const Vec neutral = thin * hn::MulAdd(tau, hn::MulAdd(tau, all(1.0F / 3), all(0.5F)), all(1));
  const Vec ionised = all(1) - neutral;

  const Vec gap = cell.fractions.neutral - neutral;
  const Vec saved = gap * (ionised + cell.fractions.ionised) * small * transient_exposure(cell.depth, gap);
  const Vec recombined = hn::Max(cell.recombination * ionised * ionised - saved, all(0));
  const Vec absorbed = cell.depth * (gap + recombined);
  return {{ionised, neutral},
          gap,
          recombined,
          absorbed,
          cell.exposure - absorbed,
          hn::NegMulAdd(cell.depth * small, ionised * ionised, all(1))};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
