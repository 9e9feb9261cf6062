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

HWY_INLINE Vec in_lanes(double value) { return all(static_cast<float>(value)); }

/// atan(z) / 2π for |z| up to 1, to 2e-6 (Abramowitz and Stegun 4.4.47, scaled to be ⅛ at 1).
HWY_INLINE Vec turns_of(Vec z) {
  constexpr float scale = 0.125F / (0.9998660F - 0.3302995F + 0.1801410F - 0.0851330F + 0.0208351F);
  const Vec square = z * z;
  const Vec high = MulAdd(MulAdd(square, all(0.0208351F * scale), all(-0.0851330F * scale)), square,
                          all(0.1801410F * scale));
  return z * MulAdd(MulAdd(high, square, all(-0.3302995F * scale)), square, all(0.9998660F * scale));
}

/// The angles to the cells' lower edges, held within the wedge.
HWY_INLINE void find_edges(const SlabView& slab, CellRange cells, float* edges) {
  const double slope = slab.slope;
  const Vec origin = in_lanes(slab.across + slope * slab.depth);
  const Vec ahead = in_lanes(slab.depth * (1 + slope * slope));
  const Vec lowest = in_lanes(-(1 + slope) / std::max(1 - slope, 1 + slope));
  const Vec highest = in_lanes((1 - slope) / std::max(1 - slope, 1 + slope));
  const Vec turning = in_lanes(slope);
  const Vec stride = all(static_cast<float>(width()));
  Vec place = hn::Iota(Lanes(), static_cast<float>(cells.first));
  for (int cell = cells.first; cell < cells.end; cell += width(), place += stride) {
    const Vec aside = place - origin;
    write(turns_of(Clamp(aside / MulAdd(aside, turning, ahead), lowest, highest)), edges + cell);
  }
}

/// The monotonised central slope (van Leer 1977), without which shadows are up to a fifth too narrow.
HWY_INLINE Vec limited_slope(Vec before, Vec after) {
  const Vec central = all(0.5F) * (before + after);
  const Vec lesser = Min(before, after);
  const Vec greater = Max(before, after);
  return Max(Min(lesser + lesser, central), Min(Max(greater + greater, central), all(0)));
}

}  // namespace

void aim_lanes(const SlabView& slab, CellRange cells, Beams& beams) {
  beams.keep_edges();
  const Beams::Rows rows = beams.rows();
  find_edges(slab, {cells.first - 1, cells.end + 2}, rows[Beams::edge]);

  const Vec across = in_lanes(slab.across);
  const Vec per_depth = in_lanes(1 / slab.depth);
  const Vec half_cell = in_lanes(0.5 / slab.depth);
  const Vec steepest = in_lanes(slab.steepest * slab.steepest);
  const Vec brightness = in_lanes(slab.brightness);
  const Vec thickness = in_lanes(slab.thickness);
  const Vec stride = all(static_cast<float>(width()));
  Vec place = hn::Iota(Lanes(), static_cast<float>(cells.first));
  for (int cell = cells.first; cell <= cells.end; cell += width(), place += stride) {
    const Vec to_edge = (place - across) * per_depth;
    const Vec to_middle = to_edge + half_cell;
    const Vec square = all(1) + Min(to_middle * to_middle, steepest);
    const Vec angle = read(rows[Beams::edge] + cell + 1) - read(rows[Beams::edge] + cell);
    write(brightness / square, rows[Beams::dilution] + cell);
    write(thickness * Sqrt(square), rows[Beams::path] + cell);
    write(angle, rows[Beams::angle] + cell);
    write(all(1) / Max(angle, all(1e-25F)), rows[Beams::per_angle] + cell);
    write(all(0.5F) * Max(all(1) - Abs(to_edge), all(0)), rows[Beams::lean] + cell);
  }
}

Recut recut_lanes(CellRange cells, Inlet inlet, float faintest, float* shares, Beams& beams) {
  const Beams::Rows rows = beams.rows();
  float* const crossing = rows[Beams::crossing];
  const float* const last_edges = rows[Beams::last_edge];
  for (int cell = cells.first; cell <= cells.end; cell += width()) {
    const Vec swing = read(last_edges + cell) - read(rows[Beams::edge] + cell);
    const Mask upward = swing > all(0);
    const Vec below = read(shares + cell - 1);
    const Vec above = read(shares + cell);
    const Vec giver = IfThenElse(upward, below, above);
    const Vec behind = IfThenElse(upward, read(shares + cell - 2), read(shares + cell + 1));
    const Vec slope = limited_slope(giver - behind, IfThenElse(upward, above, below) - giver);
    write(swing * MulAdd(slope, read(rows[Beams::lean] + cell), giver), crossing + cell);
  }
  if (inlet.edge >= 0)
    crossing[inlet.edge] = (last_edges[inlet.edge] - rows[Beams::edge][inlet.edge]) * inlet.share;
  // Lanes past the end then gain nothing.
  write(all(crossing[cells.end]), crossing + cells.end + 1);
  write(all(0), shares + cells.end);
  Vec discarded = all(0);
  const Vec least = all(faintest);
  for (int cell = cells.first; cell < cells.end; cell += width()) {
    const Vec gained = read(crossing + cell) - read(crossing + cell + 1);
    const Vec photons =
        MulAdd(read(shares + cell), read(last_edges + cell + 1) - read(last_edges + cell), gained);
    const Vec share = photons * read(rows[Beams::per_angle] + cell);
    const Mask bright = share >= least;
    discarded += IfThenZeroElse(bright, photons);
    write(IfThenElseZero(bright, Min(share, all(2))), shares + cell);  // only a sliver's rounding could be more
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

Recut recut_beams(CellRange cells, Inlet inlet, float faintest, float* shares, Beams& beams) {
  return HWY_DYNAMIC_DISPATCH(recut_lanes)(cells, inlet, faintest, shares, beams);
}

void transpose_rows(const float* from, float* to, int side, int first, int count) {
  HWY_DYNAMIC_DISPATCH(transpose_lanes)(from, to, side, first, count);
}

void shine_through(const LitCells& cells, std::span<const BinOptics> bins, float brightness, Beams& beams) {
  HWY_DYNAMIC_DISPATCH(shine_lanes)(cells, bins, brightness, beams);
}

}  // namespace ionfront
#endif
