// Everything that defines a run. The defaults are Steele and Wu's star at redshift 5.
#pragma once

#include <limits>
#include <vector>

#include "../gas/features.hpp"
#include "../physics/metals.hpp"
#include "../physics/spectrum.hpp"
#include "grid.hpp"
#include "sources.hpp"

namespace ionfront {

enum class Scheme { conservative, paper };

/// How many atoms one absorbed photon ionises.
enum class Yield {
  single,
  paper_floor,          // floor(photon energy / ionisation energy)
  secondary_electrons,  // one, and those that its fast electron goes on to ionise
};

enum class TemperatureMode {
  fixed,
  two_phase,  // ionised gas is at ionised_phase_temperature, and neutral gas at Settings::temperature
  evolving,   // heating against cooling, with collisional ionisation
};

inline constexpr double ionised_phase_temperature = 1e4;  // K
inline constexpr double least_temperature = 1;            // K; the rates are tabulated between these two
inline constexpr double greatest_temperature = 1e9;
inline constexpr double greatest_albedo = 0.99;
inline constexpr int most_frequency_bins = 1024;

/// An absorber with two states, in place of hydrogen. It keeps photon_rate, cross_section and density.
struct OtherMedium {
  bool enabled = false;
  double speed = light_speed;  // of the quanta, cm/s; it counts if finite_light_speed is set
  double yield = 1;            // absorbers converted for each quantum absorbed
  int reversal_order = 1;      // 1 or 2
  double reversal_rate = 0;    // /s at first order; cm³/s at second, or cm²/s in a plane

  bool operator==(const OtherMedium&) const = default;
};

struct Settings {
  double photon_rate = 2.4e51 / 13.6;                         // ionising photons /s
  double lifetime = std::numeric_limits<double>::infinity();  // s
  double cross_section = 6.3e-18;                             // cm², of hydrogen for a line at 13.6 eV

  double density = 1.08e-3;                    // hydrogen nuclei /cm³, before features
  double initial_ionised_fraction = 0;         // 0 to 1
  double recombination_coefficient = 2.6e-13;  // cm³/s
  std::vector<Feature> features;               // each multiplies the density

  Grid grid;
  double end_time = 2.7 * megayear;  // s; sets automatic steps, and a run may go past it
  double step = 0;                   // s; 0 lets the scheme choose
  Scheme scheme = Scheme::conservative;
  bool finite_light_speed = true;

  Spectrum spectrum;       // a line at 13.6 eV
  int frequency_bins = 0;  // at most this many stand for a spectrum; 0 chooses by its width
  Yield yield = Yield::single;

  double helium = 0;         // nuclei per hydrogen nucleus; it starts singly ionised as far as hydrogen is
  double temperature = 1e4;  // K, at the start
  TemperatureMode temperature_mode = TemperatureMode::fixed;
  bool recombination_follows_temperature = false;  // otherwise recombination_coefficient overrides the law

  double redshift = 5;              // at the start; sets the CMB and the Hubble rate, but not the density
  bool expansion = false;           // lengths are then comoving, and equal to proper lengths at the start
  double lyman_alpha_coupling = 0;  // x_α, which ties the 21-cm spin temperature to the gas when well over 1

  bool gas_motion = false;  // pressure moves the gas
  bool diffuse = false;     // recombination photons travel, and are not absorbed on the spot
  double albedo = 0;        // with `diffuse`: the share of the light stopped by the gas that is scattered
  OtherMedium medium;

  /// These replace the one source, on a square of half-side grid.radius with 2 × grid.radial cells a side.
  std::vector<PlacedStar> stars;
  Universe universe;  // if it is enabled, only end_time and step count beside it

  Abundances abundances;  // their ions take no photons. They give lines, and cool gas whose temperature evolves
  double dust = 0;        // for each hydrogen nucleus, against the Milky Way's

  bool operator==(const Settings&) const = default;
};

inline Geometry geometry_of(const Settings& settings) {
  return settings.universe.enabled ? Geometry::cube
         : settings.stars.empty()  ? Geometry::polar
                                   : Geometry::plane;
}

/// Whether the run is hydrogen alone, in a line, with one ionisation a photon and rates that never change.
bool is_plain_hydrogen(const Settings& settings);

/// Of the light, or of another medium's quanta, cm/s.
inline double signal_speed(const Settings& settings) {
  return settings.medium.enabled ? settings.medium.speed : light_speed;
}

/// Whether each converted absorber changes back by itself, whatever the density.
inline bool reverts_at_first_order(const Settings& settings) {
  return settings.medium.enabled && settings.medium.reversal_order == 1;
}

/// Another medium's, and 1 for hydrogen.
inline double medium_yield(const Settings& settings) {
  return settings.medium.enabled ? settings.medium.yield : 1;
}

/// Whether cells act on their neighbours, which takes many short steps.
inline bool couples_cells(const Settings& settings) { return settings.gas_motion || settings.diffuse; }

/// Hydrogen's cross-section for a line spectrum, cm².
double line_cross_section(const Settings& settings);

/// The temperature that sets the rates, K. Where it evolves this is only a typical value.
double ionised_gas_temperature(const Settings& settings);

/// Hydrogen's recombination coefficient in gas at that temperature, or at the one given, cm³/s.
/// For another medium, it is whatever gives the rate of reversal when multiplied by Settings::density.
double hydrogen_recombination(const Settings& settings);
double hydrogen_recombination(const Settings& settings, double temperature);

/// 1/(αn) in the gas without its features at the start, s.
double recombination_time(const Settings& settings);

}  // namespace ionfront
