#include <algorithm>
#include <cmath>

#include "line_power.hpp"

namespace ionfront {
namespace {

/// Sums a line's light along lines of sight, over each one's exact path through every shell. Lengths are in
/// cells.
class SkyTracer {
 public:
  SkyTracer(const Solution& solution, const LinePower& power, double wavelength, double azimuth)
      : solution_(solution),
        grid_(solution.grid()),
        power_(power),
        azimuth_(azimuth),
        depth_per_density_(solution.settings->dust * dust_extinction(wavelength) * grid_.cell_width() *
                           solution.scale_factor),
        cells_per_radian_(grid_.rays() == 1 ? 0 : std::max(grid_.azimuthal / (2 * pi), grid_.polar / 2.0)) {}

  /// erg/s for each cm² of the picture.
  double brightness(double right, double up) const {
    const double nearest = std::hypot(right, up);
    const auto height = [&](int edge) { return std::sqrt(std::max((edge - nearest) * (edge + nearest), 0.0)); };
    const auto deepest = static_cast<int>(nearest);
    double light = 0;
    for (int shell = grid_.radial - 1; shell >= deepest; --shell)
      cross(shell, {-height(shell + 1), right, up}, -height(shell), light);
    for (int shell = deepest; shell < grid_.radial; ++shell)
      cross(shell, {height(shell), right, up}, height(shell + 1), light);
    return light * grid_.cell_width();
  }

 private:
  /// Carries `light` from `place` until x, which points at the viewer, is `end`.
  void cross(int shell, Vector3 place, double end, double& light) const {
    const double turned = (end - place.x) * std::hypot(place.y, place.z) / ((shell + 0.5) * (shell + 0.5));
    const int steps = 1 + static_cast<int>(2 * turned * cells_per_radian_);
    const double path = (end - place.x) / steps;
    for (int step = 0; step < steps; ++step) {
      const int ray = ray_through({place.x + (step + 0.5) * path, place.y, place.z});
      const double depth =
          depth_per_density_ > 0 ? depth_per_density_ * solution_.density(shell, ray) * path : 0;
      const double lost = depth > 0 ? -std::expm1(-depth) : 0;
      light += power_.at(shell, ray) * path * (depth > 0 ? lost / depth : 1) - light * lost;
    }
  }

  int ray_through(Vector3 place) const {
    if (grid_.rays() == 1) return 0;
    const int up = std::min(static_cast<int>((place.z / length(place) + 1) / 2 * grid_.polar), grid_.polar - 1);
    return grid_.ray(grid_.nearest_ray(azimuth_ + std::atan2(place.y, place.x)) % grid_.azimuthal, up);
  }

  const Solution& solution_;
  const Grid& grid_;
  const LinePower& power_;
  double azimuth_;
  double depth_per_density_;
  double cells_per_radian_;
};

/// `brightness` takes a place in pixels from the star. A pixel near the star is sampled the more finely, so
/// that a small nebula's sum is as good as a large one's.
void fill_sky(SkyImage& image, int least_samples, const std::function<double(double, double)>& brightness) {
  for (int row = -image.side / 2; row < image.side / 2; ++row) {
    for (int column = -image.side / 2; column < image.side / 2; ++column) {
      const int samples =
          std::max(static_cast<int>(std::ceil(32 / std::hypot(column + 0.5, row + 0.5))), least_samples);
      double sum = 0;
      for (int i = 0; i < samples; ++i) {
        for (int j = 0; j < samples; ++j)
          sum += brightness(column + (i + 0.5) / samples, row + (j + 0.5) / samples);
      }
      image.power.push_back(sum / (samples * samples) * image.pixel_width * image.pixel_width);
    }
  }
}

}  // namespace

SkyImage sky_image(const Solution& solution, const NamedLine& line, const LinePower& power, double azimuth) {
  const Grid& grid = solution.grid();
  const int side = std::clamp(4 * grid.radial, 256, 512);
  SkyImage image{side, 2 * grid.radius / side};
  const double cells_per_pixel = 2.0 * grid.radial / side;
  const SkyTracer tracer(solution, power, line.first().wavelength, azimuth);
  if (grid.rays() > 1) {
    fill_sky(image, 1, [&](double right, double up) {
      return tracer.brightness(right * cells_per_pixel, up * cells_per_pixel);
    });
    return image;
  }
  // A sphere is traced only along one radius of its picture.
  constexpr int rings_per_pixel = 32;
  std::vector<double> rings(static_cast<std::size_t>(side) * rings_per_pixel);
  for (std::size_t ring = 0; ring < rings.size() / 2; ++ring)
    rings[ring] = tracer.brightness((static_cast<double>(ring) + 0.5) / rings_per_pixel * cells_per_pixel, 0);
  fill_sky(image, 4, [&](double right, double up) {
    return rings[static_cast<std::size_t>(std::hypot(right, up) * rings_per_pixel)];
  });
  return image;
}

}  // namespace ionfront
