#include "plane.hpp"

#include <cmath>

#include "engine/many_stars.hpp"
#include "engine/simulation.hpp"

namespace ionfront::bench {
namespace {

/// Iliev et al. 2006, test 1, in a box of 13.2 kpc.
Settings iliev_box(int side, double end_myr) {
  Settings settings;
  settings.photon_rate = 5e48;
  settings.density = 1e-3;
  settings.recombination_coefficient = 2.59e-13;
  settings.end_time = end_myr * megayear;
  settings.finite_light_speed = false;
  settings.grid = {6.6 * kiloparsec, side / 2};
  return settings;
}

/// Eight of its stars on a spiral. Their bubbles have merged by 10 Myr, and by 500 each lights the whole box.
double cluster_time(int side, Effort effort, double end_myr) {
  Settings settings = iliev_box(side, end_myr);
  for (int i = 0; i < 8; ++i) {
    const Vector3 place = 1.65 * kiloparsec * std::sqrt(i + 0.5) * direction_of(2.4 * i, 0);
    settings.stars.push_back({place.x, place.y});
  }
  return best_of([&] { return seconds([&] { PlaneSimulation(settings, effort).run_to(settings.end_time); }); });
}

/// Of one star's mean front, against the polar solver on fine cells: the worst at three times, in per cent.
double front_error(int side, Effort effort) {
  double worst = 0;
  for (const double end_myr : {10, 100, 500}) {
    Settings polar = iliev_box(4096, end_myr);
    polar.step = polar.end_time / 300;
    const double expected = front_radius(Simulation(polar).run_to(polar.end_time), 0).value_or(0);
    Settings plane = iliev_box(side, end_myr);
    plane.stars = {{}};
    const auto found =
        front_spread(PlaneSimulation(plane, effort).run_to(plane.end_time), 0, 0, Crossing::first);
    worst = std::max(worst, 100 * std::abs(found.value_or(Spread{}).mean / expected - 1));
  }
  return worst;
}

}  // namespace

Measurements plane_measurements() {
  return {{"stars-preview", [] { return cluster_time(128, Effort::preview, 10); }},
          {"stars", [] { return cluster_time(256, Effort::full, 10); }},
          {"stars-late-preview", [] { return cluster_time(128, Effort::preview, 500); }},
          {"stars-late", [] { return cluster_time(256, Effort::full, 500); }},
          {"stars-preview-error", [] { return front_error(128, Effort::preview); }},
          {"stars-error", [] { return front_error(256, Effort::full); }}};
}

}  // namespace ionfront::bench
