// What telescopes have measured of reionisation, and how a run's history compares.
#pragma once

#include <string>

#include "engine/universe.hpp"
#include "scenario/parameter.hpp"
#include "scenario/square/square_warnings.hpp"

namespace ionfront {

/// Of the neutral fraction by volume.
struct Observation {
  enum class Kind { measured, upper_limit, lower_limit };
  enum class Light { quasars, galaxies };  // in which the neutral gas was seen

  std::string_view authors;
  Light light;
  Range redshifts;
  double neutral;
  double above = 0;  // one standard error, each way
  double below = 0;
  Kind kind = Kind::measured;

  double redshift() const { return (redshifts.min + redshifts.max) / 2; }
  Range allowed() const;

  /// "0.59 +0.11 −0.15", or "over 0.76"; and "7.54", or "9 to 13".
  std::string value_text() const;
  std::string redshift_text() const;
};

std::span<const Observation> observations();

// Planck Collaboration 2020, A&A 641, A6.
inline constexpr double planck_depth = 0.0544;
inline constexpr double planck_depth_error = 0.0073;

/// "agrees", "bit_high", "high", "bit_low" or "low": within one, two or more of Planck's errors.
std::string_view depth_verdict(double thomson_depth);

// A history is straight between its moments, and holds its last value after them.

double neutral_at(std::span<const CosmicMoment> history, double redshift);

/// Empty if the ionised share of the volume never gets so far.
std::optional<double> redshift_when(std::span<const CosmicMoment> history, double ionised);

/// Whether the history passes through its error bar, or keeps to its limit.
bool meets(std::span<const CosmicMoment> history, const Observation& observation);
int observations_met(std::span<const CosmicMoment> history);

}  // namespace ionfront
