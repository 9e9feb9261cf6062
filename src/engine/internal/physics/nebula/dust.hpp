// The Milky Way's dust, with R_V = 3.1. Cross-sections are in cm² for each hydrogen nucleus.
#pragma once

namespace ionfront {

inline constexpr double visual_wavelength = 5500;  // Å

/// Absorption and scattering together, which dim what is seen, at a wavelength in Å.
double dust_extinction(double wavelength);

/// For a photon energy in erg. Ionising light loses only this, since it is scattered mostly forwards.
double dust_absorption(double energy);

}  // namespace ionfront
