// The universe's caption and labels.
#include "app/charts/readouts.hpp"
#include "app/story/labels.hpp"

namespace ionfront {

Caption universe_caption(const Experiment& experiment, const Picture& picture) {
  return {describe_universe(experiment, picture)};
}

void add_universe_labels(const Experiment& /*experiment*/, const Picture& /*picture*/, Point centre,
                         Point corner, std::vector<Label>& labels) {
  labels.push_back(area_label("neutral", is_neutral, 205 * degree, centre, corner));
}

}  // namespace ionfront
