#include "capacities.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/cartesian/cube/capacities.cpp"
#include <hwy/foreach_target.h>

#include "cube_cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

constexpr int lanes = static_cast<int>(hn::MaxLanes(Lanes()));
static_assert(lanes <= lane_room);

constexpr float guess_share = 0.9F;     // of the last step's exposure
constexpr float own_path = 0.61F;       // from a cell's centre to its surface, on average
constexpr float even_path = 1.22F;      // across a slab, on average over a pyramid
constexpr float faintest_beam = 2e-5F;  // against its strength in empty space

HWY_INLINE Vec load(const float* from) { return hn::LoadU(Lanes(), from); }
HWY_INLINE void store(Vec values, float* to) { hn::StoreU(values, Lanes(), to); }

/// For arrays with no room beyond a row. Lanes from `count` on are 0, and so is all of a null array.
HWY_INLINE Vec load_some(const float* from, std::size_t start, int count) {
  if (from == nullptr) return all(0);
  if (count >= lanes) return load(from + start);
  std::array<float, lanes> values{};
  std::copy_n(from + start, count, values.begin());
  return load(values.data());
}

HWY_INLINE void store_some(Vec values, float* to, int count) {
  if (count >= lanes) return store(values, to);
  std::array<float, lanes> some;
  store(values, some.data());
  std::copy_n(some.begin(), count, to);
}

/// Has every bit set in the first `count` lanes. A table is quicker than comparing.
HWY_INLINE Vec first_lanes(int count) {
  static constexpr std::array<std::int32_t, 2 * lane_room> bits{-1, -1, -1, -1, -1, -1, -1, -1,
                                                                -1, -1, -1, -1, -1, -1, -1, -1};
  const std::int32_t* first = bits.data() + lane_room - std::clamp(count, 0, lanes);
  return hn::BitCast(Lanes(), hn::LoadU(hn::RebindToSigned<Lanes>(), first));
}

HWY_INLINE Vec first_of(Vec values, int count) { return And(values, first_lanes(count)); }

HWY_INLINE Capacity load_capacity(const float* cell, std::size_t stride) {
  const Vec room = load(cell + Capacities::first_room * stride) - load(cell + Capacities::taken * stride);
  return {load(cell), Max(room, all(0)), load(cell + Capacities::balance * stride),
          load(cell + Capacities::exposure * stride)};
}

/// Returns the photons that go on.
HWY_INLINE Vec shine_on(float* cell, std::size_t stride, Vec photons, Vec path) {
  Capacity capacity = load_capacity(cell, stride);
  Vec share = all(0);
  Vec absorbed = all(0);
  if (draw_on_thin(capacity, photons * path, path, share)) {
    absorbed = photons * share;
    photons -= absorbed;
  } else {
    const Vec per_path = all(1) / path;
    const Drawn drawn = draw_on(capacity, photons * path, path, per_path);
    absorbed = drawn.absorbed * per_path;
    photons *= drawn.passing;
  }
  float* taken = cell + Capacities::taken * stride;
  store(load(taken) + absorbed, taken);
  store(capacity.exposure, cell + Capacities::exposure * stride);
  return photons;
}

class GasReader {
 public:
  explicit GasReader(const CubeGas& gas)
      : contrast_(gas.contrast),
        fractions_(gas.state->fractions.get()),
        exposure_(gas.state->exposure.get()),
        depth_(static_cast<float>(gas.step->depth)),
        recombination_(static_cast<float>(gas.step->recombination)),
        guess_(static_cast<float>(guess_share * gas.exposure_growth)) {}

  HWY_INLINE Vec contrast(std::size_t start, int count) const { return load_some(contrast_, start, count); }

  HWY_INLINE CubeCell cell(std::size_t start, int count) const {
    const Vec density = contrast(start, count);
    return cube_cell({unpack(load_some(fractions_, start, count)), density * all(depth_),
                      density * all(recombination_), load_some(exposure_, start, count) * all(guess_)});
  }

