// A few lines that stand for a whole spectrum.
//
// The spectrum is cut into intervals, narrowest where the photons are and never across a threshold of helium,
// and each becomes the two lines of its own Gaussian quadrature. Being true lines, they heat thin and thick gas
// correctly alike, which no one mean cross-section and mean energy for an interval can do.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "../physics/atomic_rates.hpp"
#include "settings.hpp"

namespace ionfront {

/// The arrays are indexed by Absorber.
struct FrequencyBin {
  double energy = 0;                          // erg
  double share = 0;                           // of the source's photons
  std::array<double, 3> cross_section{};      // cm²
  std::array<double, 3> extra_ionisations{};  // for each photon absorbed, by Yield::paper_floor

  // These two are in cm², averaged over the photons that the bin stands for, and 0 in a run without them.
  double dust_cross_section = 0;  // for each hydrogen nucleus, with Settings::dust counted
  std::array<float, metal_ions.size()>
      metal_cross_sections{};    // some are negative, but not their sum in a beam
  std::size_t metal_stages = 0;  // how many of any metal's ions, from its least charged, it can ionise
};

using FrequencyBins = std::vector<FrequencyBin>;

/// By rising energy. The settings must have passed check().
FrequencyBins frequency_bins(const Settings& settings);

/// Gives the one or two `lines` that stand for `samples` their cross-sections of dust and metals.
void average_nebula_cross_sections(const Settings& settings, std::span<const PhotonSample> samples,
                                   std::span<FrequencyBin> lines);

}  // namespace ionfront
