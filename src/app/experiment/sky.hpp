// How one star's gas is seen: from where, along which line the probe looks, and how much is cut away.
//
// The stage shows the plane of the sky, which passes through the star. A Point in it, such as
// Experiment::probe_place(), is in cm along the Orientation's right and up.
#pragma once

#include "app/picture/polar/surface.hpp"
#include "engine/nebula.hpp"
#include "experiment.hpp"

namespace ionfront {

/// It is square to the slice.
Orientation sky_orientation(const Experiment& experiment);

/// Through the probe, and through all of the gas, even if some is cut away.
SightLine probed_sight_line(const Experiment& experiment, const Picture& picture);

/// What view.cutaway comes to. Each runs from 0 to 1, and both are 1 outside the telescope.
struct Cutaway {
  double cut = 0;    // how much of the gas in front of the star has gone
  double slice = 0;  // how far the slice has faded in
};
Cutaway cutaway_of(const Experiment& experiment);

/// Whether the stage, the key and the labels are more the telescope's than the slice's.
inline bool shows_photograph(const Experiment& experiment) { return cutaway_of(experiment).slice < 0.5; }

}  // namespace ionfront
