#include "dust.hpp"

#include "app/picture/image/image.hpp"
#include "half_float.hpp"

namespace ionfront {
namespace {

constexpr double densest_value = 40'000;
constexpr double most_dust_cells = 1 << 24;  // 32 MiB

Grid finer_grid(const Settings& settings, int side) {
  Grid grid = grid_within(settings.grid, side);
  if (settings.features.empty()) return grid;
  const double factor = std::clamp(std::cbrt(most_dust_cells / static_cast<double>(grid.cells())), 1.0, 2.0);
  for (int* cells : {&grid.radial, &grid.azimuthal, &grid.polar}) {
    if (*cells > 1) *cells = static_cast<int>(*cells * factor);
  }
  return grid_within(grid, side);
}

/// One shell's contrast is `stride` after the last's.
void append_ray(const float* contrasts, std::size_t stride, double unit, Volume& volume) {
  const auto shells = static_cast<std::size_t>(volume.grid.radial);
  volume.values.resize(volume.values.size() + shells);
  const std::span<std::uint16_t> packed = std::span(volume.values).last(shells);
  const auto scale = static_cast<float>(1 / unit);
  for (std::size_t shell = 0; shell < shells; ++shell)
    packed[shell] = to_half(contrasts[shell * stride] * scale);
}

}  // namespace

bool Dust::take(const Solution& solution, int side, std::size_t cells) {
  const Grid& grid = solution.grid();
  suit_gas(solution.settings, solution.settings->gas_motion ? solution.contrast : nullptr);
  if (volume_ && volume_->grid == grid_within(volume_->grid, side) &&
      volume_->grid.cells() >= grid_within(grid, side).cells())
    return true;
  if (source_ != solution.contrast || next_.grid != grid_within(grid, side)) {
    begin(grid_within(grid, side));
    source_ = solution.contrast;
    means_.emplace(grid, side, 1);
  }
  std::size_t done = 0;
  for (; done < cells && tiles_taken_ < tile_count(grid); ++tiles_taken_, done += cells_in_tile(grid))
    means_->add_tile(tiles_taken_, 0, source_->tile(tiles_taken_));
  for (; done < cells && rays_done() < next_.grid.rays(); done += static_cast<std::size_t>(next_.grid.radial))
    append_ray(means_->rays(rays_done()).data(), 1, contrast_unit_, next_);
  return end_if_done();
}

bool Dust::refine(const std::shared_ptr<const Settings>& settings, int side, std::size_t cells) {
  suit_gas(settings, nullptr);
  if (!can_refine(*settings, side)) return true;
  const Grid grid = finer_grid(*settings, side);
  if (!sampler_ || next_.grid != grid) {
    begin(grid);
    sampler_.emplace(settings->features, grid);
  }
  std::vector<float> contrasts(static_cast<std::size_t>(grid.radial) * tile_width);
  for (std::size_t done = 0; done < cells && rays_done() < grid.rays(); done += contrasts.size()) {
    const int tile = rays_done() / tile_width;
    sampler_->sample_tile(tile, contrasts.data());
    for (int lane = 0; lane < rays_in_tile(grid, tile); ++lane)
      append_ray(contrasts.data() + lane, tile_width, contrast_unit_, next_);
  }
  return end_if_done();
}

bool Dust::can_refine(const Settings& settings, int side) const {
  return !settings.gas_motion && (!volume_ || volume_->grid != finer_grid(settings, side));
}

std::array<double, 3> Dust::opacity(const Solution& solution, Palette palette) const {
  const Settings& settings = *solution.settings;
  // In an expanding universe the density falls as the cube of the scale, and each of the grid's cm lengthens.
  const double nuclei = contrast_unit_ * settings.density / (solution.scale_factor * solution.scale_factor);
  std::array<double, 3> opacity = dimming_wavelengths(palette);
  for (double& each : opacity) each = settings.dust * nuclei * dust_extinction(each);
  return opacity;
}

void Dust::suit_gas(const std::shared_ptr<const Settings>& settings,
                    const std::shared_ptr<const Field>& moved) {
  const bool is_same = gas_ && moved == moved_ &&
                       (gas_ == settings ||
                        (gas_->grid.radius == settings->grid.radius && gas_->features == settings->features));
  if (!is_same) {
    *this = {};
    moved_ = moved;
    contrast_unit_ = std::max<double>(greatest_contrast, moved ? moved->largest() : 0) / densest_value;
  }
  gas_ = settings;
}

void Dust::begin(const Grid& grid) {
  next_ = {.grid = grid};
  next_.values.reserve(grid.cells());
  source_.reset();
  means_.reset();
  tiles_taken_ = 0;
  sampler_.reset();
}

int Dust::rays_done() const { return static_cast<int>(next_.values.size()) / next_.grid.radial; }

bool Dust::end_if_done() {
  if (rays_done() < next_.grid.rays()) return false;
  next_.serial = next_image_serial();
  volume_ = std::make_shared<const Volume>(std::move(next_));
  begin({});
  return true;
}

}  // namespace ionfront
