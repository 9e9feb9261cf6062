#include "picture.hpp"

#include "app/picture/nebula/glow.hpp"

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

std::optional<double> ionised_at(const SquareImage& image, const Solution& solution, Point place) {
  return image.ionised_at(place, solution.settings->initial_ionised_fraction);
}

}  // namespace

bool awaits_finer_dust(const Picture& picture) { return picture.glow && picture.glow->awaits_finer_dust; }

void draw_square_cells(std::shared_ptr<const SquareSolution> solution, Picture& picture) {
  SquareImage image = square_image(*solution, picture.goal.image);
  picture.solution = {.settings = solution->settings, .time = solution->time};
  picture.extent = image.is_periodic ? 0 : ionised_extent(image);
  picture.bubbles = image.is_periodic ? PlaneBubbles{} : bubbles_of(*solution);
  picture.front.reset();
  picture.first_cell.reset();
  picture.shaped = std::move(image);
  picture.square = std::move(solution);
}

PictureBuilder::PictureBuilder(const ImageRequest& request, const Settings& settings)
    : plane_(*request.plane), polar_(request, settings, columns_in(plane_, settings.grid)) {}

bool PictureBuilder::add(const Solution& solution, std::size_t cells) {
  for (std::size_t done = 0; done < cells && !polar_.full(); done += polar_.column_length())
    polar_.add_column(solution, ray_of_column(plane_, solution.grid(), polar_.columns_done()));
  return polar_.full();
}

void PictureBuilder::finish(const Solution& solution, Picture& picture) {
  picture.shaped = polar_.finish(*solution.settings);
  if (picture.solution.settings == solution.settings && picture.solution.time == solution.time) return;
  // Assignment alone would keep a larger solution's memory.
  if (picture.solution.settings != solution.settings) picture.solution = {};
  picture.solution = solution;
  picture.front = bubble_of(solution);
  picture.first_cell = first_cell_fronts(solution);
  picture.extent = picture.front ? picture.front->max : 0;
  picture.square = nullptr;
  picture.bubbles = {};
}

Ground ground_at(const Picture& picture, Point place) {
  const std::optional<double> ionised =
      std::visit([&](const auto& image) { return ionised_at(image, picture.solution, place); }, picture.shaped);
  if (!ionised) return Ground::unsolved;
  return *ionised >= 0.5 ? Ground::ionised : *ionised < 0.1 ? Ground::neutral : Ground::mixed;
}

bool has_unsolved_gas(const Picture& picture) {
  return std::visit(
      [](const auto& image) {
        return std::any_of(image.unsolved.begin(), image.unsolved.end(), [](auto flag) { return flag != 0; });
      },
      picture.shaped);
}

double reach_towards(const Picture& picture, double angle) {
  if (const auto* image = std::get_if<SquareImage>(&picture.shaped)) return reach_towards(*image, angle);
  return ionised_reach(picture.solution, ray_in(std::get<PolarImage>(picture.shaped), picture.solution, angle));
}

FrontOutline front_outline(const Picture& picture, std::string_view name) {
  return std::visit([&](const auto& image) { return front_outline(image, name); }, picture.shaped);
}

}  // namespace ionfront
