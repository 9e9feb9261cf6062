// Takes the measurements named on the command line, and prints "name value" for each. scripts/bench turns
// them into ratios, and docs/speed.md gives the method.
#include <cmath>
#include <cstdio>
#include <limits>
#include <stdexcept>
#include <string>

#include "baseline.hpp"
#include "cube.hpp"
#include "engine/measure.hpp"
#include "engine/simulation.hpp"
#include "engine/theory.hpp"
#include "heap.hpp"
#include "nebula.hpp"
#include "plane.hpp"
#include "timing.hpp"

namespace ionfront::bench {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

Settings paper_star(double redshift, double end_time) {
  Settings settings;
  settings.redshift = redshift;
  settings.density = 5e-6 * std::pow(1 + redshift, 3);
  settings.end_time = end_time;
  return settings;
}

Settings equilibrium() {
  Settings settings = paper_star(15, 50 * megayear);
  settings.grid = {2500 * parsec, 1000};
  return settings;
}

/// The paper's longest run, in turbulent gas.
Settings turbulent(int radial = 256, int azimuthal = 512, int polar = 1) {
  Settings settings = paper_star(5, 500 * megayear);
  settings.features = {Turbulence{}};
  settings.grid = {automatic_radius(settings), radial, azimuthal, polar};
  return settings;
}

Settings real_gas() {
  Settings settings = turbulent();
  settings.spectrum.shape = SpectrumShape::blackbody;
  settings.helium = 0.08;
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::evolving;
  settings.recombination_follows_temperature = true;
  return settings;
}

/// With so many times the Sun's metals and the Milky Way's dust.
Settings enriched(Settings settings, double times) {
  settings.abundances = solar_abundances(times);
  settings.dust = times;
  return settings;
}

/// The showpiece on a sixty-fourth of its rays, with automatic steps.
Settings stepped_nebula() {
  Settings settings = showpiece();
  settings.grid = {settings.grid.radius, 96, 24, 12};
  settings.step = 0;
  return settings;
}

std::shared_ptr<const Field> sample_gas(const Settings& settings) {
  return Simulation(settings).run_to(0).contrast;
}

/// When each of the engine's steps ends. The wait for the first light is timed, but not counted as a step.
std::vector<double> step_ends(const Settings& settings, const Field& gas) {
  const Schedule schedule(settings, gas.largest());
  std::vector<double> ends{schedule.end_of_step(0, unlimited)};
  while (ends.back() < settings.end_time) ends.push_back(schedule.end_of_step(ends.back(), unlimited));
  ends.back() = settings.end_time;
  return ends;
}

void require_equilibrium_front(double radius, double tolerance) {
  const double expected = 2384.5 * parsec;  // by backward Euler, with 2000 cells and 10,000 steps
  if (std::abs(radius / expected - 1) <= tolerance) return;
  throw std::runtime_error("the z = 15 front is at " + std::to_string(radius / parsec) + " pc, not 2384.5 pc");
}

double front_time() {
  const Settings settings = equilibrium();
  return best_of([&] {
    return seconds([&] {
      Simulation simulation(settings);
      require_equilibrium_front(front_radius(simulation.run_to(settings.end_time), 0).value_or(0), 1e-3);
    });
  });
}

double baseline_front_time() {
  return best_of([] {
    Baseline baseline(Simulation(equilibrium()).run_to(0));
    return seconds([&] {
      for (int step = 0; step < 111'111; ++step) baseline.step(450 * year);
      require_equilibrium_front(baseline.front(), 1e-2);
    });
  });
}

/// A whole run, from neutral gas that is already sampled, divided by its number of steps.
double step_time(const Settings& settings) {
  const auto gas = sample_gas(settings);
  const double run = best_of([&] {
    Simulation simulation(settings, gas);
    return seconds([&] { simulation.run_to(settings.end_time); });
  });
  return run / static_cast<double>(step_ends(settings, *gas).size());
}

/// The paper's 100,000 steps would take minutes, so one is timed from each state that the engine reaches.
double baseline_step_time() {
  const Settings settings = turbulent();
  Simulation simulation(settings, sample_gas(settings));
  const std::vector<double> ends = step_ends(settings, *simulation.contrast());
  double sum = 0;
  for (const double time : ends) {
    Baseline baseline(simulation.run_to(time));
    sum += best_of([&] { return seconds([&] { baseline.step(5000 * year); }); }, 0.005);
  }
  return sum / static_cast<double>(ends.size());
}

/// From the settings to the solution, with the sampling of the gas.
double run_time(const Settings& settings) {
  return best_of([&] { return seconds([&] { Simulation(settings).run_to(settings.end_time); }); });
}

double run_bytes(const Settings& settings) {
  return static_cast<double>(peak_heap_bytes([&] { Simulation(settings).run_to(settings.end_time); }));
}

/// A hash of the bits of every cell and of the ledger.
double fingerprint(const Settings& settings) {
  Simulation simulation(settings);
  const State& state = simulation.run_to(settings.end_time).state;
  std::uint64_t hash = 0;
  const auto mix = [&](double value) { hash = (hash ^ std::hash<double>()(value)) * 0x9E3779B97F4A7C15U; };
  for (int ray = 0; ray < settings.grid.rays(); ++ray) {
    for (int shell = 0; shell < settings.grid.radial; ++shell) mix(state.fractions.at(shell, ray));
  }
  const Ledger& ledger = state.ledger;
  for (const double entry : {ledger.ionised, ledger.recombined, ledger.escaped, ledger.in_flight}) mix(entry);
  return static_cast<double>(hash >> 24);
}

double measure(const std::string& name) {
  const Settings plain = turbulent();
  const Settings tenfold = turbulent(512, 2560);
  const Settings volume = turbulent(256, 128, 64);
  Measurements measurements{
      {"front", front_time},
      {"baseline-front", baseline_front_time},
      {"step", [&] { return step_time(plain); }},
      {"baseline-step", baseline_step_time},
      {"real-step", [] { return step_time(real_gas()); }},
      {"enriched-step", [] { return step_time(enriched(real_gas(), 1)); }},
      {"nebula-step", [] { return step_time(stepped_nebula()); }},
      {"clean-nebula-step", [] { return step_time(enriched(stepped_nebula(), 0)); }},
      {"volume-step", [&] { return step_time(volume); }},
      {"volume-result", [&] { return fingerprint(volume); }},
      {"run", [&] { return run_time(plain); }},
      {"tenfold-run", [&] { return run_time(tenfold); }},
      {"bytes", [&] { return run_bytes(plain); }},
      {"tenfold-bytes", [&] { return run_bytes(tenfold); }},
      {"cells", [&] { return static_cast<double>(plain.grid.cells()); }},
      {"steps", [&] { return static_cast<double>(step_ends(plain, *sample_gas(plain)).size()); }}};
  measurements.merge(plane_measurements());
  measurements.merge(nebula_measurements());
  measurements.merge(cube_measurements());
  if (!measurements.contains(name)) throw std::invalid_argument("there is no measurement named " + name);
  return measurements.at(name)();
}

}  // namespace
}  // namespace ionfront::bench

int main(int count, char** arguments) {
  try {
    for (int i = 1; i < count; ++i) {
      std::printf("%s %.13g\n", arguments[i], ionfront::bench::measure(arguments[i]));
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
    return 1;
  }
}
