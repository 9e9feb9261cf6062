// A document that has been checked, with the engine's settings that it comes to.
#pragma once

#include <memory>

#include "scenario/saved_state.hpp"

namespace ionfront {

struct Setup {
  /// Throws InputError if it cannot, or is too large for the screen.
  explicit Setup(Document given);

  Document document;
  std::shared_ptr<const Settings> settings;
  Record resolved;  // the scenario's values, with numbers for those left automatic
  bool is_changed;  // from its preset
};

/// The cells that a pass over the grid works through, counting the unused lanes of its last tile.
double padded_cells(const Settings& settings);

/// When the last star dies, s.
double lights_out(const Settings& settings);

/// A star counts at the very moment of its death, which is often the end of the run.
inline bool still_shines(const PlacedStar& star, double time) {
  return time >= star.birth && time <= (star.birth + star.lifetime) * (1 + 1e-9);
}
inline bool still_shines(const Settings& settings, double time) {
  return time <= settings.lifetime * (1 + 1e-9);
}

}  // namespace ionfront
