#include "engine/internal/physics/nebula/dust.hpp"
#include "engine/internal/physics/nebula/metal_lines.hpp"
#include "engine/internal/physics/nebula/metal_rates.hpp"
#include "support/real_scenes.hpp"
#include "support/scenes.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

/// Solved in one step of about 2000 recombination times.
Settings metal_rich_sphere(double star_temperature, double density, double metals, double dust = 0) {
  Settings settings = lexington_hii40();
  settings.spectrum = blackbody(star_temperature);
  settings.density = density;
  settings.abundances = solar_abundances(metals);
  settings.dust = dust;
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::evolving;
  settings.step = settings.end_time = 250 * megayear / density;
  settings.grid = {automatic_radius(settings), 128};
  return settings;
}

/// One parcel's equilibrium in a finely sampled spectrum, by the plainest means and in doubles.
class ScalarParcel {
 public:
  /// In the light that reaches the middle of a cell.
  ScalarParcel(const Solution& solution, int shell) : settings_(*solution.settings) {
    const Grid& grid = settings_.grid;
    std::array<double, 3> columns{};
    for (int inner = 0; inner <= shell; ++inner) {
      const CellGas gas = solution.gas(inner, 0);
      const double nuclei = gas.density * grid.cell_width() * (inner < shell ? 1 : 0.5);
      columns[h_i] += nuclei * gas.neutral;
      columns[he_i] += nuclei * settings_.helium * solution.state.he_i_fraction(inner, 0);
      columns[he_ii] += nuclei * settings_.helium * gas.he_ii;
    }
    for (const PhotonSample& sample : sample_photons(settings_.spectrum, 400)) {
      double depth = settings_.dust * dust_absorption(sample.energy) * settings_.density * grid.centre(shell);
      for (const Absorber i : absorbers) depth += columns[i] * cross_section_of(i, sample.energy);
      const double flux = settings_.photon_rate * sample.share * std::exp(-depth) /
                          (grid.shell_area(shell) * settings_.density);
      for (const Absorber i : absorbers) {
        light_[i] += flux * cross_section_of(i, sample.energy);
        heat_[i] += flux * cross_section_of(i, sample.energy) * (sample.energy - ionisation_energy[i]);
      }
      for (std::size_t ion = 0; ion < metal_ions.size(); ++ion)
        metal_light_[ion] += flux * metal_cross_section(ion, sample.energy);
    }
  }

  double temperature() const {
    double cold = 300;
    double hot = 1e5;
    while (hot > 1.0005 * cold) (net_heating(std::sqrt(cold * hot)) > 0 ? cold : hot) = std::sqrt(cold * hot);
    return cold;
  }

 private:
  /// Over the square of the density, erg cm³/s.
  double net_heating(double temperature) const {
    const auto rate = rates_at(temperature);
    const double helium = settings_.helium;
    double electrons = 1;
    double neutral = 0;
    std::array<double, 3> stages{0, helium, 0};  // of helium, for each hydrogen nucleus
    double to_ground = 0;
    for (int turn = 0; turn < 30; ++turn) {
      const double hydrogen_share = (neutral / 6 + 1e-30) / (neutral / 6 + stages[0] + 1e-30);
      to_ground = rate[he_ii_ground_recombination] * hydrogen_share;
      const double first =
          (light_[he_i] / electrons + rate[he_i_collisions]) / (rate[he_ii_recombination] + to_ground);
      const double second = (light_[he_ii] / electrons + rate[he_ii_collisions]) / rate[he_iii_recombination];
      const double atoms = helium / (1 + first + first * second);
      stages = {atoms, atoms * first, atoms * first * second};
      const double recycled =
          stages[1] * (0.96 * rate[he_ii_recombination] + to_ground) + stages[2] * rate[he_iii_recombination];
      neutral = (rate[h_ii_recombination] - recycled) /
                (light_[h_i] / electrons + rate[h_i_collisions] + rate[h_ii_recombination]);
      electrons = 1 - neutral + stages[1] + 2 * stages[2];
    }
    const double recycled_heat =
        stages[1] * (0.96 * 6.2 * rate[he_ii_recombination] + 10.99 * to_ground) * electron_volt +
        stages[2] * 27.2 * rate[he_iii_recombination] * electron_volt;
    const double collisions = neutral * rate[h_i_collisions] * ionisation_energy[h_i] +
                              stages[0] * rate[he_i_collisions] * ionisation_energy[he_i] +
                              stages[1] * rate[he_ii_collisions] * ionisation_energy[he_ii];
    const double kelvins = neutral * rate[h_i_excitation_cooling] +
                           (1 - neutral) * rate[h_ii_recombination] * rate[h_ii_recombination_energy] +
                           (1 - neutral + stages[1] + 4 * stages[2]) * rate[free_free_cooling] +
                           stages[1] * (rate[he_ii_cooling] + to_ground * temperature) +
                           stages[2] * rate[he_iii_cooling];
    return neutral * heat_[h_i] + stages[0] * heat_[he_i] + stages[1] * heat_[he_ii] +
           electrons * (recycled_heat - collisions - boltzmann * kelvins -
                        in_metal_lines(temperature, electrons, neutral, stages[0]));
  }

