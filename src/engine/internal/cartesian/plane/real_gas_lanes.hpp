// Real gas in the plane, a vector of cells at a time.
//
// A cell is taken through the step afresh whenever a heading's beams come to it, in their light and in what the
// other headings last brought. Every beam then loses the same share of each bin, but for the length of its
// path.
#pragma once

#include "../../kernels/real_gas/optics.hpp"
#include "plane_state.hpp"
#include "plane_sweep.hpp"

namespace ionfront {

/// Beams have two channels for each bin: the photons over the step, and their rate at its end.
inline std::size_t photons_channel(std::size_t bin) { return 2 * bin; }
inline std::size_t rate_channel(std::size_t bin) { return 2 * bin + 1; }

/// A SlabLight has the exposure in each channel, and then the light's weight over its path.
inline std::size_t values_in_slab_light(std::size_t bins) { return 2 * bins + 1; }

struct RealGasStep {
  const PlaneScene* scene;
  const PlaneState* from;
  PlaneState* to;
  PlaneStep times;
  Optics optics;  // for a path of one cell's width
  std::vector<BinEffects> effects;
  int sweep = 0;  // only the last one changes the gas
};

/// `cells` begins at a whole number of vectors. What the slab's beams bring to them is put in `brought`.
void light_real_gas(const RealGasStep& step, const LitSlab& slab, CellRange cells, SlabLight* brought,
                    Ledger& ledger);

/// Takes the cells that no light came to through the step.
void leave_real_gas_dark(const RealGasStep& step, std::size_t first, std::size_t end, Ledger& ledger);

}  // namespace ionfront
