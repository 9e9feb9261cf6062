// A vector of hydrogen cells that several beams draw on in one step. Each cell has room for so many photons,
// and the beams fill it in turn, so photons are conserved without iterating:
//
//     Capacity capacity = capacity_of(cell);
//     for (each beam) surviving *= draw_on(capacity, surviving * exposure, path, 1 / path).passing;
//     const Settled end = settle(cell, capacity);
//
// An exposure is σ × the photons per unit area in the step. Paths are in cell widths.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_SHARED_CELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_SHARED_CELL_INL
#undef IONFRONT_SHARED_CELL_INL
#else
#define IONFRONT_SHARED_CELL_INL
#endif

#include "../beam-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// More would overflow when squared, and would change nothing.
inline constexpr float greatest_exposure = 1e17F;

/// capacity_of(), settle() and shown() must be given the same one.
struct SharedCell {
  Fractions start;
  Vec depth;          // optical depth across one width when neutral; it may be 0
  Vec recombination;  // αn × the step
  Vec expected;       // a guess at the exposure from all the beams, better too low than too high
};

/// All that a beam needs of a cell. A full cell has room × exposure = balance.
struct Capacity {
  Vec opacity;   // optical depth across one width, as expected over the step
  Vec room;      // the photons it can still absorb, as an exposure along one width
  Vec balance;   // no beam changes this, or the opacity
  Vec exposure;  // the mean within the cell so far, plus a constant
};

/// (e^u − 1 − u) / u², to the order that 1/u − 1/(e^u − 1) ≈ series / (1 + u series) needs.
HWY_INLINE Vec lag_series(Vec u) {
  return Min(MulAdd(MulAdd(u, all(1.0F / 24), all(1.0F / 6)), u, all(0.5F)), all(1e12F));
}

/// The weight of the start in the mean of something that relaxes through `u` e-folds.
HWY_INLINE Vec weight_of_start(Vec u) {
  const Vec series = lag_series(u);
  return series / MulAdd(u, series, all(1));
}

/// Each atom recombines early × x₀² + late × x₁² times.
struct RecombinationSplit {
  Vec early;
  Vec late;
};

/// One split is exact for a sharp front at any step, and another for gas fading in the dark.
HWY_INLINE RecombinationSplit split_recombination(const SharedCell& cell) {
  const Vec fading = cell.recombination * cell.start.ionised;
  const Vec lost = fading * cell.start.ionised;
  const Vec lit =
      MulAdd(all(3) * cell.expected, cell.start.neutral, MulAdd(all(0.02F), cell.start.ionised, all(1e-12F)));
  const Vec weight = MulAdd(lit, weight_of_start(cell.recombination), lost / (all(2) + fading)) / (lit + lost);
  const Vec early = cell.recombination * weight;
  return {early, cell.recombination - early};
}

HWY_INLINE Vec depth_of(const SharedCell& cell) { return Max(cell.depth, all(1e-15F)); }

HWY_INLINE Vec room_at_start(const SharedCell& cell, const RecombinationSplit& split) {
  return depth_of(cell) *
         MulAdd(split.early * cell.start.ionised, cell.start.ionised, cell.start.neutral + split.late);
}

/// The neutral fraction at the end of a step with this mean exposure. `lag` is its weight_of_start().
HWY_INLINE Vec neutral_after(const Fractions& start, const RecombinationSplit& split, Vec exposure, Vec lag) {
  const Vec kept = Max(NegMulAdd(exposure, lag, all(1)), all(0));
  const Vec slope = exposure + kept;
  const Vec fed = MulAdd(split.early * start.ionised, start.ionised, start.neutral * kept);
  const Vec root = Sqrt(MulAdd(all(4) * split.late, Max(slope - fed, all(0)), slope * slope));
  return Min(all(2) * (split.late + fed) / (MulAdd(all(2), split.late, slope) + root), all(1));
}

HWY_INLINE Capacity capacity_of(const SharedCell& cell) {
  const RecombinationSplit split = split_recombination(cell);
  const Vec expected = Min(cell.expected, all(greatest_exposure));
  const Vec lag = weight_of_start(expected);
  const Vec end = Max(neutral_after(cell.start, split, expected, lag), all(1e-18F));
  const Vec mean = MulAdd(lag, cell.start.neutral - end, end);
  const Vec exposure = end * MulAdd(split.late, all(2) - end, all(1)) / mean;
  const Vec room = room_at_start(cell, split);
  return {depth_of(cell) * mean, room, room * exposure, exposure};
}

/// The same, at far less cost, for neutral cells that expect no light.
HWY_INLINE Capacity capacity_of_untouched(const SharedCell& cell) {
  const Vec exposure = all(1) + split_recombination(cell).late;
  const Vec room = depth_of(cell) * exposure;
  return {depth_of(cell), room, room * exposure, exposure};
}

struct Drawn {
  Vec absorbed;  // in the units of the exposure
  Vec passing;   // the share of the beam that goes on
};

