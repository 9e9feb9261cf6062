#include "memory_need.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "engine/many_stars.hpp"
#include "engine/simulation.hpp"
#include "engine/universe.hpp"
#include "key_names.hpp"
#include "output_columns.hpp"
#include "scenario.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr double mebibyte = 1 << 20;

double field_bytes(const Grid& grid) {
  return static_cast<double>(sizeof(float)) * grid.radial * tile_width * tile_count(grid);
}

/// Of one State, without any adaptive cells.
double state_bytes(const Settings& settings) {
  const int fields = 1 + (settings.helium > 0 ? 3 : 0) +
                     (settings.temperature_mode == TemperatureMode::evolving ? 1 : 0) +
                     (settings.gas_motion ? 4 : 0) + (settings.diffuse ? 2 : 0);
  const std::size_t doubles = settings.scheme == Scheme::paper ? settings.grid.cells() : 0;
  return fields * field_bytes(settings.grid) + static_cast<double>(doubles * sizeof(double));
}

/// The diffuse light's multigrid, each level of which has half as many rays each way.
double transport_bytes(Grid grid) {
  constexpr double cell_bytes = 32;
  double bytes = static_cast<double>(grid.cells()) * (cell_bytes + sizeof(float));
  while (grid.rays() > 1) {
    grid.azimuthal = (grid.azimuthal + 1) / 2;
    grid.polar = (grid.polar + 1) / 2;
    bytes += static_cast<double>(grid.cells()) * cell_bytes;
  }
  return bytes;
}

/// Of one State. Cells merge beyond the base grid's only if they do not act on their neighbours.
double adaptive_bytes(const Settings& settings) {
  const Grid& grid = settings.grid;
  const double merged = std::min<double>(grid.radial, 24 * std::log(grid.radial));
  const double cells = couples_cells(settings) ? grid.radial : merged;
  return grid.adaptive ? cells * sizeof(RayCell) * grid.rays() : 0;
}

/// With no window, a universe only goes forwards, and so needs no checkpoints.
double square_bytes(const Settings& settings) {
  if (settings.universe.enabled) return universe_memory_need(settings.universe, 0);
  // Measured as the growth of the peak with the number of cells.
  const double each = is_plain_hydrogen(settings) ? 130 : 215 + 22 * (memory_weight(settings) - 1);
  return each * static_cast<double>(square_grid_of(settings).cells());
}

std::string cells_text(const Settings& settings) {
  const Grid& grid = settings.grid;
  const SquareGrid square = square_grid_of(settings);
  const std::array counts = geometry_of(settings) == Geometry::polar
                                ? std::array{grid.radial, grid.azimuthal, grid.polar}
                                : std::array{square.side, square.side, square.planes};
  return std::to_string(counts[0]) + " × " + std::to_string(counts[1]) + " × " + std::to_string(counts[2]);
}

std::string keys_that_apply(std::initializer_list<std::pair<std::string_view, bool>> keys) {
  std::vector<std::string> names;
  for (const auto& [key, applies] : keys) {
    if (applies) names.push_back(key_name(key));
  }
  return join(names, ", ");
}

}  // namespace

MemoryNeed memory_need(const Settings& settings) {
  if (geometry_of(settings) != Geometry::polar) {
    const double bytes = square_bytes(settings);
    return {.least = 0.8 * bytes, .likely = bytes};
  }
  const bool coupled = couples_cells(settings);
  const double state = state_bytes(settings);
  const double own_cells = adaptive_bytes(settings);
  // A simulation holds the gas, the state after whole steps, and the solution.
  const double fixed =
      field_bytes(settings.grid) + 2 * state + (settings.diffuse ? transport_bytes(settings.grid) : 0);
  const double each = state + own_cells;
  const double checkpoints =
      coupled ? each * std::min(std::floor(Checkpoints::default_memory / each), 128.0) : 0;
  return {.least = fixed + own_cells, .likely = fixed + 3 * own_cells + checkpoints};
}

MemoryNeed memory_need(const Settings& settings, std::size_t times, double bytes_per_number,
                       std::string_view times_key) {
  const MemoryNeed run = memory_need(settings);
  const double cells = settings.universe.enabled ? 0
                       : settings.grid.adaptive
                           ? adaptive_bytes(settings) / sizeof(RayCell) / settings.grid.rays()
                           : settings.grid.radial;
  // A line in JSON is an object of three entries. Metals add their ions to a ray in CSV.
  constexpr double numbers_in_lines = 1000;
  const bool has_metals = settings.abundances.any();
  const bool has_ions = has_metals && bytes_per_number == csv_number_bytes;
  const auto columns =
      static_cast<double>(output_columns(settings).size() + 1 + (has_ions ? metal_ions.size() : 0));
  const double results =
      (cells * columns + (has_metals ? numbers_in_lines : 0)) * static_cast<double>(times) * bytes_per_number;
  // Zeros are short, and most of a ray may be zeros.
  return {run.least + results / 4, run.likely + results, results, times > 1 ? times_key : ""};
}

std::string memory_text(double bytes) {
  return bytes < 1000 * mebibyte ? readable_number(bytes / mebibyte) + " MiB"
                                 : readable_number(bytes / 1024 / mebibyte) + " GiB";
}

std::string memory_advice(const Settings& settings, const MemoryNeed& need) {
  const Grid& grid = settings.grid;
  std::string advice =
      text(settings.universe.enabled ? "memory.need.universe" : "memory.need",
           {{"size", memory_text(need.likely)},
            {"cells", cells_text(settings)},
            {"keys", keys_that_apply({{settings.universe.enabled ? "universe.cells" : "grid.radial", true},
                                      {"grid.azimuthal", grid.azimuthal > 1},
                                      {"grid.polar", grid.polar > 1}})},
            {"cell_size", key_name("grid.cell_size")}});
  const std::string options =
      keys_that_apply({{"physics.diffuse", settings.diffuse},
                       {"physics.gas_motion", settings.gas_motion},
                       {"grid.adaptive", grid.adaptive},
                       {"medium.helium", settings.helium > 0},
                       {"physics.temperature", settings.temperature_mode == TemperatureMode::evolving},
                       {"physics.scheme", settings.scheme == Scheme::paper}});
  if (!options.empty()) advice += " " + text("memory.options", {{"keys", options}});
  if (!need.times_key.empty() && need.results > need.likely / 10)
    advice +=
        " " + text("memory.times", {{"size", memory_text(need.results)}, {"key", std::string(need.times_key)}});
  if (!need.slice_key.empty() && need.results > need.likely / 10)
    advice += " " + text("memory.slice", {{"key", std::string(need.slice_key)}});
  return advice;
}

}  // namespace ionfront
