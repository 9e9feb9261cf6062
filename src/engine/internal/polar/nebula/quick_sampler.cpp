#include "quick_sampler.hpp"

#include <cmath>

namespace ionfront {
namespace {

static_assert(bundle_width == tile_width);

constexpr double most_cells_in_floats = 1e6;

std::array<float, 3> in_floats(Vector3 vector) {
  const auto held = [](double part) {
    return static_cast<float>(std::clamp(part, -most_cells_in_floats, most_cells_in_floats));
  };
  return {held(vector.x), held(vector.y), held(vector.z)};
}

void add_in_cells(std::span<const PlaneWave> waves, double cell_width, double unit,
                  std::vector<CellWave>& found) {
  for (const PlaneWave& wave : waves) {
    found.push_back({in_floats(cell_width / (2 * pi) * wave.wavenumber),
                     static_cast<float>(wave.phase / (2 * pi)), static_cast<float>(wave.amplitude / unit)});
  }
}

/// Infinity times zero counts as empty, as in FeatureSampler.
float finite_logarithm(double contrast) {
  return static_cast<float>(std::log(contrast > 1e-300 ? std::min(contrast, 1e300) : 1e-300));
}

bool suits_lanes(const Cloud& cloud, double cell_width) {
  return cloud.edge == Edge::smooth && cloud.size > cell_width &&
         length(cloud.centre) < most_cells_in_floats * cell_width;
}

}  // namespace

QuickSampler::QuickSampler(const std::vector<Feature>& features, const Grid& grid) : grid_(grid) {
  const double width = grid.cell_width();
  std::vector<Feature> laws;
  std::vector<Feature> others;
  double mean_logarithm = 0;
  for (const Feature& feature : features) {
    const auto* turbulence = std::get_if<Turbulence>(&feature);
    const auto* cloud = std::get_if<Cloud>(&feature);
    if (turbulence != nullptr && turbulence->filaments) {
      add_filaments(*turbulence);
    } else if (turbulence != nullptr) {
      const Waves waves(*turbulence);
      add_in_cells(waves.waves(), width, 1, in_lanes_.turbulence);
      mean_logarithm += waves.mean_logarithm();
    } else if (cloud != nullptr && suits_lanes(*cloud, width)) {
      in_lanes_.clouds.push_back({in_floats((1 / width) * cloud->centre),
                                  static_cast<float>(std::min(cloud->size / width, 1e15)),
                                  finite_logarithm(cloud->contrast)});
    } else {
      (std::holds_alternative<PowerLaw>(feature) ? laws : others).push_back(feature);
    }
  }
  std::vector<double> shells(static_cast<std::size_t>(grid.radial), 1.0);
  FeatureSampler(std::move(laws)).multiply({}, {1, 0, 0}, width, shells);
  for (const double contrast : shells)
    shell_logarithms_.push_back(finite_logarithm(contrast) + static_cast<float>(mean_logarithm));
  if (!others.empty()) other_shapes_.emplace(std::move(others));
}

void QuickSampler::add_filaments(const Turbulence& turbulence) {
  const FilamentWaves waves(turbulence);
  CellFilaments& filaments = in_lanes_.filaments.emplace_back();
  for (std::size_t i = 0; i < filaments.fields.size(); ++i)
    add_in_cells(waves.fields()[i], grid_.cell_width(), waves.thickness(), filaments.fields[i]);
  std::vector<float>& peaks = filaments.peak_logarithms;
  for (int shell = 0; shell < grid_.radial; ++shell) {
    const auto peak = static_cast<float>(waves.peak_logarithm(grid_.centre(shell)));
    if (peak == 0 && peaks.empty()) {
      ++filaments.first_cell;
    } else {
      peaks.push_back(peak);
    }
  }
  while (!peaks.empty() && peaks.back() == 0) peaks.pop_back();
}

void QuickSampler::add_other_shapes(int ray, float* logarithms) const {
  if (!other_shapes_) return;
  std::vector<double> factors(shell_logarithms_.size(), 1.0);
  other_shapes_->multiply({}, grid_.direction(ray), grid_.cell_width(), factors);
  for (std::size_t shell = 0; shell < factors.size(); ++shell) {
    if (factors[shell] != 1) logarithms[shell * bundle_width] += finite_logarithm(factors[shell]);
  }
}

void QuickSampler::sample_tile(int tile, float* contrast) const {
  const std::size_t shells = shell_logarithms_.size();
  for (std::size_t shell = 0; shell < shells; ++shell)
    std::fill_n(contrast + shell * bundle_width, bundle_width, shell_logarithms_[shell]);
  const auto rays = static_cast<std::size_t>(rays_in_tile(grid_, tile));
  RayBundle bundle;
  for (std::size_t lane = 0; lane < rays; ++lane) {
    const int ray = tile * tile_width + static_cast<int>(lane);
    const auto [x, y, z] = in_floats(grid_.direction(ray));
    bundle.x[lane] = x;
    bundle.y[lane] = y;
    bundle.z[lane] = z;
    add_other_shapes(ray, contrast + lane);
  }
  finish_contrasts(in_lanes_, bundle, {contrast, shells * bundle_width});
  for (std::size_t shell = 0; rays < bundle_width && shell < shells; ++shell)
    std::fill_n(contrast + shell * bundle_width + rays, bundle_width - rays, 0.0F);
}

}  // namespace ionfront
