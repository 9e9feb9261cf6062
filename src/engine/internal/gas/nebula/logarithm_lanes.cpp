#include "logarithm_lanes.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/gas/nebula/logarithm_lanes.cpp"
#include <hwy/foreach_target.h>

#include "../../base/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

constexpr std::size_t lane_count = hn::MaxLanes(Lanes());
constexpr std::size_t stretch = 256;    // cells, after which the waves start afresh, before rounding builds up
constexpr std::size_t stride = 8;       // cells whose sums stay in registers
constexpr std::size_t most_waves = 96;  // carried at once

using StretchOfCells = std::array<Vec, stretch>;

struct Directions {
  Vec x;
  Vec y;
  Vec z;

  HWY_INLINE Vec along(const std::array<float, 3>& vector) const {
    return MulAdd(x, all(vector[0]), MulAdd(y, all(vector[1]), z * all(vector[2])));
  }
};

HWY_INLINE Vec part_of_turn(Vec turns) { return turns - Round(turns); }

/// Taylor's series, within the first quarter turn.
HWY_INLINE Vec sine_of_turns(Vec turns) {
  const Vec part = part_of_turn(turns);
  const Vec angle = all(static_cast<float>(2 * pi)) * Max(Min(part, all(0.5F) - part), all(-0.5F) - part);
  const Vec square = angle * angle;
  Vec sum = all(-1.0F / 39916800);
  for (const float term : {1.0F / 362880, -1.0F / 5040, 1.0F / 120, -1.0F / 6, 1.0F})
    sum = MulAdd(sum, square, all(term));
  return angle * sum;
}

/// Reinsch's form of the cosine's recurrence, which keeps a long wave's length in single precision.
struct MovingWave {
  Vec value;
  Vec rise;       // from the cell before
  Vec curvature;  // over the value
};

HWY_INLINE MovingWave start_wave(const CellWave& wave, const Directions& rays, std::size_t cell) {
  const Vec advance = rays.along(wave.wavenumber);
  const Vec phase = part_of_turn(MulAdd(advance, all(static_cast<float>(cell) + 0.5F), all(wave.phase)));
  const Vec half_advance = all(0.5F) * part_of_turn(advance);
  const Vec chord = all(2) * sine_of_turns(half_advance);
  return {all(wave.amplitude) * sine_of_turns(phase + all(0.25F)),
          all(-wave.amplitude) * chord * sine_of_turns(phase - half_advance), Neg(chord * chord)};
}

template <std::size_t... cell>
HWY_INLINE void add_stride(std::span<MovingWave> waves, Vec* sums, std::index_sequence<cell...> /*cells*/) {
  std::array<Vec, stride> held{sums[cell]...};
  for (MovingWave& wave : waves) {
    Vec value = wave.value;
    Vec rise = wave.rise;
    const Vec curvature = wave.curvature;
    ((held[cell] += value, rise = MulAdd(curvature, value, rise), value += rise), ...);
    wave.value = value;
    wave.rise = rise;
  }
  ((sums[cell] = held[cell]), ...);
}

/// `sums` begins at the cell `first`. It is filled to the end of a stride.
void add_waves(std::span<const CellWave> waves, const Directions& rays, std::size_t first, std::size_t cells,
               StretchOfCells& sums) {
  std::array<MovingWave, most_waves> moving;
  for (std::size_t done = 0; done < waves.size(); done += most_waves) {
    const std::size_t count = std::min(most_waves, waves.size() - done);
    for (std::size_t i = 0; i < count; ++i) moving[i] = start_wave(waves[done + i], rays, first);
    for (std::size_t cell = 0; cell < cells; cell += stride)
      add_stride({moving.data(), count}, &sums[cell], std::make_index_sequence<stride>());
  }
}

void add_filaments(const CellFilaments& filaments, const Directions& rays, std::size_t first, std::size_t cells,
                   StretchOfCells& logarithms) {
  const std::size_t from = std::max(first, filaments.first_cell);
  const std::size_t end = std::min(first + cells, filaments.first_cell + filaments.peak_logarithms.size());
  if (from >= end) return;
  std::array<StretchOfCells, 2> fields;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    fields[i].fill(all(0));
    add_waves(filaments.fields[i], rays, from, end - from, fields[i]);
  }
  for (std::size_t cell = from; cell < end; ++cell) {
    const Vec a = fields[0][cell - from];
    const Vec b = fields[1][cell - from];
    logarithms[cell - first] +=
        all(filaments.peak_logarithms[cell - filaments.first_cell]) * decay(MulAdd(a, a, b * b)).left;
  }
}

void add_cloud(const CellCloud& cloud, const Directions& rays, std::size_t first, std::size_t cells,
               StretchOfCells& logarithms) {
  const Vec nearest = rays.along(cloud.centre);
  const Vec x = NegMulAdd(nearest, rays.x, all(cloud.centre[0]));
  const Vec y = NegMulAdd(nearest, rays.y, all(cloud.centre[1]));
  const Vec z = NegMulAdd(nearest, rays.z, all(cloud.centre[2]));
  const Vec per_area = all(1 / (cloud.size * cloud.size));
  const Vec deepest = NegMulAdd(MulAdd(x, x, MulAdd(y, y, z * z)), per_area, all(1));
  if (!any(deepest > all(0))) return;
  for (std::size_t cell = 0; cell < cells; ++cell) {
    const Vec past = all(static_cast<float>(first + cell) + 0.5F) - nearest;
    const Vec depth = Max(NegMulAdd(past * past, per_area, deepest), all(0));
    logarithms[cell] += all(cloud.peak_logarithm) * depth * depth;
  }
}

}  // namespace

void finish_contrast_lanes(const CellFeatures& features, const RayBundle& bundle, std::span<float> values) {
  const std::size_t all_cells = values.size() / bundle_width;
  for (std::size_t lane = 0; lane < bundle_width; lane += lane_count) {
    const Directions rays{LoadU(Lanes(), &bundle.x[lane]), LoadU(Lanes(), &bundle.y[lane]),
                          LoadU(Lanes(), &bundle.z[lane])};
    for (std::size_t first = 0; first < all_cells; first += stretch) {
      const std::size_t cells = std::min(stretch, all_cells - first);
      float* const rows = &values[first * bundle_width + lane];
      StretchOfCells logarithms;
      for (std::size_t cell = 0; cell < stretch; ++cell)
        logarithms[cell] = cell < cells ? LoadU(Lanes(), rows + cell * bundle_width) : all(0);
      add_waves(features.turbulence, rays, first, cells, logarithms);
      for (const CellFilaments& filaments : features.filaments)
        add_filaments(filaments, rays, first, cells, logarithms);
      for (const CellCloud& cloud : features.clouds) add_cloud(cloud, rays, first, cells, logarithms);
      for (std::size_t cell = 0; cell < cells; ++cell) {
        const Vec contrast = decay(Max(Neg(logarithms[cell]), all(-20))).left;
        StoreU(Clamp(contrast, all(static_cast<float>(least_contrast)),
                     all(static_cast<float>(greatest_contrast))),
               Lanes(), rows + cell * bundle_width);
      }
    }
  }
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(finish_contrast_lanes);

void finish_contrasts(const CellFeatures& features, const RayBundle& rays, std::span<float> values) {
  HWY_DYNAMIC_DISPATCH(finish_contrast_lanes)(features, rays, values);
}

}  // namespace ionfront
#endif
