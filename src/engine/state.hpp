// What changes during a run, as a plain copyable value.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "field.hpp"

namespace ionfront {

/// Where the photons went. Each entry is summed where it happens; none is found as the remainder.
struct Ledger {
  double emitted = 0;
  double ionised = 0;     // net: negative if gas that began ionised has recombined
  double recombined = 0;  // each undid one ionisation
  double escaped = 0;     // past the grid's edge
  double in_flight = 0;
  double discarded = 0;  // by the paper scheme alone

  Ledger& operator+=(const Ledger& other) {
    emitted += other.emitted;
    ionised += other.ionised;
    recombined += other.recombined;
    escaped += other.escaped;
    in_flight += other.in_flight;
    discarded += other.discarded;
    return *this;
  }

  /// The relative gap between the photons emitted and those accounted for.
  double imbalance() const {
    const double scale = std::max(emitted, recombined);
    const double gap = emitted - (ionised + recombined + escaped + in_flight + discarded);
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

struct State {
  Field fractions;         // packed as above
  std::vector<int> reach;  // for each tile: every shell from here outwards is wholly neutral
  Ledger ledger;
  std::vector<double> paper_ionised;  // ray by ray; the paper scheme alone, which works in doubles

  float ionised_fraction(int shell, int ray) const { return unpack_ionised(fractions.at(shell, ray)); }
  float neutral_fraction(int shell, int ray) const { return unpack_neutral(fractions.at(shell, ray)); }
};

}  // namespace ionfront
