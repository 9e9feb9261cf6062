// What can be known without a run.
//
// This header gives stars' luminosities and spectra, the universe's density and age, the 21-cm signal, how far
// light has got, and recombination_time().
//
// The functions below are textbook results for a front of no thickness (Strömgren 1939), which set the scales
// of a run. They allow for helium, dust and the paper's yield, and take gas whose temperature evolves to be at
// 1e4 K. They hold for other media too, where a time and a radius are infinite if nothing changes back.
#pragma once

#include "internal/model/light_travel.hpp"
#include "internal/physics/atomic_rates.hpp"
#include "internal/physics/cosmology.hpp"
#include "internal/physics/stars.hpp"
#include "internal/physics/twenty_one_cm.hpp"
#include "settings.hpp"

namespace ionfront {

/// Where recombinations use up all the photons in the gas without its features at the start, cm.
double stromgren_radius(const Settings& settings);

/// The front at `time` in the gas without its features, comoving cm. It stays where it was once the source
/// dies, and takes the gas to be still.
double sharp_front_radius(const Settings& settings, double time);

/// A round grid radius that holds the front, or every star's, until the end time, cm. It ignores the settings'
/// own grid size, and also strokes, so that drawing never changes the grid under the user's finger.
double automatic_radius(const Settings& settings);

}  // namespace ionfront