 private:
  const float* contrast_;
  const float* fractions_;
  const float* exposure_;
  float depth_;
  float recombination_;
  float guess_;
};

void open_cells(const CubeGas& gas, int z, Capacities& cells) {
  const GasReader reader(gas);
  const int side = cells.side();
  const std::size_t stride = cells.member_stride();
  for (int y = 0; y < side; ++y) {
    const std::size_t start = (static_cast<std::size_t>(z) * side + y) * side;
    float* row = cells.row(y, z);
    for (int member = 0; member < Capacities::members; ++member) {
      for (int x = side; x < side + lane_room; x += lanes) store(all(0), row + member * stride + x);
    }
    for (int x = 0; x < side; x += lanes) {
      const Capacity capacity = capacity_of(reader.cell(start + x, side - x).shared);
      store(capacity.opacity, row + x);
      store(capacity.room, row + Capacities::first_room * stride + x);
      store(all(0), row + Capacities::taken * stride + x);
      store(capacity.balance, row + Capacities::balance * stride + x);
      store(capacity.exposure, row + Capacities::exposure * stride + x);
    }
  }
}

CellTally settle_cells(const CubeGas& gas, int z, const Capacities& cells, CubeState& end, float* to_show) {
  const GasReader reader(gas);
  const int side = cells.side();
  const std::size_t stride = cells.member_stride();
  CellTally tally;
  for (int y = 0; y < side; ++y) {
    const std::size_t start = (static_cast<std::size_t>(z) * side + y) * side;
    Vec ionised = all(0);
    Vec recombined = all(0);
    Vec smoothed = all(0);
    Vec volume = all(0);
    Vec mass = all(0);
    for (int x = 0; x < side; x += lanes) {
      const int count = side - x;
      const float* cell = cells.row(y, z) + x;
      const auto [settled, fractions] = settle_cube_cell(
          reader.cell(start + x, count), load_capacity(cell, stride),
          load(cell + Capacities::first_room * stride), load(cell + Capacities::taken * stride));
      store_some(pack(settled.fractions), &end.fractions[start + x], count);
      store_some(settled.exposure, &end.exposure[start + x], count);
      store_some(pack(fractions), to_show + start + x, count);

      const Vec contrast = reader.contrast(start + x, count);
      ionised = MulAdd(contrast, settled.ionised, ionised);
      recombined = MulAdd(contrast, settled.recombined, recombined);
      smoothed = MulAdd(contrast, rise(settled.fractions, fractions), smoothed);
      volume += first_of(fractions.ionised, count);
      mass = MulAdd(contrast, fractions.ionised, mass);
    }
    tally.ionised += total(ionised);
    tally.recombined += total(recombined);
    tally.smoothed += total(smoothed);
    tally.shown_volume += total(volume);
    tally.shown_mass += total(mass);
  }
  return tally;
}

double leave_cell(const std::array<int, 3>& cell, double photons, Capacities& cells) {
  const Vec one_lane = first_of(all(static_cast<float>(photons)), 1);
  return GetLane(
      shine_on(cells.row(cell[1], cell[2]) + cell[0], cells.member_stride(), one_lane, all(own_path)));
}

double cross_evenly(int z, double photons, Capacities& cells) {
  const int side = cells.side();
  const Vec each = all(static_cast<float>(photons / (side * side)));
  double left = 0;
  for (int y = 0; y < side; ++y) {
    Vec absorbed = all(0);  // what is left is too near the whole to be summed well in floats
    for (int x = 0; x < side; x += lanes) {
      const Vec entering = first_of(each, side - x);
      absorbed += entering - shine_on(cells.row(y, z) + x, cells.member_stride(), entering, all(even_path));
    }
    left += photons / side - total(absorbed);
  }
  return std::max(left, 0.0);
}

HWY_INLINE int wrapped(int cell, int side) {
  return cell < 0 ? cell + side : cell >= side ? cell - side : cell;
}

/// One row of one pyramid's slab. Each pointer but the last is to the beam furthest to the left.
struct BeamRow {
  const float* same_row;  // these two in the slab before
  const float* inner_row;
  const float* shares;
  const float* paths;
  float* beams;
  float* cells;  // the cube's row
};

