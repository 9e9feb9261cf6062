// A run on square cells at one moment, as a plain copyable value. SquareGrid::index() finds a cell.
#pragma once

#include <memory>
#include <vector>

#include "../model/fractions.hpp"
#include "../model/ledger.hpp"
#include "square_grid.hpp"

namespace ionfront {

struct SquareSolution {
  std::shared_ptr<const Settings> settings;
  SquareGrid grid;
  double time = 0;          // s
  double redshift = 0;      // at `time`
  double mean_density = 0;  // hydrogen nuclei per proper cm³, at `time`

  std::shared_ptr<const std::vector<float>> contrast;  // each cell's density over the mean
  std::vector<float> fractions;                        // hydrogen's, as pack_fractions() gives them

  // The plane alone has these.
  std::vector<float> photon_flux;      // /cm²/s, from all the stars, at `time`
  std::vector<float> ionisation_rate;  // of one hydrogen atom by that light, /s
  std::vector<float> he_ii;            // these two are empty without helium
  std::vector<float> he_iii;
  std::vector<float> temperature;  // K; empty unless it evolves

  /// A plane has no volume, so there each star's photons are shared out as its beams in the plane fare.
  Ledger ledger;

  float ionised_fraction(std::size_t cell) const { return unpack_ionised(fractions[cell]); }
  float neutral_fraction(std::size_t cell) const { return unpack_neutral(fractions[cell]); }
  double density(std::size_t cell) const { return mean_density * (*contrast)[cell]; }
};

}  // namespace ionfront
