#include "line_power.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

/// Filters that each pass one of the lines and nothing else.
Bands filters_for(std::span<const NamedLine> lines) {
  Bands bands{.has_continuum = false};
  for (std::size_t i = 0; i < bands.responses.size(); ++i) {
    bands.responses[i] = [places = i < lines.size() ? lines[i].places
                                                    : std::vector<std::size_t>{}](double wavelength) {
      const auto is_there = [&](std::size_t place) {
        return std::abs(spectral_lines()[place].wavelength / wavelength - 1) < 1e-6;
      };
      return std::any_of(places.begin(), places.end(), is_there) ? 1.0 : 0.0;
    };
  }
  return bands;
}

std::size_t tile_size(const Grid& grid) { return static_cast<std::size_t>(grid.radial) * tile_width; }

}  // namespace

void for_each_line_power(const Solution& solution, std::span<const NamedLine> lines,
                         const std::function<void(const NamedLine&, const LinePower&)>& take) {
  const Grid& grid = solution.grid();
  for (std::size_t first = 0; first < lines.size(); first += lines_read_at_once) {
    const auto group = lines.subspan(first, std::min(lines_read_at_once, lines.size() - first));
    EmissionReader reader(solution, filters_for(group));
    std::array<LinePower, lines_read_at_once> powers;
    for (LinePower& power : powers) power = {Field(grid), reader.unit()};
    for (int tile = 0; tile < tile_count(grid); ++tile) {
      const auto cells = [&](std::size_t band) {
        return std::span(powers[band].values.tile(tile), tile_size(grid));
      };
      reader.read_tile(tile, {cells(0), cells(1), cells(2)});
    }
    for (std::size_t i = 0; i < group.size(); ++i) take(group[i], powers[i]);
  }
}

std::vector<double> ray_line_power(const Solution& solution, const NamedLine& line, int ray) {
  EmissionReader reader(solution, filters_for({&line, 1}));
  std::array<std::vector<float>, lines_read_at_once> tiles;
  tiles.fill(std::vector<float>(tile_size(solution.grid())));
  reader.read_tile(ray / tile_width, {tiles[0], tiles[1], tiles[2]});
  std::vector<double> power;
  for (auto cell = static_cast<std::size_t>(ray % tile_width); cell < tiles[0].size(); cell += tile_width)
    power.push_back(reader.unit() * tiles[0][cell]);
  return power;
}

}  // namespace ionfront
