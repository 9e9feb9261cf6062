// One step of a periodic cube of hydrogen, and the state that it leads to. Nothing here knows of cosmology.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "../../model/ledger.hpp"

namespace ionfront {

/// It shines from its cell's centre.
struct CubeSource {
  std::array<int, 3> cell;
  double photons;  // in the step
};

/// The gas is described by a cell of the mean density.
struct CubeStep {
  double duration = 0;       // s
  double atoms = 0;          // hydrogen nuclei
  double depth = 0;          // optical depth across it when neutral
  double recombination = 0;  // αn × the duration

  std::vector<CubeSource> sources;
  double even_photons = 0;  // given out evenly through the cube

  /// In proportion to the exposure that the step's light would give clear gas.
  double light() const {
    double photons = even_photons;
    for (const CubeSource& source : sources) photons += source.photons;
    return photons * depth / atoms;
  }
};

struct MeanIonised {
  double volume = 0;
  double mass = 0;
};

/// Floats that are not cleared first, since clearing a large cube could not pause.
using RawFloats = std::unique_ptr<float[]>;
inline RawFloats raw_floats(std::size_t count) { return RawFloats(new float[count]); }

struct CubeState {
  RawFloats fractions;  // as pack_fractions() gives them; null if all the gas is neutral
  RawFloats exposure;   // in the last step; null before the first
  double last_duration = 1;
  double last_light = 0;
  int steps = 0;
  Ledger ledger;

  // These two go with the fractions that are shown, which are a little smoother than those kept.
  MeanIonised shown_mean;
  Ledger shown_ledger;
};

}  // namespace ionfront
