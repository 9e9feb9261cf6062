// Some browsers are reported to miscompute SIMD, so each module solves one known case before it is trusted.
#include "engine/measure.hpp"
#include "engine/simulation.hpp"
#include "expose.hpp"

namespace ionfront::web {
namespace {

bool solves_iliev_test_1() {
  Settings settings;
  settings.photon_rate = 5e48;
  settings.density = 1e-3;
  settings.recombination_coefficient = 2.59e-13;
  settings.end_time = 100 * megayear;
  settings.finite_light_speed = false;
  settings.grid = {6.6 * kiloparsec, 128, tile_width};
  const double expected = 4487.2 * parsec;  // by backward Euler, with 2000 cells and 10,000 steps
  const auto front = front_spread(Simulation(settings).run_to(settings.end_time));
  return front && front->min > 0.995 * expected && front->max < 1.005 * expected;
}

}  // namespace

EMSCRIPTEN_BINDINGS(self_check) {
  expose("computesCorrectly", [] { return solves_iliev_test_1(); });
}

}  // namespace ionfront::web