  double in_metal_lines(double temperature, double electrons, double neutral, double helium_atoms) const {
    double sum = 0;
    for (std::size_t metal = 0; metal < metal_count; ++metal) {
      double amount = 1;
      double all_ions = 0;
      double cooling = 0;
      for (std::size_t ion = first_ion[metal]; ion < first_ion[metal + 1]; ++ion) {
        all_ions += amount;
        cooling += amount * ExcitedIon(ion, temperature).cooling(electrons * settings_.density);
        if (is_top_stage(ion)) break;
        const MetalStepRates step = metal_step_rates(ion, temperature);
        amount *= (metal_light_[ion] + (1 - neutral) * step.ionising_by_h_ii) /
                  (electrons * step.recombination + neutral * step.capture_from_h_i +
                   helium_atoms * step.capture_from_he_i);
      }
      sum += settings_.abundances.of(static_cast<Metal>(metal)) * cooling / all_ions;
    }
    return sum;
  }

  const Settings& settings_;
  std::array<double, 3> light_{};  // these three over the density
  std::array<double, 3> heat_{};
  std::array<double, metal_ions.size()> metal_light_{};
};

struct EmissionMean {
  double measure = 0;      // ∫ n(e) n(H II) dV
  double temperature = 0;  // weighted by that
};

EmissionMean emission_mean(const Solution& solution) {
  EmissionMean sum;
  for (int ray = 0; ray < solution.grid().rays(); ++ray) {
    for (int shell = 0; shell < solution.grid().radial; ++shell) {
      const CellGas gas = solution.gas(shell, ray);
      const double measure = solution.electron_density(shell, ray) * gas.density * gas.ionised *
                             solution.grid().cell_volume(shell);
      sum = {sum.measure + measure, sum.temperature + measure * gas.temperature};
    }
  }
  return {sum.measure, sum.temperature / sum.measure};
}

}  // namespace

TEST_CASE("The temperature with metals is that of a scalar equilibrium in the whole spectrum") {
  const double star = GENERATE(3.3e4, 4.5e4, 1.2e5);
  const double density = GENERATE(3.0, 300.0, 1e5);
  const auto [metals, dust] =
      GENERATE(std::pair{0.1, 0.0}, std::pair{1.0, 0.0}, std::pair{1.0, 1.0}, std::pair{3.0, 0.0});
  const Solution solution = solve(metal_rich_sphere(star, density, metals, dust));
  for (const double share : {0.4, 0.6, 0.85}) {
    const int shell = solution.grid().shell_at(share * front_pc(solution) * parsec);
    CAPTURE(star, density, metals, dust, share);
    CHECK(solution.temperature(shell, 0) == within(0.015, ScalarParcel(solution, shell).temperature()));
  }
}

