// What every SIMD sweep shares. A Vec holds one float for each of several rays.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_LANES_INL
#undef IONFRONT_LANES_INL
#else
#define IONFRONT_LANES_INL
#endif

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include "state.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Lanes = hn::CappedTag<float, tile_width>;
using Vec = hn::Vec<Lanes>;
using Mask = hn::Mask<Lanes>;

HWY_INLINE Vec all(float value) { return hn::Set(Lanes(), value); }
HWY_INLINE Vec all(Vec values) { return values; }
HWY_INLINE bool any(Mask mask) {
#if HWY_TARGET == HWY_WASM
  return wasm_v128_any_true(mask.raw);  // Highway 1.0 extracts the lanes instead
#else
  return !hn::AllFalse(Lanes(), mask);
#endif
}

HWY_INLINE double total(Vec values) { return hn::GetLane(hn::SumOfLanes(Lanes(), values)); }

struct Fractions {
  Vec ionised;
  Vec neutral;
};

struct Decay {
  Vec left;  // e^−t
  Vec mean;  // (1 − e^−t) / t
  Vec lost;  // 1 − e^−t
};

/// With t = k ln 2 + r, one polynomial for (1 − e^−r) / r gives all three without cancellation.
HWY_INLINE Decay decay(Vec t) {
  const Vec rounder = all(0x1.8p23F + 127);  // leaves 127 − k, the exponent of 2^−k, in the lowest bits
  const Vec rounded = hn::NegMulAdd(t, all(1.44269504F), rounder);
  const Vec k = rounder - rounded;
  const Mask in_range = t <= all(50);
  const Vec r = hn::IfThenElseZero(
      in_range, hn::NegMulAdd(k, all(-2.12194440e-4F), hn::NegMulAdd(k, all(0.693359375F), t)));
  const Vec scale = hn::IfThenElseZero(
      in_range, hn::BitCast(Lanes(), hn::ShiftLeft<23>(hn::BitCast(hn::RebindToSigned<Lanes>(), rounded))));

  const Vec square = r * r;
  const Vec high = hn::MulAdd(hn::MulAdd(r, all(-1.39262034e-3F), all(8.36319488e-3F)), square,
                              hn::MulAdd(r, all(-4.16665545e-2F), all(0.166665769F)));
  const Vec mean_of_r = hn::MulAdd(high, square, hn::NegMulAdd(r, all(0.5F), all(1)));
  const Vec scaled = scale * r;
  const Vec lost = hn::MulAdd(scaled, mean_of_r, all(1) - scale);
  const Vec least = all(1e-20F);
  return {hn::NegMulAdd(scaled, mean_of_r, scale), hn::Max(lost, least) / hn::Max(t, least), lost};
}

/// The light that crosses one face during a step, modelled as off and then steady until the step's end.
/// That is what a cell sees when a sharp front passes, so steps can be far longer than a cell's crossing time.
/// Times are in steps, and photons in units of what the source sends down one ray in a step.
struct Beam {
  Vec photons;
  Vec owed;  // taken from `photons` but lost to rounding so far (Kahan summation)
  Vec rate;  // at the end of the step
};

HWY_INLINE void take(Beam& beam, Vec photons) {
  const Vec due = photons + beam.owed;
  const Vec left = beam.photons - due;
  beam.owed = hn::IfThenElseZero(left > all(0), due - (beam.photons - left));
  beam.photons = hn::Max(left, all(0));
}

HWY_INLINE Fractions unpack(Vec packed) {
  const Mask holds_neutral = packed < all(0);
  return {hn::IfThenElse(holds_neutral, all(1) + packed, packed),
          hn::IfThenElse(holds_neutral, hn::Neg(packed), all(1) - packed)};
}

HWY_INLINE Vec pack(const Fractions& fractions) {
  return hn::IfThenElse(fractions.neutral < fractions.ionised,
                        hn::Neg(hn::Max(fractions.neutral, all(least_neutral_fraction))), fractions.ionised);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
