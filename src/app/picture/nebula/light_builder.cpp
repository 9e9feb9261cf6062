#include "light_builder.hpp"

#include "app/picture/image/image.hpp"
#include "half_float.hpp"

namespace ionfront {
namespace {

// This leaves half floats their full precision down to 2e-9 of the peak. That is under the share of the volume
// that the innermost of most_volume_side shells has, so a bright core cannot hide a halo as luminous as itself.
constexpr double peak_value = 30'000;

constexpr std::size_t sums_for_a_reading = 32;  // that take about as long as to read one cell

/// In cells. Near the poles, cells are slivers that would show as a seam along the axis; this makes them
/// square.
double smoothing_width(const Grid& grid, int ray) {
  if (grid.polar == 1) return 1;
  const double angle = 2 / (grid.polar * std::pow(std::cos(grid.latitude(ray)), 2));
  return std::clamp(angle / (2 * pi) * grid.azimuthal, 1.0, static_cast<double>(grid.azimuthal));
}

}  // namespace

LightBuilder::LightBuilder(const Solution& solution, std::optional<Palette> palette, int side)
    : grid_(solution.grid()), bands_(bands_of(palette.value_or(Palette::hubble))), reader_(solution, bands_) {
  for (std::vector<float>& band : tile_) band.resize(static_cast<std::size_t>(grid_.radial) * tile_width);
  if (!palette) return;
  means_.emplace(grid_, side, tile_.size());
  glow_.palette = *palette;
  glow_.light.grid = means_->grid();
  glow_.light.values.reserve(4 * means_->grid().cells());
}

bool LightBuilder::is_done() const {
  return means_ ? rays_packed_ == means_->grid().rays() : tiles_read_ == tile_count(grid_);
}

bool LightBuilder::work(std::size_t cells) {
  for (std::size_t done = 0; done < cells && !is_done();) {
    done += tiles_read_ < tile_count(grid_)            ? read_tile()
            : rays_smoothed_ < glow_.light.grid.rays() ? smooth_ray()
                                                       : pack_ray();
  }
  return is_done();
}

std::size_t LightBuilder::read_tile() {
  reader_.read_tile(tiles_read_, {tile_[0], tile_[1], tile_[2]});
  for (std::size_t band = 0; means_ && band < tile_.size(); ++band)
    means_->add_tile(tiles_read_, band, tile_[band].data());
  ++tiles_read_;
  return cells_in_tile(grid_);
}

// Each mean is summed afresh: a running sum would lose faint light after bright.
std::size_t LightBuilder::smooth_ray() {
  const Grid& grid = means_->grid();
  const int ray = rays_smoothed_++;
  const int around = ray % grid.azimuthal;
  const double width = smoothing_width(grid, ray);
  const auto reach = static_cast<int>(std::ceil((width - 1) / 2));
  const std::span<float> light = means_->rays(ray);
  if (reach > 0) {
    if (around == 0) {
      const std::span<const float> ring = means_->rays(ray, grid.azimuthal);
      ring_.assign(ring.begin(), ring.end());
    }
    std::fill(light.begin(), light.end(), 0.0F);
    for (int offset = -reach; offset <= reach; ++offset) {
      const auto weight = static_cast<float>(std::min((width + 1) / 2 - std::abs(offset), 1.0) / width);
      const auto neighbour = static_cast<std::size_t>((around + offset + grid.azimuthal) % grid.azimuthal);
      const float* beside = &ring_[neighbour * light.size()];
      for (std::size_t i = 0; i < light.size(); ++i) light[i] += weight * beside[i];
    }
  }
  for (std::size_t cell = 0; cell < light.size(); cell += 3) {
    for (std::size_t band = 0; band < 3; ++band)
      peak_[band] = std::max(peak_[band], std::abs(light[cell + band]));
  }
  return 1 + light.size() * static_cast<std::size_t>(reach + 1) / sums_for_a_reading;
}

std::size_t LightBuilder::pack_ray() {
  const std::span<const float> light = means_->rays(rays_packed_++);
  std::vector<std::uint16_t>& values = glow_.light.values;
  const std::size_t cells = light.size() / 3;
  values.resize(values.size() + 4 * cells);
  const std::span<std::uint16_t> packed = std::span(values).last(4 * cells);
  for (std::size_t band = 0; band < 3; ++band) {
    const double scale = peak_[band] > 0 ? peak_value / peak_[band] : 0;
    for (std::size_t cell = 0; cell < cells; ++cell)
      packed[4 * cell + band] = to_half(static_cast<float>(scale * light[3 * cell + band]));
  }
  return 1 + 2 * light.size() / sums_for_a_reading;
}

Glow LightBuilder::take_glow() {
  for (std::size_t band = 0; band < 3; ++band) glow_.unit[band] = reader_.unit() * peak_[band] / peak_value;
  glow_.total = nebula().light.in(bands_);
  glow_.light.serial = next_image_serial();
  return std::move(glow_);
}

}  // namespace ionfront
