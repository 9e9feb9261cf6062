#include "capacities.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/cartesian/cube/capacities.cpp"
#include <hwy/foreach_target.h>

#include "../../kernels/hydrogen/shared_cell-inl.hpp"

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

HWY_INLINE Mask first_lanes(int count) { return hn::Iota(Lanes(), 0) < all(static_cast<float>(count)); }

HWY_INLINE Capacity load_capacity(const float* cell, std::size_t stride) {
  return {load(cell), load(cell + Capacities::room * stride), load(cell + Capacities::balance * stride),
          load(cell + Capacities::exposure * stride)};
}

/// Returns the photons that go on.
HWY_INLINE Vec shine_on(float* cell, std::size_t stride, Vec photons, Vec path) {
  Capacity capacity = load_capacity(cell, stride);
  const Vec passing = draw_on(capacity, photons * path, path, all(1) / path).passing;
  store(capacity.room, cell + Capacities::room * stride);
  store(capacity.exposure, cell + Capacities::exposure * stride);
  return photons * passing;
}

class GasReader {
 public:
  explicit GasReader(const CubeGas& gas)
      : contrast_(gas.contrast),
        fractions_(gas.state->fractions.get()),
        exposure_(gas.state->exposure.get()),
        depth_(static_cast<float>(gas.step->depth)),
        recombination_(static_cast<float>(gas.step->recombination)),
        guess_(static_cast<float>(guess_share * gas.step->duration / gas.state->last_duration)) {}

  HWY_INLINE Vec contrast(std::size_t start, int count) const { return load_some(contrast_, start, count); }

  HWY_INLINE SharedCell cell(std::size_t start, int count) const {
    const Vec density = contrast(start, count);
    return {unpack(load_some(fractions_, start, count)), density * all(depth_), density * all(recombination_),
            load_some(exposure_, start, count) * all(guess_)};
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
      const Capacity capacity = capacity_of(reader.cell(start + x, side - x));
      store(capacity.opacity, row + x);
      store(capacity.room, row + Capacities::room * stride + x);
      store(capacity.balance, row + Capacities::balance * stride + x);
      store(capacity.exposure, row + Capacities::exposure * stride + x);
    }
  }
}

CellTally settle_cells(const CubeGas& gas, int z, const Capacities& cells, CubeState& end, float* to_show) {
  const GasReader reader(gas);
  const int side = cells.side();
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
      const SharedCell cell = reader.cell(start + x, count);
      const Settled settled = settle(cell, load_capacity(cells.row(y, z) + x, cells.member_stride()));

      // A cell is shown as if it had recombined less, so it can be cleared of no more atoms than recombined.
      const Vec kept = settled.fractions.neutral;
      const Vec neutral = Max(shown(cell, settled).neutral, kept - settled.recombined);
      const Vec cleared = kept - neutral;
      const Fractions fractions{settled.fractions.ionised + cleared, neutral};
      store_some(pack(settled.fractions), &end.fractions[start + x], count);
      store_some(settled.exposure, &end.exposure[start + x], count);
      store_some(pack(fractions), to_show + start + x, count);

      const Vec contrast = reader.contrast(start + x, count);
      ionised = MulAdd(contrast, settled.ionised, ionised);
      recombined = MulAdd(contrast, settled.recombined, recombined);
      smoothed = MulAdd(contrast, cleared, smoothed);
      volume += IfThenElseZero(first_lanes(count), fractions.ionised);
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
  const Vec one_lane = IfThenElseZero(first_lanes(1), all(static_cast<float>(photons)));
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
      const Vec entering = IfThenElseZero(first_lanes(side - x), each);
      absorbed += entering - shine_on(cells.row(y, z) + x, cells.member_stride(), entering, all(even_path));
    }
    left += photons / side - total(absorbed);
  }
  return std::max(left, 0.0);
}

/// One row of one pyramid's slab. Each pointer is to the beam furthest to the left.
struct BeamRow {
  const float* same_row;  // these two in the slab before
  const float* inner_row;
  const float* shares;
  const float* paths;
  float* beams;
  int width;
};

