// What is happening now and why, in plain words from the run's own numbers.
#pragma once

#include "app/charts/trends.hpp"
#include "app/experiment/experiment.hpp"

namespace ionfront {

enum class Phase {
  unknown,  // the series has not got this far
  unlit,
  no_front,
  first_cell,  // holds the whole bubble
  began_ionised,
  outgrown,
  racing,
  speeding_up,
  slowing,    // as each shell holds more gas
  repairing,  // slowing as recombinations take their share
  stalled,
  shrinking,
  pushing,  // hot gas drives the front
  life_ends,
  last_light,
  fading,
  left_behind,  // by a dead source, in a medium that does not change back
};

Phase phase_of(const Picture& picture, const std::optional<Trends>& trends);

struct Caption {
  std::string now;
  std::string next;  // what will stop the bubble; or, once the run is over, something to try
  bool invites = false;
  std::string brief = now;  // without the comparison, for where there is little room

  bool operator==(const Caption&) const = default;
};

/// Of the picture on show. Empty if its series has not got that far.
std::optional<Trends> trends_of(const Experiment& experiment);

Caption caption_of(const Experiment& experiment);

/// What that comes to for other scenes. They are in stars/ and universe/.
Caption stars_caption(const Experiment& experiment, const Picture& picture);
Caption universe_caption(const Experiment& experiment, const Picture& picture);

/// In nebula/: for the telescope, given what the slice's would be.
Caption nebula_caption(const Experiment& experiment, const Caption& of_slice);

/// Also there: the key to its colours, in words; and what a slice of one of metal_ions shows.
std::string describe_colours(const Experiment& experiment, const Picture& picture);
std::string ion_sentence(const Experiment& experiment, std::size_t ion);

/// "550 km/s", or "60% of the speed of light".
std::string speed_in_words(double speed, const Settings& settings);

bool is_quasar(const Settings& settings);

}  // namespace ionfront
