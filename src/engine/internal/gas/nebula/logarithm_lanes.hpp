// The logarithm of the density's contrast on a bundle of rays from the origin, with SIMD lanes across the rays.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "../waves.hpp"

namespace ionfront {

inline constexpr std::size_t bundle_width = 16;

/// The rays' unit vectors.
struct RayBundle {
  std::array<float, bundle_width> x{};
  std::array<float, bundle_width> y{};
  std::array<float, bundle_width> z{};
};

/// Lengths here are in cells, and angles in turns.
struct CellWave {
  std::array<float, 3> wavenumber;
  float phase;
  float amplitude;
};

struct CellFilaments {
  std::array<std::vector<CellWave>, 2> fields;  // over the thickness
  std::size_t first_cell = 0;
  std::vector<float> peak_logarithms;  // from that cell, for as far as there are any threads
};

/// With a smooth edge.
struct CellCloud {
  std::array<float, 3> centre;
  float size;
  float peak_logarithm;
};

struct CellFeatures {
  std::vector<CellWave> turbulence;
  std::vector<CellFilaments> filaments;
  std::vector<CellCloud> clouds;
};

/// `values` holds each cell's bundle_width logarithms in turn. This adds the features to them, and turns them
/// into contrasts.
void finish_contrasts(const CellFeatures& features, const RayBundle& rays, std::span<float> values);

}  // namespace ionfront