/// Takes pyramids through their next slab.
class SlabCrosser {
 public:
  explicit SlabCrosser(const SlabCrossing& crossing)
      : crossing_(crossing),
        distance_(crossing.after->distance),
        width_(crossing.after->width()),
        side_(crossing.cells->side()),
        stride_(crossing.cells->member_stride()),
        pitch_before_(crossing.before->pitch),
        pitch_after_(crossing.after->pitch),
        shares_(crossing.table->shares.data()),
        paths_(crossing.table->paths.data()),
        discarded_(all(0)),
        floor_(all(0)) {}

  /// Within the cube's rows from `first_row` up to `last_row`. Returns the photons that go on.
  HWY_INLINE double cross(const Pyramid& pyramid, int map, int first_row, int last_row) {
    const BeamMaps& before = *crossing_.before;
    BeamMaps& after = *crossing_.after;
    plane_ = crossing_.cells->row(0, 0) +
             wrapped(pyramid.depth + crossing_.direction * distance_, side_) * crossing_.depth_stride;
    parents_ = &before.values[before.start_of(pyramid.map) + (distance_ - 1) * pitch_before_] - 1;
    beams_ = &after.values[after.start_of(map) + distance_ * pitch_after_];
    first_column_ = wrapped(pyramid.column - distance_, side_);
    floor_ = all(pyramid.emitted * faintest_beam / static_cast<float>(width_ * width_));

    Vec left = all(0);
    for (int image = side_; image >= -side_;
         image -= side_) {  // rows must rise, since each may overrun the next
      const int axis_row = pyramid.row + image;
      const int end = std::min(last_row - axis_row, distance_ + 1);
      for (int j = std::max(first_row - axis_row, -distance_); j < end; ++j)
        left += cross_row(row(j, axis_row));
    }
    return total(left);
  }

  HWY_INLINE double discarded() const { return total(discarded_); }

 private:
  HWY_INLINE BeamRow row(int j, int axis_row) const {
    const int from_axis = std::abs(j);
    const int inner = j - (j > 0) + (j < 0);
    return {parents_ + (from_axis == distance_ ? inner : j) * pitch_before_,
            parents_ + inner * pitch_before_,
            shares_ + from_axis * SlabTable::parents * width_,
            paths_ + from_axis * width_,
            beams_ + j * pitch_after_,
            plane_ + (axis_row + j) * crossing_.row_stride};
  }

  /// The photons that enter the beams from `beam` on.
  HWY_INLINE Vec inherited(const BeamRow& row, int beam) const {
    const Vec leftward = first_lanes(distance_ - beam);
    const auto from = [&](const float* parents, int same, int inner) HWY_ATTR {
      const Vec nearer = hn::IfVecThenElse(leftward, load(parents + beam + 1), load(parents + beam - 1));
      return MulAdd(nearer, load(row.shares + inner * width_ + beam),
                    load(parents + beam) * load(row.shares + same * width_ + beam));
    };
    return from(row.same_row, SlabTable::same, SlabTable::inner_column) +
           from(row.inner_row, SlabTable::inner_row, SlabTable::inner_both);
  }

  /// The row is cut where it leaves the cube, so that no vector holds a cell twice.
  HWY_INLINE Vec cross_row(const BeamRow& row) {
    Vec left = all(0);
    for (int beam = 0, column = first_column_; beam < width_; column = 0) {
      const int end = std::min(width_, beam + side_ - column);
      for (; beam < end; beam += lanes, column += lanes) {
        Vec photons = first_of(inherited(row, beam), end - beam);
        if (any(photons > all(0))) {
          photons = shine_on(row.cells + column, stride_, photons, load(row.paths + beam));
          const Mask faint = photons < floor_;
          discarded_ += IfThenElseZero(faint, photons);
          photons = IfThenZeroElse(faint, photons);
          left += photons;
        }
        store(photons, row.beams + beam);
      }
      beam = end;
    }
    return left;
  }

