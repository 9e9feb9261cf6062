#include "square_csv.hpp"

#include <cmath>

namespace ionfront {
namespace {

std::vector<std::string> joined(std::initializer_list<std::vector<std::string>> parts) {
  std::vector<std::string> cells;
  for (const auto& part : parts) cells.insert(cells.end(), part.begin(), part.end());
  return cells;
}

}  // namespace

std::vector<std::string> slice_header(const Settings& settings) {
  std::vector<std::string> header{"time_s", "x_cm", "y_cm"};
  if (settings.universe.enabled) header.insert(header.end(), {"z_cm", "redshift"});
  for (const OutputColumn& column : slice_columns(settings)) header.emplace_back(column.key);
  return header;
}

std::string slice_lines(const Slice& slice) {
  const SquareGrid& grid = slice.grid;
  const std::string time = csv_number(slice.time);
  const std::string depth =
      slice.z ? "," + csv_number(*slice.z) + "," + csv_number(redshift_at_time(slice.time)) : "";
  std::vector<std::string> places;
  places.reserve(static_cast<std::size_t>(grid.side));
  for (int cell = 0; cell < grid.side; ++cell) places.push_back("," + csv_number(grid.centre(cell)));
  std::string lines;
  for (std::size_t cell = 0; cell < grid.cells(); ++cell) {
    if (std::isnan(slice.quantities[0].values[cell])) continue;
    lines.append(time).append(places[cell % places.size()]).append(places[cell / places.size()]).append(depth);
    for (const Slice::Quantity& quantity : slice.quantities)
      lines.append(",").append(csv_number(quantity.values[cell]));
    lines += '\n';
  }
  return lines;
}

std::string slice_csv(const SquareSolution& solution, std::optional<int> plane) {
  return csv_line(slice_header(*solution.settings)) + slice_lines(slice_of(solution, plane));
}

std::string profile_lines(const SquareSolution& solution, const PlaneRay& ray) {
  return profile_lines(*solution.settings, ray_profile(solution, ray),
                       {solution.time, azimuth_in_degrees(ray.azimuth), 0});
}

std::vector<std::string> cosmic_header() {
  return {"redshift", "age_s", "volume_ionised_fraction", "mass_ionised_fraction"};
}

std::vector<std::string> cosmic_cells(const CosmicMoment& moment) {
  return {csv_number(moment.redshift), csv_number(age_of_universe(moment.redshift)),
          csv_number(moment.ionised.volume), csv_number(moment.ionised.mass)};
}

std::string history_csv(std::span<const CosmicMoment> moments, std::optional<double> thomson_depth) {
  std::string csv = csv_line(joined({{"time_s"}, cosmic_header(), ledger_header(), {"thomson_depth"}}));
  for (const CosmicMoment& moment : moments) {
    csv += csv_line(joined({{csv_number(moment.time)},
                            cosmic_cells(moment),
                            ledger_cells(moment.ledger),
                            {thomson_depth ? csv_number(*thomson_depth) : ""}}));
  }
  return csv;
}

}  // namespace ionfront
