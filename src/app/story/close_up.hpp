// The gas at the probe, and where the light is going, as numbers and in words.
#pragma once

#include "app/charts/readouts.hpp"
#include "app/charts/trends.hpp"

namespace ionfront {

struct ProbedGas {
  double ionised = 0;
  // Events for each nucleus and second. One that would hardly happen in the whole run is 0.
  double splitting = 0;
  double reforming = 0;
  double light = 0;  // the share of the star's that gets this far
  bool on_front = false;
};

/// The probe's cell, or on the front a blend of the two cells beside it.
ProbedGas probed_gas(const Experiment& experiment, const Picture& picture);

/// That, for square cells. Of the universe it has only the ionised fraction.
ProbedGas probed_square_cells(const Experiment& experiment, const Picture& picture);

/// "At the front, half the atoms are split".
std::string probed_share_text(const ProbedGas& gas);

/// "20 atoms are split for each that re-forms."
std::string probed_events_text(const ProbedGas& gas);

/// The share of ions at the probe, how far out that is, and the value of any other field that is on show.
std::string probed_place_text(const Experiment& experiment, const Picture& picture);

struct LightPart {
  std::string_view name;  // "light.<name>" in the catalogue
  double share = 0;
  int whole_percent = 0;  // these add up to 100
  std::string shown;      // "4%"; or "< 1%" for the little that keeps a bubble growing
};

/// The three usual parts, and any other that matters.
std::vector<LightPart> light_parts(const LightUse& use);

}  // namespace ionfront
