#include "picture.hpp"

namespace ionfront {
namespace {

int ray_in(const PolarImage& image, const Solution& solution, double angle) {
  return ray_towards(*image.request.plane, solution.grid(), angle);
}

/// Empty where it is unsolved.
std::optional<double> ionised_at(const PolarImage& image, const Solution& solution, Point place) {
  const double angle = std::atan2(place.y, place.x);
  const double radius = std::hypot(place.x, place.y);
  if (radius < image.radius)
    return solution.state.ionised_fraction(solution.grid().shell_at(radius), ray_in(image, solution, angle));
  const int column = column_towards(*image.request.plane, angle, image.columns);
  if (image.unsolved[static_cast<std::size_t>(column)] > 0) return std::nullopt;
  return solution.settings->initial_ionised_fraction;
}

}  // namespace

PictureBuilder::PictureBuilder(const ImageRequest& request, const Settings& settings)
    : plane_(*request.plane), polar_(request, settings, columns_in(plane_, settings.grid)) {}

bool PictureBuilder::add(const Solution& solution, std::size_t cells) {
  for (std::size_t done = 0; done < cells && !polar_.full(); done += polar_.column_length())
    polar_.add_column(solution, ray_of_column(plane_, solution.grid(), polar_.columns_done()));
  return polar_.full();
}

void PictureBuilder::finish(const Solution& solution, Picture& picture) {
  // Assignment alone would keep a larger solution's memory.
  if (picture.solution.settings != solution.settings) picture.solution = {};
  picture.solution = solution;
  picture.shaped = polar_.finish(*solution.settings);
  picture.front = bubble_of(solution);
  picture.first_cell = first_cell_fronts(solution);
}

Ground ground_at(const Picture& picture, Point place) {
  const std::optional<double> ionised = std::visit(
      [&](const PolarImage& image) { return ionised_at(image, picture.solution, place); }, picture.shaped);
  if (!ionised) return Ground::unsolved;
  return *ionised >= 0.5 ? Ground::ionised : *ionised < 0.1 ? Ground::neutral : Ground::mixed;
}

bool has_unsolved_gas(const Picture& picture) {
  return std::visit(
      [](const PolarImage& image) {
        return std::find(image.unsolved.begin(), image.unsolved.end(), 1.0F) != image.unsolved.end();
      },
      picture.shaped);
}

double reach_towards(const Picture& picture, double angle) {
  return std::visit(
      [&](const PolarImage& image) {
        return ionised_reach(picture.solution, ray_in(image, picture.solution, angle));
      },
      picture.shaped);
}

FrontOutline front_outline(const Picture& picture, std::string_view name) {
  return std::visit([&](const PolarImage& image) { return front_outline(image, name); }, picture.shaped);
}

}  // namespace ionfront
