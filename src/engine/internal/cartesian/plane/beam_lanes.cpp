#include "beam_lanes.hpp"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/cartesian/plane/beam_lanes.cpp"
#include <hwy/foreach_target.h>

#include "rows-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

HWY_INLINE Vec near_enough(double value) { return all(static_cast<float>(std::clamp(value, -1e12, 1e12))); }

/// atan(z) / 2π for |z| up to 1, to 2e-6 (Abramowitz and Stegun 4.4.47, scaled to be ⅛ at 1).
HWY_INLINE Vec turns_of(Vec z) {
  constexpr float scale = 0.125F / (0.9998660F - 0.3302995F + 0.1801410F - 0.0851330F + 0.0208351F);
  const Vec square = z * z;
  const Vec high =
      MulAdd(MulAdd(square, all(0.0208351F * scale), all(-0.0851330F * scale)), square, all(0.1801410F * scale));
  return z * MulAdd(MulAdd(high, square, all(-0.3302995F * scale)), square, all(0.9998660F * scale));
}

/// The angles to the cells' lower edges, held within the wedge.
HWY_INLINE void find_edges(const SlabView& slab, CellRange cells, float* edges) {
  const double slope = slab.slope;
  const Vec origin = near_enough(slab.across + slope * slab.depth);
  const Vec ahead = near_enough(slab.depth * (1 + slope * slope));
  const Vec lowest = near_enough(-(1 + slope) / std::max(1 - slope, 1 + slope));
  const Vec highest = near_enough((1 - slope) / std::max(1 - slope, 1 + slope));
  const Vec lanes = hn::Iota(Lanes(), 0);
  for (int cell = cells.first; cell < cells.end; cell += width()) {
    const Vec aside = lanes + all(static_cast<float>(cell)) - origin;
    write(turns_of(Clamp(aside / MulAdd(aside, all(static_cast<float>(slope)), ahead), lowest, highest)),
          edges + cell);
  }
}

/// The monotonised central slope (van Leer 1977), without which shadows are up to a fifth too narrow.
HWY_INLINE Vec limited_slope(Vec before, Vec after) {
  const Vec central = all(0.25F) * (before + after);
  const Vec half = Max(Min(Min(before, after), central), Min(Max(Max(before, after), central), all(0)));
  return half + half;
}

}  // namespace

void aim_lanes(const SlabView& slab, CellRange cells, Beams& beams) {
  beams.keep_edges();
  float* const edges = beams.row(Beams::edge);
  const float* const last_edges = beams.row(Beams::last_edge);
  find_edges(slab, {cells.first - 3, cells.end + 4}, edges);

  const Vec lowest = near_enough(slab.across - slab.depth);
  const Vec highest = near_enough(slab.across + slab.depth);
  const Vec across = near_enough(slab.across);
  const Vec per_depth = near_enough(1 / slab.depth);
  const double widest = std::min(2 * slab.depth, 1.0);
  const Vec per_widest = near_enough(1 / widest);
  const Vec brightness = near_enough(slab.brightness * widest);
  const Vec thickness = near_enough(slab.thickness);
  const Vec per_thickness = near_enough(1 / slab.thickness);
  const Vec lanes = hn::Iota(Lanes(), 0);
  const Beams::Rows rows = beams.rows();
  for (int cell = cells.first; cell <= cells.end; cell += width()) {
    const Vec place = lanes + all(static_cast<float>(cell));
    const Vec low = Max(place, lowest);
    const Vec high = Min(place + all(1), highest);
    const Vec slope = Min(Abs(MulSub(low + high, all(0.5F), across) * per_depth), all(1));
    const Vec square = MulAdd(slope, slope, all(1));
    const Vec per_square = all(1) / square;
    const Vec slant = Sqrt(square);
    write(brightness * per_square, rows[Beams::dilution] + cell);
    write(Clamp((high - low) * per_widest, all(0), all(1)), rows[Beams::cover] + cell);
    write(thickness * slant, rows[Beams::path] + cell);
    write(per_thickness * slant * per_square, rows[Beams::per_path] + cell);

    const Vec edge = read(edges + cell);
    const Vec angle = read(edges + cell + 1) - edge;
    write(angle, rows[Beams::angle] + cell);
    write(IfThenElseZero(angle > all(0), all(1) / Max(angle, all(1e-30F))), rows[Beams::per_angle] + cell);

    // The edge has swung through part of one of the last slab's beams. That beam is given less of a slope
    // where a neighbour is only a sliver, at the side of the wedge.
    const Vec last = read(last_edges + cell);
    const Vec swing = last - edge;
    const Mask upward = swing > all(0);
    const Vec next_below = read(last_edges + cell - 1);
    const Vec next_above = read(last_edges + cell + 1);
    const Vec below = last - next_below;
    const Vec above = next_above - last;
    const Vec giver = Max(IfThenElse(upward, below, above), all(1e-18F));
    const Vec neighbour = IfThenElse(upward, Min(next_below - read(last_edges + cell - 2), above),
                                     Min(read(last_edges + cell + 2) - next_above, below));
    write(above, rows[Beams::last_angle] + cell);
    write(swing, rows[Beams::swing] + cell);
    write(Max(giver - Abs(swing), all(0)) * Clamp(neighbour, all(0), all(0.5F) * giver) / (giver * giver),
          rows[Beams::lean] + cell);
  }
}

