#include "square_image.hpp"

namespace ionfront {
namespace {

std::vector<float> floats_of(const SquareSolution& solution, int layer, ProfileColumn column,
                             double scale = 1) {
  std::vector<double> values;
  plane_values(solution, layer, column, values);
  values.resize(solution.grid.cells_in_plane());
  std::vector<float> floats(values.size());
  for (std::size_t i = 0; i < floats.size(); ++i)
    floats[i] = static_cast<float>(std::clamp(values[i] * scale, -1e30, 1e30));
  return floats;
}

std::vector<float> fractions_behind(const SquareSolution& solution, Front front) {
  std::vector<float> fractions = solution.he_iii;
  fractions.resize(solution.grid.cells_in_plane());
  for (std::size_t i = 0; front == Front::he_ii && i < solution.he_ii.size(); ++i)
    fractions[i] += solution.he_ii[i];
  return fractions;
}

/// Light that crosses an edge anywhere may spread along all of it, and so may that of a star beyond it.
void find_unsolved_sides(const SquareSolution& solution, SquareImage& image) {
  const SquareGrid& grid = solution.grid;
  const Solution unlit{solution.settings};
  const int last = grid.side - 1;
  for (int along = 0; along <= last; ++along) {
    const std::array cells{grid.index(last, along), grid.index(along, last), grid.index(0, along),
                           grid.index(along, 0)};
    for (std::size_t edge = 0; edge < cells.size(); ++edge) {
      const std::size_t cell = cells[edge];
      image.unsolved[edge] =
          image.unsolved[edge] ||
          looks_disturbed(image, unlit, image.ionised[cell], (*solution.contrast)[cell], image.values[cell]);
    }
  }
  for (const PlacedStar& star : solution.settings->stars) {
    const std::array outwards{star.x, star.y, -star.x, -star.y};
    for (std::size_t edge = 0; edge < outwards.size() && solution.time > star.birth; ++edge)
      image.unsolved[edge] = image.unsolved[edge] || outwards[edge] > grid.half_width;
  }
}

}  // namespace

std::optional<double> SquareImage::ionised_at(Point place, double undisturbed) const {
  const SquareGrid grid{radius, side};
  if (grid.holds(place.x, place.y)) return ionised[grid.index(grid.cell_at(place.x), grid.cell_at(place.y))];
  const std::array outwards{place.x, place.y, -place.x, -place.y};
  for (std::size_t edge = 0; edge < outwards.size(); ++edge) {
    if (outwards[edge] > radius && (unsolved[edge] || is_periodic)) return std::nullopt;
  }
  return undisturbed;
}

SquareImage square_image(const SquareSolution& solution, const ImageRequest& request) {
  const SquareGrid& grid = solution.grid;
  const Settings& settings = *solution.settings;
  const Quantity& quantity = *request.quantity;
  const int layer = std::clamp(request.plane->layer, 0, grid.planes - 1);
  const std::size_t first = grid.index(0, 0, layer);

  SquareImage image{{.serial = next_image_serial(), .request = request, .radius = grid.half_width},
                    grid.side,
                    settings.universe.enabled};
  image.ionised.resize(grid.cells_in_plane());
  for (std::size_t i = 0; i < image.ionised.size(); ++i)
    image.ionised[i] = solution.ionised_fraction(first + i);
  if (&quantity == &lit_gas()) {
    const auto plane = std::span(*solution.contrast).subspan(first, grid.cells_in_plane());
    image.values.assign(plane.begin(), plane.end());
  } else {
    image.value_unit = quantity.range(settings, {1, 1}).max;
    image.values = floats_of(solution, layer, quantity.values, 1 / (image.value_unit * quantity.unit_size));
  }
  const auto [least, most] = std::minmax_element(image.values.begin(), image.values.end());
  image.found = {*least * image.value_unit, *most * image.value_unit};
  image.range = quantity.range(settings, image.found);

  for (const ContourLevel& level : request.levels) {
    const std::vector<float> helium =
        level.front == Front::h_ii ? std::vector<float>{} : fractions_behind(solution, level.front);
    image.contours.push_back({level, square_contour(helium.empty() ? image.ionised : helium, grid.side,
                                                    static_cast<float>(level.level))});
  }
  if (!image.is_periodic) find_unsolved_sides(solution, image);
  return image;
}

double reach_towards(const SquareImage& image, double angle) {
  const Point way = towards(angle, 1);
  const double edge = image.radius / std::max(std::abs(way.x), std::abs(way.y));
  for (int step = image.side; step > 0; --step) {
    const double distance = edge * (step - 0.5) / image.side;
    if (image.ionised_at({way.x * distance, way.y * distance}, 0) >= 0.5) return distance;
  }
  return 0;
}

double ionised_extent(const SquareImage& image) {
  const SquareGrid grid{image.radius, image.side};
  int farthest = -1;  // in half cells from the origin
  for (int row = 0; row < image.side; ++row) {
    for (int column = 0; column < image.side; ++column) {
      if (image.ionised[grid.index(column, row)] >= 0.5F)
        farthest =
            std::max({farthest, std::abs(2 * column + 1 - image.side), std::abs(2 * row + 1 - image.side)});
    }
  }
  return (farthest + 1) * grid.cell_width() / 2;
}

FrontOutline front_outline(const SquareImage& image, std::string_view name) {
  FrontOutline outline{{.request = image.request,
                        .radius = image.radius,
                        .contours = {{{name}, square_contour(image.ionised, image.side, 0.5F)}}}};
  outline.radius_towards = [cells = std::make_shared<const SquareImage>(image)](double angle) {
    return reach_towards(*cells, angle);
  };
  return outline;
}

}  // namespace ionfront