TEST_CASE("One long step ends where many short ones do, among filaments and on coarse cells") {
  const double star = GENERATE(3.3e4, 1e5);
  const double metals = GENERATE(0.1, 1.0, 3.0);
  Settings settings = metal_rich_sphere(star, 100, metals, metals);
  settings.grid.radial = GENERATE(12, 64);
  settings.grid.azimuthal = 4;
  settings.features = {Turbulence{.scale = settings.grid.radius, .filaments = Filaments{}}};
  CAPTURE(star, metals, settings.grid.radial);
  const EmissionMean at_once = emission_mean(solve(settings));
  settings.step = 0;
  const EmissionMean by_steps = emission_mean(solve(settings));
  CHECK(at_once.temperature == within(0.005, by_steps.temperature));
  CHECK(at_once.measure == within(0.04, by_steps.measure));
}

TEST_CASE("A cell that holds a whole ionised skin has that skin's temperature") {
  const double star = GENERATE(3.3e4, 4e4, 1e5);
  const double metals = GENERATE(0.1, 1.0, 3.0);
  Settings settings = metal_rich_sphere(star, 1e3, metals, 1);
  settings.photon_rate = 1e49;
  settings.features = {PowerLaw{.cavity = Cavity{3 * parsec}}};
  settings.grid = {3.1 * parsec, 31};
  const EmissionMean coarse = emission_mean(solve(settings));
  settings.grid.radial *= 200;
  CAPTURE(star, metals);
  CHECK(coarse.temperature == within(star < 5e4 ? 0.05 : 0.09, emission_mean(solve(settings)).temperature));
}

TEST_CASE("After the star dies metals cool the gas, as fast with automatic steps as with short ones") {
  Settings settings = metal_rich_sphere(4e4, 100, GENERATE(0.1, 0.3, 1.0));
  settings.grid.radial = 8;
  settings.step = 0;
  const double recombination = recombination_time(settings);
  settings.lifetime = 4 * recombination;
  Settings finely = settings;
  finely.step = recombination / 200;
  Settings clean = settings;
  clean.abundances = {};
  Simulation simulation(settings);
  Simulation reference(finely);
  const double lit = simulation.run_to(settings.lifetime).temperature(1, 0);
  for (const double wait : {0.1, 0.5, 2.0, 1e2, 1e4}) {
    CAPTURE(settings.abundances.oxygen, wait);
    const double time = settings.lifetime + wait * recombination;
    const Solution& solution = simulation.run_to(time);
    const double temperature = solution.temperature(1, 0);
    // At first recombination takes the slowest electrons, and helium's photons still bring heat.
    CHECK(temperature < (wait < 10 ? 1.1 : 0.5) * lit);
    CHECK(temperature > 5);
    CHECK(temperature < Simulation(clean).run_to(time).temperature(1, 0));
    if (wait < 10) CHECK(temperature == within(0.01, reference.run_to(time).temperature(1, 0)));
    CHECK(solution.state.ledger.energy.imbalance() < 1e-5);
  }
}

TEST_CASE("Metals leave gas of a fixed temperature exactly as it was") {
  Settings settings = lexington_hii40();
  const Solution clean = solve(settings);
  settings.abundances = solar_abundances(3);
  CHECK(same_gas(solve(settings), clean));
}

TEST_CASE("The automatic radius holds a nebula's front over the sliders' range, without dwarfing it") {
  const double star = GENERATE(2e4, 4e4, 1e5, 3e5);
  const double density = GENERATE(1e-2, 10.0, 1e4);
  const double metals = GENERATE(0.01, 1.0, 3.0);
  const double dust = GENERATE(0.0, 1.0, 3.0);
  CAPTURE(star, density, metals, dust);
  Settings settings = metal_rich_sphere(star, density, metals, dust);
  settings.grid.radial = 48;
  const double filled = front_pc(solve(settings)) * parsec / settings.grid.radius;
  CHECK(filled > 0.33);
  CHECK(filled < 0.97);
}
