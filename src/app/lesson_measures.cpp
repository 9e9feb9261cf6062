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
  const auto radius_at = [&](double level) { return front_radius(solution, ray, level).value_or(0); };
  const double thickness = radius_at(0.1) - radius_at(0.9);
  add("probe_front", radius_at(0.5), Dimension::length);
  add("thickness", thickness, Dimension::length, 2);
  add_share("thickness_share", radius_at(0.5) > 0 ? thickness / radius_at(0.5) : 0);
  add_share("ionised_inside", solution.state.ionised_fraction(settings.grid.shell_at(radius_at(0.5) / 2), ray),
            4);
  add_share("ionised_near_star", solution.state.ionised_fraction(settings.grid.radial / 10, ray));
  const double helium = front_radius(solution, ray, Front::he_ii).value_or(0);
  add("he_ii_front", helium, Dimension::length);
  add("he_iii_front", front_radius(solution, ray, Front::he_iii).value_or(0), Dimension::length);
  add_share("he_ii_share", radius_at(0.5) > 0 ? helium / radius_at(0.5) : 0);
  add("temperature_inside", solution.temperature(settings.grid.shell_at(radius_at(0.5) / 2), ray),
      Dimension::temperature, 2);

  add("temperature_outside", solution.temperature(settings.grid.shell_at(1.5 * radius_at(0.5)), ray), Dimension::temperature, 2);

 std::vector<double> signal;
  quantity("21cm").read(solution, ray, signal);
  const auto add_signal = [&](const char* name, double millikelvin) {
    all[name] = {millikelvin, readable_number(std::round(millikelvin) + 0.0) + " mK"};
  };
  add_signal("signal_inside", signal[static_cast<std::size_t>(settings.grid.shell_at(radius_at(0.5) / 2))]);
  add_signal("signal_peak", *std::max_element(signal.begin(), signal.end()));
  add_signal("signal_far", signal.back());
  const auto emitting =
      std::count_if(signal.begin(), signal.end(), [](double millikelvin) { return millikelvin > 1; });
  add("shell", static_cast<double>(emitting) * settings.grid.cell_width(), Dimension::length, 2);
  return all;
}

}  // namespace ionfront
