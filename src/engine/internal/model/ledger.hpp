// The accounts of a run: where its photons and its heat went.
#pragma once

#include <algorithm>
#include <cmath>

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

  double dust = 0;  // absorbed by it

  Ledger& operator+=(const Ledger& other) {
    emitted += other.emitted;
    ionised += other.ionised;
    recombined += other.recombined;
    escaped += other.escaped;
    in_flight += other.in_flight;
    discarded += other.discarded;
    wasted += other.wasted;
    dust += other.dust;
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
    const double gap = supplied - (ionised + recombined + escaped + in_flight + discarded + wasted + dust);
    return scale > 0 ? std::abs(gap) / scale : 0;
  }
};

}  // namespace ionfront