Recut recut_lanes(CellRange cells, float faintest, float* shares, Beams& beams) {
  const Beams::Rows rows = beams.rows();
  float* const crossing = rows[Beams::crossing];
  for (int cell = cells.first; cell <= cells.end; cell += width()) {
    const Vec swing = read(rows[Beams::swing] + cell);
    const Mask upward = swing > all(0);
    const Vec below = read(shares + cell - 1);
    const Vec above = read(shares + cell);
    const Vec giver = IfThenElse(upward, below, above);
    const Vec behind = IfThenElse(upward, read(shares + cell - 2), read(shares + cell + 1));
    const Vec slope = limited_slope(giver - behind, IfThenElse(upward, above, below) - giver);
    write(swing * MulAdd(slope, read(rows[Beams::lean] + cell), giver), crossing + cell);
  }
  Vec discarded = all(0);
  const Vec lanes = hn::Iota(Lanes(), 0);
  for (int cell = cells.first; cell < cells.end; cell += width()) {
    const Vec gained = read(crossing + cell) - read(crossing + cell + 1);
    const Vec photons = IfThenElseZero(lanes < all(static_cast<float>(cells.end - cell)),
                                       MulAdd(read(shares + cell), read(rows[Beams::last_angle] + cell), gained));
    const Vec share = photons * read(rows[Beams::per_angle] + cell);
    const Mask bright = share >= all(faintest);
    discarded += IfThenZeroElse(bright, Max(photons, all(0)));
    write(IfThenElseZero(bright, Min(share, all(1))), shares + cell);
  }
  return {crossing[cells.first], crossing[cells.end], total(discarded)};
}

void transpose_lanes(const float* from, float* to, int side, int first, int count) {
  const auto stride = static_cast<std::size_t>(side);
  int in_blocks = 0;
#if HWY_TARGET != HWY_SCALAR
  const hn::FixedTag<float, 4> four;
  in_blocks = count % 4 == 0 ? side / 4 * 4 : 0;
  for (int column = 0; column < in_blocks; column += 4) {
    for (int row = first; row < first + count; row += 4) {
      const float* source = from + row * stride + column;
      const auto a = hn::LoadU(four, source);
      const auto b = hn::LoadU(four, source + stride);
      const auto c = hn::LoadU(four, source + 2 * stride);
      const auto d = hn::LoadU(four, source + 3 * stride);
      const auto ac_low = hn::InterleaveLower(four, a, c);
      const auto bd_low = hn::InterleaveLower(four, b, d);
      const auto ac_high = hn::InterleaveUpper(four, a, c);
      const auto bd_high = hn::InterleaveUpper(four, b, d);
      float* target = to + column * stride + row;
      hn::StoreU(hn::InterleaveLower(four, ac_low, bd_low), four, target);
      hn::StoreU(hn::InterleaveUpper(four, ac_low, bd_low), four, target + stride);
      hn::StoreU(hn::InterleaveLower(four, ac_high, bd_high), four, target + 2 * stride);
      hn::StoreU(hn::InterleaveUpper(four, ac_high, bd_high), four, target + 3 * stride);
    }
  }
#endif
  for (int column = in_blocks; column < side; ++column) {
    for (int row = first; row < first + count; ++row) to[column * stride + row] = from[row * stride + column];
  }
}

void shine_lanes(const LitCells& cells, std::span<const BinOptics> bins, float brightness, Beams& beams) {
  const Beams::Rows rows = beams.rows();
  const CellRange lit = beams.lit();
  for (int cell = lit.first; cell < lit.end; cell += width()) {
    const Vec path = read(rows[Beams::path] + cell);
    Vec flux = all(0);
    Vec ionisation = all(0);
    for (std::size_t i = 0; i < bins.size(); ++i) {
      const Vec share = read(beams.channel(i) + cell);
      if (!any(share > all(0))) continue;
      Vec depth = all(0);
      for (std::size_t absorber = 0; absorber < cells.absorbers; ++absorber)
        depth = MulAdd(read(cells.columns[absorber] + cell), all(bins[i].cross_section[absorber]), depth);
      const Decay light = decay(depth * path);
      const Vec mean = share * light.mean * all(bins[i].share);
      flux += mean;
      ionisation = MulAdd(mean, all(bins[i].ionisation), ionisation);
      write(IfThenElseZero(share > all(1e-15F), share) * light.left, beams.channel(i) + cell);
    }
    const Vec undimmed = read(rows[Beams::cover] + cell) * read(rows[Beams::dilution] + cell) * all(brightness);
    write(MulAdd(flux, undimmed, read(cells.flux + cell)), cells.flux + cell);
    write(MulAdd(ionisation, undimmed, read(cells.ionisation + cell)), cells.ionisation + cell);
  }
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(aim_lanes);
HWY_EXPORT(recut_lanes);
HWY_EXPORT(transpose_lanes);
HWY_EXPORT(shine_lanes);

void aim_beams(const SlabView& slab, CellRange cells, Beams& beams) {
  HWY_DYNAMIC_DISPATCH(aim_lanes)(slab, cells, beams);
}

Recut recut_beams(CellRange cells, float faintest, float* shares, Beams& beams) {
  return HWY_DYNAMIC_DISPATCH(recut_lanes)(cells, faintest, shares, beams);
}

void transpose_rows(const float* from, float* to, int side, int first, int count) {
  HWY_DYNAMIC_DISPATCH(transpose_lanes)(from, to, side, first, count);
}

void shine_through(const LitCells& cells, std::span<const BinOptics> bins, float brightness, Beams& beams) {
  HWY_DYNAMIC_DISPATCH(shine_lanes)(cells, bins, brightness, beams);
}

}  // namespace ionfront
#endif
