// Vectors of cells that lie side by side in an array.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_PLANE_ROWS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_PLANE_ROWS_INL
#undef IONFRONT_PLANE_ROWS_INL
#else
#define IONFRONT_PLANE_ROWS_INL
#endif

#include "../../base/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

HWY_INLINE int width() { return static_cast<int>(hn::Lanes(Lanes())); }
HWY_INLINE Vec read(const float* values) { return hn::LoadU(Lanes(), values); }
HWY_INLINE void write(Vec lanes, float* values) { hn::StoreU(lanes, Lanes(), values); }

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
