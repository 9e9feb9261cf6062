// What changes during a run, as a plain copyable value.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "adaptive/cell.hpp"
#include "field.hpp"

namespace ionfront {

/// Where the heat went, in erg. It is kept only while the temperature evolves.
struct EnergyBudget {
  double heated = 0;     // by photoelectrons
  double radiated = 0;   // by recombination, collisions and free–free emission, less what holds gas at 1 K
  double compton = 0;    // given to the CMB; negative if taken from it
  double expansion = 0;  // work done as the universe expands
  double stored = 0;     // the rise in thermal energy

  EnergyBudget& operator+=(const EnergyBudget& other) {
    heated += other.heated;
    radiated += other.radiated;
    compton += other.compton;
    expansion += other.expansion;
    stored += other.stored;
    return *this;
  }

  /// The gap between the heat given and that accounted for, relative to the largest entry.
  double imbalance() const {
    const double scale = std::max({heated, std::abs(radiated), std::abs(compton), expansion, std::abs(stored)});
    return scale > 0 ? std::abs(heated - (radiated + compton + expansion + stored)) / scale : 0;
  }
};

/// Where the photons went. Each entry is summed where it happens; none is found as the remainder.
struct Ledger {
  double emitted = 0;
  double ionised = 0;     // net: negative if gas that began ionised has recombined
  double recombined = 0;  // each undid one ionisation
  double escaped = 0;     // past the grid's edge
  double in_flight = 0;   // diffuse photons too
  double discarded = 0;   // by the paper scheme alone
  double wasted = 0;      // absorbed to no effect, in another medium whose yield is below 1

  // Ionisations that cost no photon from the source, and so stand beside `emitted`.
  double secondary = 0;    // beyond the first for each photon
  double collisional = 0;  // by thermal electrons
  double recycled = 0;     // of hydrogen, by helium's recombination photons

  double reemitted = 0;  // diffuse photons from recombinations to the ground state; also beside `emitted`

  // Helium's parts of `ionised` and `recombined`. He III counts as ionised twice.
  double helium_ionised = 0;
  double helium_recombined = 0;

  EnergyBudget energy;

  Ledger& operator+=(const Ledger& other) {
    emitted += other.emitted;
    ionised += other.ionised;
    recombined += other.recombined;
    escaped += other.escaped;
    in_flight += other.in_flight;
    discarded += other.discarded;
    wasted += other.wasted;
    secondary += other.secondary;
    collisional += other.collisional;
    recycled += other.recycled;
    reemitted += other.reemitted;
    helium_ionised += other.helium_ionised;
    helium_recombined += other.helium_recombined;
    energy += other.energy;
    return *this;
  }

  /// The relative gap between the photons emitted and those accounted for.
  double imbalance() const {
    const double supplied = emitted + secondary + collisional + recycled + reemitted;
    const double scale = std::max(supplied, recombined);
    const double gap = supplied - (ionised + recombined + escaped + in_flight + discarded + wasted);
    return scale > 0 ? std::abs(gap) / scale : 0;
  }
};

// A cell stores the smaller of its two fractions: the ionised fraction as it is, or the neutral fraction
// negated. One float then resolves both a trace of ions and a trace of atoms.
inline constexpr float least_neutral_fraction = 1e-30F;

inline float pack_fractions(double ionised, double neutral) {
  return ionised <= neutral ? static_cast<float>(ionised)
                            : -std::max(static_cast<float>(neutral), least_neutral_fraction);
}
inline float unpack_ionised(float packed) { return packed < 0 ? 1 + packed : packed; }
inline float unpack_neutral(float packed) { return packed < 0 ? -packed : 1 - packed; }

/// Moving gas. It is empty otherwise.
struct GasFlow {
  Field contrast;                     // empty in a Solution, whose own `contrast` it has become
  std::array<Field, 3> velocity;      // cm/s, along each Axis
  std::vector<double> ionising_rate;  // for each ray: net hydrogen ions made /s, were it the whole sphere
  std::vector<float> crossing_rate;   // for each tile: how fast signals cross its cells
  double outflow = 0;                 // hydrogen nuclei that have left the grid
};

/// Scattered and re-emitted light. It is empty without Settings::diffuse.
struct DiffuseLight {
  Field photons;     // not yet absorbed, for each nucleus that the cell would have at a contrast of 1
  Field flux;        // from all directions, per comoving cm² and s
  double delay = 0;  // over which the cells are given those photons, s
};

struct State {
  Field fractions;         // packed as above
  std::vector<int> reach;  // for each tile: every shell from here outwards is wholly neutral
  Ledger ledger;
  std::vector<double> paper_ionised;  // ray by ray; the paper scheme alone, which works in doubles

  // Empty without helium. All three are kept so that a trace of any is resolved.
  Field he_i;
  Field he_ii;
  Field he_iii;
  Field temperature;  // K; empty unless it evolves

  GasFlow flow;
  DiffuseLight diffuse;
  std::vector<RayCells> rays;  // with adaptive cells; in a Solution, the fields above hold their means

  float he_i_fraction(int shell, int ray) const { return he_i.empty() ? 1 : he_i.at(shell, ray); }
  float he_ii_fraction(int shell, int ray) const { return he_ii.empty() ? 0 : he_ii.at(shell, ray); }
  float he_iii_fraction(int shell, int ray) const { return he_iii.empty() ? 0 : he_iii.at(shell, ray); }
  float ionised_fraction(int shell, int ray) const { return unpack_ionised(fractions.at(shell, ray)); }
  float neutral_fraction(int shell, int ray) const { return unpack_neutral(fractions.at(shell, ray)); }
};

}  // namespace ionfront
