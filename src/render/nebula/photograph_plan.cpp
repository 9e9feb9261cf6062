#include "photograph.hpp"
#include "render/gpu_limits.hpp"

namespace ionfront {
namespace {

constexpr double pixels_per_detail = 2.5;  // on the plate; more where a point is several pixels
constexpr double least_plate_side = 128;   // however small the nebula looks, so that no light is missed
constexpr double print_pixel_cost = 24;

/// The width of a volume's cells, or halfway out their breadth if that is less.
double detail_of(const Grid& grid, double reach) {
  return std::min({1.0 / grid.radial, pi * reach / grid.azimuthal, reach / grid.polar});
}

SkyBox widened(const SkyBox& box, double by) {
  return {{box.min.x - by, box.min.y - by}, {box.max.x + by, box.max.y + by}};
}

SkyBox within(const SkyBox& box, double radius) {
  const auto held = [&](double place) { return std::clamp(place, -radius, radius); };
  return {{held(box.min.x), held(box.min.y)}, {held(box.max.x), held(box.max.y)}};
}

/// From the least distance from the star that it holds to the greatest.
SkyBox as_distances(const SkyBox& box, double radius) {
  const double least = std::hypot(std::clamp(0.0, box.min.x, box.max.x), std::clamp(0.0, box.min.y, box.max.y));
  const double most = std::hypot(std::max(-box.min.x, box.max.x), std::max(-box.min.y, box.max.y));
  return {{-radius, std::min(least, radius)}, {radius, std::min(most, radius)}};
}

/// From the star out to `radius`.
double steps_to(double radius, double stride, double growth) {
  return radius * growth < stride ? radius / stride : (1 + std::log(radius * growth / stride)) / growth;
}

}  // namespace

PhotographPlan::PhotographPlan(const GasTextures& gas, const Outlook& outlook, double wanted_fineness)
    : fineness(wanted_fineness) {
  const Glow& glow = gas.glow();
  const double unit = glow.light.grid.radius;
  const double reach = gas.reach();
  const bool is_round = gas.is_round();
  view = {{outlook.box.min.x / unit, outlook.box.min.y / unit},
          {outlook.box.max.x / unit, outlook.box.max.y / unit}};
  const double pixel = view.size().x / outlook.pixels.x;
  const double light_detail = std::min(detail_of(glow.light.grid, reach), reach / 16);
  const double dust_detail = glow.dust ? detail_of(glow.dust->grid, 1) : 1;
  sharpening = std::min(1.0 / glow.light.grid.radial, reach / 60);

  // The blur reads beyond the view, and the plate's own edge must be dark.
  const double radius = 1.02 * (glow.dust && outlook.background_stars ? 1 : reach);
  const SkyBox needed = widened(view, std::min(2 * sharpening, view.size().x) + 2 * pixel);
  plate = is_round ? as_distances(needed, radius) : within(needed, radius);
  if (plate.size().x <= 0 || plate.size().y <= 0) plate = {{2, 2}, {2 + pixel, 2 + pixel}};  // none is in view
  const double side = is_round ? plate.size().y : std::max(plate.size().x, plate.size().y);

  // Pixels much finer than the cells would show no more, but for the sharp edge of the grid.
  const double by_cells =
      pixels_per_detail * std::sqrt(outlook.point) * pixel / std::min(light_detail, dust_detail);
  finished_density = is_round ? 1 : std::clamp(by_cells, 0.5 / outlook.point, 1.0);
  double density = std::min(finished_density, fineness);
  if (fineness == 1) density = std::max(density, least_plate_side * pixel / std::max(side, 2 * reach));
  const auto pixels_in = [&](double span) {
    const double most = std::max<double>({assured_gpu_side, outlook.pixels.x, outlook.pixels.y});
    return std::clamp(std::ceil(density * span / pixel), 1.0, most);
  };
  plate_pixels = {is_round ? 1 : pixels_in(plate.size().x), pixels_in(plate.size().y)};
  const double print_density = std::min(3 * fineness, 1.0);
  print_pixels = {std::ceil(print_density * outlook.pixels.x), std::ceil(print_density * outlook.pixels.y)};

  // Steps longer than half a cell leave a grain, which only a draft or a small picture of many cells may have.
  const double plate_pixel = pixel / density;
  const double small_stride = std::min({1.8 * plate_pixel, light_detail, reach / 100});
  const double draft_stride = fineness < 1 ? std::min(0.6 * plate_pixel, reach / 16) : 0;
  const double roughness = is_round ? 0 : std::max(small_stride, draft_stride);
  const double fine_stride = std::min(light_detail / 2, dust_detail);
  strides = {std::max(fine_stride, roughness), std::max(std::min(dust_detail, 1.0 / 16), roughness)};
  growths = {is_round ? 1.0 / 4000 : std::max(1.0 / 300, roughness / reach), std::max(1.0 / 150, roughness)};

  const double dust_cost = glow.dust ? 2 : 0;
  const double dust_steps = steps_to(1, strides.y, growths.y) - steps_to(reach, strides.y, growths.y);
  const double line_cost =
      2 * (steps_to(reach, strides.x, growths.x) * ((is_round ? 2 : 5) + dust_cost) + dust_steps * dust_cost);
  // Most lines are shorter than that, but a GPU draws no fewer than two columns.
  plate_row_cost = plate_pixels.x * line_cost * (is_round ? 2 : 0.6);
  print_row_cost = print_pixels.x * print_pixel_cost;
}

}  // namespace ionfront
