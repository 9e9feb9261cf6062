#include "plane_state.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../../model/fractions.hpp"

namespace ionfront {
namespace {

/// Until light reaches a cell, it stands for its share of the nearest star's sphere.
void weigh_row(const PlaneScene& scene, int row, PlaneState& state) {
  for (int column = 0; column < scene.grid.side; ++column) {
    double nearest = std::numeric_limits<double>::infinity();
    for (const PlaneStar& star : scene.stars) {
      const double x = column + 0.5 - star.x;
      const double y = row + 0.5 - star.y;
      nearest = std::min(nearest, x * x + y * y);
    }
    const std::size_t cell = scene.grid.index(column, row);
    state.atoms[cell] = static_cast<float>(2 * std::sqrt(nearest) * scene.gas[cell]);
  }
}

}  // namespace

void plan_initial_state(Agenda& agenda, const PlaneScene& scene, PlaneState& state) {
  const Settings& settings = *scene.settings;
  const double ionised = settings.initial_ionised_fraction;
  const float packed = pack_fractions(ionised, 1 - ionised);
  state.ledger = {};
  state.exposure_time = 0;
  for (auto& slabs : state.light) slabs.assign(scene.grid.side, nullptr);
  scene.plan_fill(agenda, state.fractions, packed);
  scene.plan_fill(agenda, state.atoms, 0);
  if (ionised > 0) {
    agenda.share(scene.grid.side, scene.grid.side * (1 + scene.stars.size() / 4),
                 [&scene, &state](int row) { weigh_row(scene, row, state); });
  }
  if (is_plain_hydrogen(settings)) {
    scene.plan_fill(agenda, state.shown, packed);
    scene.plan_fill(agenda, state.exposure, 0);
  }
  if (settings.helium > 0) {
    scene.plan_fill(agenda, state.he_i, static_cast<float>(1 - ionised));
    scene.plan_fill(agenda, state.he_ii, static_cast<float>(ionised));
    scene.plan_fill(agenda, state.he_iii, 0);
  }
  if (settings.temperature_mode == TemperatureMode::evolving)
    scene.plan_fill(agenda, state.temperature, static_cast<float>(settings.temperature));
}

void plan_same_arrays(Agenda& agenda, const PlaneScene& scene, const PlaneState& from, PlaneState& to) {
  for (const auto array :
       {&PlaneState::fractions, &PlaneState::he_i, &PlaneState::he_ii, &PlaneState::he_iii,
        &PlaneState::temperature, &PlaneState::atoms, &PlaneState::shown, &PlaneState::exposure}) {
    if ((to.*array).size() != (from.*array).size()) scene.plan_fill(agenda, to.*array, 0);
  }
}

}  // namespace ionfront
