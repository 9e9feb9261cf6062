#include "slice.hpp"

#include <cmath>
#include <limits>
#include <nlohmann/json.hpp>

namespace ionfront {
namespace {

std::vector<double> resampled(const Solution& solution, ProfileColumn column, const SquareGrid& square) {
  const Grid& grid = solution.grid();
  std::vector<std::vector<double>> rays(static_cast<std::size_t>(grid.azimuthal));
  std::vector<double> values(square.cells_in_plane(), std::numeric_limits<double>::quiet_NaN());
  for (int row = 0; row < square.side; ++row) {
    for (int cell = 0; cell < square.side; ++cell) {
      const double radius = std::hypot(square.centre(cell), square.centre(row));
      if (radius > grid.radius) continue;
      const int ray = grid.nearest_ray(std::atan2(square.centre(row), square.centre(cell)));
      std::vector<double>& along = rays[static_cast<std::size_t>(ray % grid.azimuthal)];
      if (along.empty()) ray_column(solution, ray, column, along);
      const double place = std::clamp(radius / grid.cell_width() - 0.5, 0.0, grid.radial - 1.0);
      const std::size_t inner = std::min(static_cast<std::size_t>(place), along.size() - 2);
      values[square.index(cell, row)] =
          std::lerp(along[inner], along[inner + 1], place - static_cast<double>(inner));
    }
  }
  return values;
}

}  // namespace

std::vector<OutputColumn> slice_columns(const Settings& settings) {
  std::vector<OutputColumn> columns = output_columns(settings);
  std::erase_if(columns, [&](const OutputColumn& column) {
    if (column.values == &Profile::temperature) return settings.temperature_mode == TemperatureMode::fixed;
    if (column.values == &Profile::brightness_21cm) return !settings.universe.enabled;
    return column.values != &Profile::ionised_fraction && column.values != &Profile::he_ii_fraction &&
           column.values != &Profile::he_iii_fraction;
  });
  return columns;
}

SquareGrid slice_grid(const Settings& settings) {
  const SquareGrid grid = square_grid_of(settings);
  return {grid.half_width, grid.side};
}

Slice slice_of(const SquareSolution& solution, std::optional<int> plane) {
  const int chosen = plane.value_or(solution.grid.planes / 2);
  Slice slice{{solution.grid.half_width, solution.grid.side}, solution.time};
  if (solution.grid.planes > 1) slice.z = solution.grid.centre(chosen);
  for (const OutputColumn& column : slice_columns(*solution.settings)) {
    slice.quantities.push_back({column});
    plane_values(solution, chosen, column.values, slice.quantities.back().values);
  }
  return slice;
}

Slice slice_of(const Solution& solution) {
  Slice slice{slice_grid(*solution.settings), solution.time};
  for (const OutputColumn& column : slice_columns(*solution.settings))
    slice.quantities.push_back({column, resampled(solution, column.values, slice.grid)});
  return slice;
}

Json slice_json(const Slice& slice) {
  const SquareGrid& grid = slice.grid;
  Json centres = Json::array();
  for (int cell = 0; cell < grid.side; ++cell) centres.push_back(grid.centre(cell));
  Json json{{"x_cm", centres}, {"y_cm", centres}};
  if (slice.z) json["z_cm"] = *slice.z;
  for (const auto& [column, values] : slice.quantities) {
    Json& rows = json[column.key] = Json::array();
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
      if (cell % static_cast<std::size_t>(grid.side) == 0) rows.push_back(Json::array());
      rows.back().push_back(std::isnan(values[cell]) ? Json() : Json(values[cell]));
    }
  }
  return json;
}

}  // namespace ionfront
