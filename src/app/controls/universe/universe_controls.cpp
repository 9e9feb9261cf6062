// What the universe's sliders mean, and its history as a file.
#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/solving/universe/universe_solver.hpp"
#include "io/square/square_csv.hpp"
#include "text/numbers.hpp"

namespace ionfront {

void add_universe_words(const Experiment& experiment, Control& control) {
  const Universe& universe = experiment.settings().universe;
  if (control.key == "universe.escape_fraction") {
    control.caption = text("caption.escape", {{"share", percent(universe.escape_fraction, 3)}});
  } else if (control.key == "universe.galaxies") {
    control.caption = text("caption.galaxies");
  } else if (control.key == "universe.cells") {
    control.shown += "³";
    control.caption =
        text("caption.cosmic_cell", {{"size", readable(universe.size / universe.cells, Dimension::length, 2)}});
  }
}

std::string universe_history_csv(const Experiment& experiment) {
  const CosmicRun& run = universe_of(experiment.run()).finish_history();
  return history_csv(run.history(), run.thomson_depth());
}

}  // namespace ionfront