/// The photons that enter the beams from `beam` on. `offsets` is how far each is from the row's middle.
HWY_INLINE Vec inherited(const BeamRow& row, int beam, Vec offsets) {
  const Mask leftward = offsets < all(0);
  const auto from = [&](const float* parents, int same, int inner) HWY_ATTR {
    const Vec nearer = IfThenElse(leftward, load(parents + beam + 1), load(parents + beam - 1));
    return MulAdd(nearer, load(row.shares + inner * row.width + beam),
                  load(parents + beam) * load(row.shares + same * row.width + beam));
  };
  return from(row.same_row, SlabTable::same, SlabTable::inner_column) +
         from(row.inner_row, SlabTable::inner_row, SlabTable::inner_both);
}

HWY_INLINE int wrapped(int cell, int side) {
  return cell < 0 ? cell + side : cell >= side ? cell - side : cell;
}

void cross_some_slabs(const SlabCrossing& crossing, std::span<const Pyramid> pyramids, SlabJob& job) {
  const BeamMaps& before = *crossing.before;
  BeamMaps& after = *crossing.after;
  const int distance = after.distance;
  const int width = after.width();
  const int side = crossing.cells->side();
  const std::size_t stride = crossing.cells->member_stride();
  const float floor_share = faintest_beam / static_cast<float>(width * width);
  Vec discarded = all(0);

  for (int index = job.first; index < job.last; ++index) {
    const Pyramid pyramid = pyramids[index];
    float* plane = crossing.cells->row(0, 0) +
                   wrapped(pyramid.depth + crossing.direction * distance, side) * crossing.depth_stride;
    const float* parents = &before.values[before.start_of(pyramid.map) + (distance - 1) * before.pitch] - 1;
    float* beams = &after.values[after.start_of(index) + distance * after.pitch];
    const int first_column = wrapped(pyramid.column - distance, side);
    const Vec floor = all(pyramid.emitted * floor_share);
    Vec left = all(0);

    for (int j = -distance; j <= distance; ++j) {
      const int cube_row = wrapped(pyramid.row + j, side);
      if (cube_row < job.first_row || cube_row >= job.last_row) continue;
      const int from_axis = std::abs(j);
      const int inner = j - (j > 0) + (j < 0);
      const BeamRow row{parents + (from_axis == distance ? inner : j) * before.pitch,
                        parents + inner * before.pitch,
                        &crossing.table->shares[from_axis * SlabTable::parents * width],
                        &crossing.table->paths[from_axis * width],
                        beams + j * after.pitch,
                        width};
      float* cells = plane + cube_row * crossing.row_stride;
      Vec left_in_row = all(0);

      // A row is cut where it leaves the cube, so no vector holds a cell twice.
      for (int beam = 0, column = first_column; beam < width; column = 0) {
        const int end = std::min(width, beam + side - column);
        const Vec limit = all(static_cast<float>(end - distance));
        Vec offsets = hn::Iota(Lanes(), 0) + all(static_cast<float>(beam - distance));
        for (; beam < end; beam += lanes, column += lanes, offsets += all(lanes)) {
          Vec photons = IfThenElseZero(offsets < limit, inherited(row, beam, offsets));
          if (any(photons > all(0))) {
            photons = shine_on(cells + column, stride, photons, load(row.paths + beam));
            const Mask faint = photons < floor;
            discarded += IfThenElseZero(faint, photons);
            photons = IfThenZeroElse(faint, photons);
            left_in_row += photons;
          }
          store(photons, row.beams + beam);
        }
        beam = end;
      }
      left += left_in_row;
    }
    job.left[index] = static_cast<float>(total(left));
  }
  job.discarded = total(discarded);
}

}  // namespace
}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(open_cells);
HWY_EXPORT(settle_cells);
HWY_EXPORT(leave_cell);
HWY_EXPORT(cross_evenly);
HWY_EXPORT(cross_some_slabs);

void open_plane(const CubeGas& gas, int z, Capacities& cells) {
  HWY_DYNAMIC_DISPATCH(open_cells)(gas, z, cells);
}

void transpose_plane(int z, Capacities& cells) {
  const std::size_t stride = cells.row_stride();
  for (int member = 0; member < Capacities::members; ++member) {
    float* values = cells.row(0, z) + member * cells.member_stride();
    for (int y = 1; y < cells.side(); ++y) {
      for (int x = 0; x < y; ++x) std::swap(values[y * stride + x], values[x * stride + y]);
    }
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
