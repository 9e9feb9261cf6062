// A sharp front in even gas with dust (Petrosian, Silk and Field 1972). It sets the scales of a run, which are
// needed before the atomic data have been fetched, so it reads none.
#pragma once

#include <span>

#include "spectrum.hpp"

namespace ionfront {

/// The absorption of the Milky Way's dust for each hydrogen nucleus, to about a tenth, cm².
double rough_dust_absorption(double energy);

/// The one cross-section that would let as many of the photons through `column` nuclei /cm², cm².
double grey_dust_absorption(std::span<const PhotonSample> samples, double column);

/// The photons that reach the front are fewer, for each recombination within it, by this share: dust of that
/// `depth` from the centre to the front would have taken the rest anyway.
double recombinations_felt(double depth);

/// Over the radius without dust. `depth` is the dust's across that greater radius.
double dusty_radius_share(double depth);

}  // namespace ionfront