/// A lane whose exposure is 0 leaves its cell as it was. Paths must be positive.
HWY_INLINE Drawn draw_on(Capacity& cell, Vec exposure, Vec path, Vec per_path) {
  const Vec entering = Min(exposure, all(greatest_exposure));
  const Vec depth = Min(cell.opacity * path, all(1e8F));
  const Vec series = lag_series(depth);
  const Vec growth = MulAdd(depth, series, all(1));  // (e^depth − 1) / depth
  const Vec lag = series / growth;
  const Vec clearness = all(1) / MulAdd(depth, growth, all(1));
  const Vec fair_share = depth * growth * clearness;

  // What would fill the cell is the lesser root of a quadratic.
  const Vec shading = all(1) - lag;
  const Vec room = cell.room * path;
  const Vec sum = cell.exposure + entering;
  const Vec unfilled =
      MulAdd(room, entering, path * Max(MulSub(cell.room, cell.exposure, cell.balance), all(0)));
  const Vec gap = NegMulAdd(shading, room, sum);
  const Vec root = Sqrt(MulAdd(gap, gap, all(4) * shading * path * cell.balance));
  const Vec filling = (unfilled + unfilled) / Max((MulAdd(shading, room, sum) + root) * entering, all(1e-30F));

  const Vec absorbed = entering * Min(fair_share, filling);
  const Vec passing = Max(clearness, all(1) - filling);
  cell.room = Max(NegMulAdd(absorbed, per_path, cell.room), all(0));
  cell.exposure += MulAdd(entering, passing, lag * absorbed);
  return {absorbed, passing};
}

/// draw_on() for the commonest case, with no division: thin cells that have room for the beam's fair share.
/// It sets the share that they take. For any others it returns false, and leaves them as they were.
HWY_INLINE bool draw_on_thin(Capacity& cell, Vec exposure, Vec path, Vec& taken) {
  const Vec depth = cell.opacity * path;
  const Vec mean =
      NegMulAdd(depth, NegMulAdd(depth, NegMulAdd(depth, all(1.0F / 24), all(1.0F / 6)), all(0.5F)), all(1));
  const Vec within = exposure * mean;
  const Vec room = NegMulAdd(within, cell.opacity, cell.room);
  const Vec sum = cell.exposure + within;
  const Mask fits =
      And(room * sum >= cell.balance, Max(depth, exposure * all(0.15F / greatest_exposure)) < all(0.15F));
  if (any(AndNot(fits, exposure > all(0)))) return false;
  const Mask lit = exposure > all(0);
  cell.room = IfThenElse(lit, room, cell.room);
  cell.exposure = IfThenElse(lit, sum, cell.exposure);
  taken = IfThenElseZero(lit, depth * mean);
  return true;
}

/// `ionised` + `recombined` is the photons absorbed for each atom, which is what a ledger needs.
struct Settled {
  Fractions fractions;  // the state to go on from
  Vec ionised;          // net, per atom
  Vec recombined;       // per atom
  Vec exposure;         // the mean within the cell, from all the beams; the next guess starts from this
};

HWY_INLINE Settled settle(const SharedCell& cell, const Capacity& capacity) {
  const Fractions& start = cell.start;
  const RecombinationSplit split = split_recombination(cell);
  const Vec per_depth = all(1) / depth_of(cell);
  const Vec first_room = room_at_start(cell, split);
  const Vec recombined_early = split.early * start.ionised * start.ionised;
  const Vec exposure = capacity.exposure - capacity.balance / Max(first_room, all(1e-35F));
  const Vec taken = first_room - capacity.room;

  // Each fraction has a form that does not cancel where it is small.
  const Vec ions = Max(MulAdd(taken, per_depth, start.ionised - recombined_early), all(0));
  const Vec atoms = Max(capacity.room, capacity.balance / capacity.exposure) * per_depth;
  const Vec divisor = all(0.5F) + Sqrt(MulAdd(split.late, ions, all(0.25F)));
  const Fractions end{Min(ions / divisor, all(1)), Min(atoms / (divisor + split.late), all(1))};
  return {end,
          IfThenElse(end.neutral + start.neutral < all(1), start.neutral - end.neutral,
                     end.ionised - start.ionised),
          MulAdd(split.late * end.ionised, end.ionised, recombined_early),
          IfThenElseZero(exposure > all(3e-7F) * capacity.exposure, exposure)};
}

/// The fractions to show, and not to go on from. Too high a guess leaves a trace of atoms that the light
/// would have cleared, which is blotchy on a log scale. Only traces are put right, or fronts would move out.
HWY_INLINE Fractions shown(const SharedCell& cell, const Settled& end) {
  const Vec exposure = Min(end.exposure, all(greatest_exposure));
  const Vec cleared = neutral_after(cell.start, split_recombination(cell), exposure, weight_of_start(exposure));
  const Vec neutral = cleared * MulAdd(cleared, all(20), all(1));
  const Mask clearer = neutral < end.fractions.neutral;
  return {IfThenElse(clearer, all(1) - neutral, end.fractions.ionised),
          IfThenElse(clearer, neutral, end.fractions.neutral)};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
