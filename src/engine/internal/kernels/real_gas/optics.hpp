// What a step comes to for gas of contrast 1 in one cell, in the kernel's units.
#pragma once

#include <algorithm>

#include "../../model/diffuse_light.hpp"
#include "../../model/step_clock.hpp"
#include "tables.hpp"

namespace ionfront {

// Squares of rates must fit in a float.
inline constexpr float greatest_rate = 1e17F;

struct Optics {
  double cross_section;  // the unit one, comoving cm²
  double column;         // nuclei /cm², raised to count scattering as well as absorption
  double photons;        // that the source sends out, times another medium's yield
  float density_time;    // these four as in Interval
  float compton;
  float stretch;
  float cmb_temperature;
  float density = 0;  // hydrogen nuclei per proper cm³

  struct Passage {
    float depth;  // these two as in Light
    float exposure;
  };

  /// A cell so close that its rates would overflow is given a smaller cross-section, which loses no photon.
  Passage through(double area) const {
    const double flux = photons / area;
    const double greatest = 0.1 * greatest_rate;
    const double used = cross_section * flux > greatest ? greatest / flux : cross_section;
    return {static_cast<float>(used * column), static_cast<float>(used * flux)};
  }
};

/// `path` is the light's through the cell, in comoving cm.
inline Optics optics_along(double path, const Settings& settings, const LocalStep& local, double photons) {
  const double scale = local.scale_factor;
  const double cmb = cmb_temperature((1 + settings.redshift) / scale - 1);
  // Another medium's rate may be beyond a float's range, so it is counted here and the kernel's is 1.
  const double rate = settings.medium.enabled ? hydrogen_recombination(settings) : 1;
  const double density_time = rate * settings.density * local.duration / (scale * scale * scale);
  const double compton = compton_coefficient / boltzmann * cmb * cmb * cmb * cmb * local.duration;
  return {unit_cross_section(settings) / (scale * scale),
          settings.density * path / (1 - albedo_of(settings)),
          photons * medium_yield(settings),
          static_cast<float>(std::min(density_time, 1e24)),
          static_cast<float>(compton),
          static_cast<float>(local.stretch),
          static_cast<float>(cmb),
          static_cast<float>(std::min(settings.density / (scale * scale * scale), 1e30))};
}

}  // namespace ionfront