  const SlabCrossing& crossing_;
  int distance_;
  int width_;
  int side_;
  std::size_t stride_;
  int pitch_before_;
  int pitch_after_;
  const float* shares_;
  const float* paths_;
  Vec discarded_;

  // Of the pyramid in hand.
  float* plane_ = nullptr;
  const float* parents_ = nullptr;  // these two are middle rows
  float* beams_ = nullptr;
  int first_column_ = 0;
  Vec floor_;  // beams with fewer photons end
};

void cross_some_slabs(const SlabCrossing& crossing, std::span<const Pyramid> pyramids, SlabJob& job) {
  SlabCrosser crosser(crossing);
  for (int index = job.first; index < job.last; ++index) {
    job.left[index] = static_cast<float>(crosser.cross(pyramids[index], index, job.first_row, job.last_row));
  }
  job.discarded = crosser.discarded();
}

/// Swaps the rows and columns of a square.
void transpose_square(float* values, int side, std::size_t stride) {
  int done = 0;
#if HWY_TARGET != HWY_SCALAR
  const hn::Full128<float> four;
  using Tile = std::array<hn::Vec<decltype(four)>, 4>;
  const auto shuffled = [&](const Tile& rows) HWY_ATTR {
    return Tile{InterleaveLower(four, rows[0], rows[2]), InterleaveUpper(four, rows[0], rows[2]),
                InterleaveLower(four, rows[1], rows[3]), InterleaveUpper(four, rows[1], rows[3])};
  };
  const auto turned = [&](const float* from) HWY_ATTR {
    return shuffled(shuffled({LoadU(four, from), LoadU(four, from + stride), LoadU(four, from + 2 * stride),
                              LoadU(four, from + 3 * stride)}));
  };
  for (; done + 4 <= side; done += 4) {
    for (int x = 0; x <= done; x += 4) {
      float* lower = values + done * stride + x;
      float* upper = values + x * stride + done;
      const Tile for_upper = turned(lower);
      const Tile for_lower = turned(upper);
      for (int row = 0; row < 4; ++row) StoreU(for_upper[row], four, upper + row * stride);
      for (int row = 0; row < 4; ++row) StoreU(for_lower[row], four, lower + row * stride);
    }
  }
#endif
  for (int y = done; y < side; ++y) {
    for (int x = 0; x < y; ++x) std::swap(values[y * stride + x], values[x * stride + y]);
  }
}

}  // namespace
}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(open_cells);
HWY_EXPORT(transpose_square);
HWY_EXPORT(settle_cells);
HWY_EXPORT(leave_cell);
HWY_EXPORT(cross_evenly);
HWY_EXPORT(cross_some_slabs);

void open_plane(const CubeGas& gas, int z, Capacities& cells) {
  HWY_DYNAMIC_DISPATCH(open_cells)(gas, z, cells);
}

void transpose_plane(int z, Capacities& cells) {
  for (int member = 0; member < Capacities::members; ++member) {
    float* square = cells.row(0, z) + member * cells.member_stride();
    HWY_DYNAMIC_DISPATCH(transpose_square)(square, cells.side(), cells.row_stride());
  }
}

CellTally settle_plane(const CubeGas& gas, int z, const Capacities& cells, CubeState& end, float* shown) {
  return HWY_DYNAMIC_DISPATCH(settle_cells)(gas, z, cells, end, shown);
}

double leave_own_cell(const std::array<int, 3>& cell, double photons, Capacities& cells) {
  return HWY_DYNAMIC_DISPATCH(leave_cell)(cell, photons, cells);
}

double cross_plane_evenly(int z, double photons, Capacities& cells) {
  return HWY_DYNAMIC_DISPATCH(cross_evenly)(z, photons, cells);
}

void cross_slabs(const SlabCrossing& crossing, std::span<const Pyramid> pyramids, SlabJob& job) {
  HWY_DYNAMIC_DISPATCH(cross_some_slabs)(crossing, pyramids, job);
}

}  // namespace ionfront
#endif
