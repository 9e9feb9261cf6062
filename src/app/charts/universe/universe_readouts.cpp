// The universe in numbers and in words.
#include "app/charts/readouts.hpp"
#include "engine/universe.hpp"
#include "text/numbers.hpp"

namespace ionfront {

std::vector<Readout> universe_readouts(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  if (picture == nullptr) return {};
  return {readout("neutral_volume", percent(1 - mean_ionised_fraction(*picture->square).volume))};
}

std::string universe_clock_text(const Experiment& experiment) {
  return "z = " + readable_number(redshift_at_time(experiment.time()), 3, true);
}

std::string universe_settings_text(const Experiment& experiment) {
  return universe_clock_text(experiment) + " · Ionfront";
}

std::string describe_universe(const Experiment& /*experiment*/, const Picture& picture) {
  return text("describe.universe", {{"ionised", percent(mean_ionised_fraction(*picture.square).volume)}});
}

}  // namespace ionfront
