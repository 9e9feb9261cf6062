#include "lesson_measures.hpp"

#include "engine/physics/sharp_front.hpp"
#include "text/numbers.hpp"

namespace ionfront {

Measurements lesson_measurements(const Session& session) {
  const Picture& picture = *session.run().picture();
  const Solution& solution = picture.solution;
  const Settings& settings = session.settings();
  Measurements all;
  const auto add = [&](const char* name, double number, Dimension dimension, int digits = 3) {
    all[name] = {number, readable(number, dimension, digits)};
  };
  const auto add_share = [&](const char* name, double share, int digits = 2) {
    all[name] = {share, readable_number(100 * share, digits) + "%"};
  };

  const Spread front = picture.front.value_or(Spread{});
  add("time", solution.time, Dimension::time);
  add("front", front.mean, Dimension::length);
  add("nearest_front", front.min, Dimension::length);
  add("farthest_front", front.max, Dimension::length);
  add("stromgren", stromgren_radius(settings), Dimension::length);
  add_share("of_stromgren", front.mean / stromgren_radius(settings), 3);
  add("recombination_time", recombination_time(settings), Dimension::time);
  add("photon_rate", settings.photon_rate, Dimension::rate, 2);
  add("density", settings.density, Dimension::density, 2);
  add("cell", settings.grid.cell_width(), Dimension::length, 2);
  const Ledger& ledger = solution.state.ledger;
  add_share("recombined", ledger.emitted > 0 ? ledger.recombined / ledger.emitted : 0);

  const int ray = session.probe_ray(settings.grid);
  const auto radius_at = [&](auto level) { return front_radius(solution, ray, level).value_or(0); };
  const double radius = radius_at(0.5);
  const int inside = settings.grid.shell_at(radius / 2);
  add("probe_front", radius, Dimension::length);
  add("thickness", radius_at(0.1) - radius_at(0.9), Dimension::length, 2);
  add_share("ionised_inside", solution.state.ionised_fraction(inside, ray), 4);
  add_share("ionised_near_star", solution.state.ionised_fraction(settings.grid.radial / 10, ray));
  const double helium = radius_at(Front::he_ii);
  add("he_ii_front", helium, Dimension::length);
  add("he_iii_front", radius_at(Front::he_iii), Dimension::length);
  add_share("he_ii_share", radius > 0 ? helium / radius : 0);
  add("temperature_inside", solution.temperature(inside, ray), Dimension::temperature, 2);
  add("temperature_outside", solution.temperature(settings.grid.shell_at(1.5 * radius), ray),
      Dimension::temperature, 2);

  double densest = 0;
  for (const Point& cell : quantity("density").along(solution, ray)) densest = std::max(densest, cell.y);
  add("densest", densest / settings.density, Dimension::none, 2);
  add_share("density_inside", solution.density(inside, ray) / settings.density);

  const std::vector<Point> signal = quantity("21cm").along(solution, ray);
  const auto add_signal = [&](const char* name, double millikelvin) {
    all[name] = {millikelvin, readable_number(std::round(millikelvin) + 0.0) + " mK"};
  };
  double peak = signal.back().y;
  int emitting = 0;
  for (const Point& cell : signal) {
    peak = std::max(peak, cell.y);
    emitting += cell.y > 1 ? 1 : 0;
  }
  add_signal("signal_inside", nearest_cell(signal, radius / 2).y);
  add_signal("signal_peak", peak);
  add_signal("signal_far", signal.back().y);
  add("shell", emitting * settings.grid.cell_width(), Dimension::length, 2);
  return all;
}

}  // namespace ionfront
