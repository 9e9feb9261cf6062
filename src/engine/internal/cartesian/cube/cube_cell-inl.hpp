// The shared hydrogen cell, for cells that may be thousands of mean free paths wide.
//
// The kernel takes a cell to be evenly ionised, so that it recombines as x². But a thick cell that is partly
// ionised holds a sharp front, with a share x of it wholly ionised, and recombines as x. The difference is
// taken here, partly before the light and partly after. Without it, coarse cells are reionised too early.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_CUBE_CELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CUBE_CELL_INL
#undef IONFRONT_CUBE_CELL_INL
#else
#define IONFRONT_CUBE_CELL_INL
#endif

#include "../../kernels/hydrogen/shared_cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// x − x², where the cell's atoms are many mean free paths deep; a front itself is about ten.
HWY_INLINE Vec patchiness(const Fractions& fractions, Vec depth) {
  const Vec column = depth * fractions.neutral;
  return fractions.ionised * fractions.neutral * column * column / MulAdd(column, column, all(100));
}

HWY_INLINE Fractions after_recombining(const Fractions& fractions, Vec share) {
  return {Max(fractions.ionised - share, all(0)), fractions.neutral + share};
}

/// In the ionised fraction, by whichever difference does not cancel.
HWY_INLINE Vec rise(const Fractions& from, const Fractions& to) {
  return IfThenElse(from.neutral + to.neutral < all(1), from.neutral - to.neutral, to.ionised - from.ionised);
}

struct CubeCell {
  Fractions start;
  Vec recombined_early;
  SharedCell shared;  // after those recombinations
};

HWY_INLINE CubeCell cube_cell(const SharedCell& cell) {
  const Vec early =
      cell.recombination * weight_of_start(cell.recombination) * patchiness(cell.start, cell.depth);
  return {
      cell.start, early, {after_recombining(cell.start, early), cell.depth, cell.recombination, cell.expected}};
}

struct SettledCubeCell {
  Settled kept;
  Fractions shown;
};

/// `taken` is the sum of what the beams gave up, which has digits that the capacity's room lacks.
HWY_INLINE SettledCubeCell settle_cube_cell(const CubeCell& cell, const Capacity& capacity, Vec first_room,
                                            Vec taken) {
  const Settled even = settle(cell.shared, capacity);
  const Vec late = split_recombination(cell.shared).late;

  // Unless only a trace of atoms is left, the photons taken fix the fractions best.
  const Mask trace = even.fractions.neutral < all(1e-3F);
  const Vec missed = IfThenZeroElse(trace, (taken - (first_room - capacity.room)) / depth_of(cell.shared));
  const Vec gained = missed / MulAdd(late + late, even.fractions.ionised, all(1));
  const Vec ionised = Max(even.fractions.ionised + gained, all(0));
  const Fractions lit{ionised, IfThenElse(trace, even.fractions.neutral, all(1) - ionised)};

  const Vec recombined_late = patchiness(lit, cell.shared.depth) * late / (all(1) + late);
  const Fractions end = after_recombining(lit, recombined_late);
  const Vec recombined =
      Max(cell.recombined_early + even.recombined + (missed - gained) + recombined_late, all(0));

  // A cell is shown as if it had recombined less, so it can be cleared of no more atoms than recombined.
  const Vec smoothing =
      shown(cell.shared, even).neutral / Max(even.fractions.neutral, all(least_neutral_fraction));
  const Vec neutral = Max(end.neutral * smoothing, end.neutral - recombined);
  return {{end, rise(cell.start, end), recombined, even.exposure},
          {end.ionised + (end.neutral - neutral), neutral}};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
