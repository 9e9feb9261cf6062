#include "measures.hpp"

#include "engine/theory.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

struct MeasureFormat {
  std::string_view prefix;  // of the measures' names
  int digits = 3;
  Dimension dimension = Dimension::none;
  bool is_share = false;
};

/// The first that fits is used.
constexpr auto measure_formats = std::to_array<MeasureFormat>({
    {"of_stromgren", 3, {}, true},
    {"recombined", 2, {}, true},
    {"ionised_inside", 4, {}, true},
    {"ionised_near_star", 2, {}, true},
    {"he_ii_share", 2, {}, true},
    {"density_inside", 2, {}, true},
    {"densest", 2},
    {"bubbles", 2},
    {"number", 2},
    {"share", 2, {}, true},
    {"density", 2, Dimension::density},
    {"time", 3, Dimension::time},
    {"recombination_time", 3, Dimension::time},
    {"photon_rate", 2, Dimension::rate},
    {"temperature_mean", 3, Dimension::temperature},
    {"temperature_from_lines", 3, Dimension::temperature},
    {"temperature", 2, Dimension::temperature},
    {"cell", 2, Dimension::length},
    {"thickness", 2, Dimension::length},
    {"shell", 2, Dimension::length},
    {"", 3, Dimension::length},
});

}  // namespace

Measurements lesson_measurements(const Experiment& experiment, double azimuth) {
  if (experiment.is_universe()) return universe_measurements(experiment);
  if (experiment.has_many_stars()) return stars_measurements(experiment, azimuth);
  const Picture& picture = *experiment.run().picture();
  const Solution& solution = picture.solution;
  const Settings& settings = experiment.settings();
  const Grid& grid = settings.grid;
  const Ledger& ledger = solution.state.ledger;
  const Spread front = picture.front.value_or(Spread{});

  const int ray = ray_towards(SlicePlane{}, grid, azimuth);
  const auto radius_at = [&](auto level) { return front_radius(solution, ray, level).value_or(0); };
  const double radius = radius_at(0.5);
  const int inside = grid.shell_at(radius / 2);

  double densest = 0;
  for (const Point& cell : quantity("density").along(solution, ray)) densest = std::max(densest, cell.y);

  const std::vector<Point> signal = quantity("21cm").along(solution, ray);
  double peak = signal.back().y;
  int emitting = 0;
  for (const Point& cell : signal) {
    peak = std::max(peak, cell.y);
    emitting += cell.y > 1 ? 1 : 0;
  }

  const std::initializer_list<std::pair<const char*, double>> numbers{
      {"time", solution.time},
      {"front", front.mean},
      {"nearest_front", front.min},
      {"farthest_front", front.max},
      {"stromgren", stromgren_radius(settings)},
      {"of_stromgren", front.mean / stromgren_radius(settings)},
      {"recombination_time", recombination_time(settings)},
      {"photon_rate", settings.photon_rate},
      {"density", settings.density},
      {"cell", grid.cell_width()},
      {"recombined", ledger.emitted > 0 ? ledger.recombined / ledger.emitted : 0},
      {"ray_front", radius},
      {"thickness", radius_at(0.1) - radius_at(0.9)},
      {"ionised_inside", solution.state.ionised_fraction(inside, ray)},
      {"ionised_near_star", solution.state.ionised_fraction(grid.radial / 10, ray)},
      {"he_ii_front", radius_at(Front::he_ii)},
      {"he_iii_front", radius_at(Front::he_iii)},
      {"he_ii_share", radius > 0 ? radius_at(Front::he_ii) / radius : 0},
      {"temperature_inside", solution.temperature(inside, ray)},
      {"temperature_outside", solution.temperature(grid.shell_at(1.5 * radius), ray)},
      {"densest", densest / settings.density},
      {"density_inside", solution.density(inside, ray) / settings.density},
      {"signal_inside", nearest_cell(signal, radius / 2).y},
      {"signal_peak", peak},
      {"signal_far", signal.back().y},
      {"shell", emitting * grid.cell_width()},
  };
  Measurements all;
  for (const auto& [name, number] : numbers) all[name] = number;
  if (picture.nebula) add_nebula_measurements(picture, all);
  return all;
}

std::string measurement_text(std::string_view name, double number, int more_digits) {
  if (name.starts_with("signal")) return readable_number(std::round(number) + 0.0) + " mK";
  const MeasureFormat* format = measure_formats.data();
  while (!name.starts_with(format->prefix)) ++format;
  const int digits = format->digits + more_digits;
  return format->is_share ? percent(number, digits) : readable(number, format->dimension, digits);
}

}  // namespace ionfront
