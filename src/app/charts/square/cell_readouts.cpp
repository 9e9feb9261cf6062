// The values in one square cell.
#include "app/charts/readouts.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

double square_cell_value(const Picture& picture, Point point, const Quantity& shown) {
  const SquareGrid& grid = picture.square->grid;
  const int layer = std::min(picture.image().request.plane->layer, grid.planes - 1);
  const std::size_t cell = grid.index(grid.cell_at(point.x), grid.cell_at(point.y), layer);
  return cell_value(*picture.square, cell, shown.values) / shown.unit_size;
}

std::vector<Readout> square_cell_readouts(const Picture& picture, Point point) {
  const SquareGrid& grid = picture.square->grid;
  if (!grid.holds(point.x, point.y)) return {};
  const auto centre = [&](double place) {
    return readable(grid.centre(grid.cell_at(place)), Dimension::length, 3);
  };
  std::vector<Readout> rows{{text("readout.place"), centre(point.x) + "; " + centre(point.y)}};
  for (const Quantity& each : quantities()) {
    if (each.exists(*picture.solution.settings))
      rows.push_back({each.title(), each.readable(square_cell_value(picture, point, each))});
  }
  return rows;
}

}  // namespace ionfront
