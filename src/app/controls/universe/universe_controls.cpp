// What the universe's sliders mean, and its history as a file.
#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/solving/universe/universe_solver.hpp"
#include "io/square/square_csv.hpp"

namespace ionfront {

void add_universe_words(const Experiment& experiment, Control& control) {
  if (control.key != "universe.cells") return;
  const double width = square_grid_of(experiment.settings()).cell_width();
  control.shown += "³";
  control.caption = text("caption.cell", {{"size", readable(width, Dimension::length)}});
}

std::string universe_history_csv(const Experiment& experiment) {
  const UniverseSimulation& simulation = *universe_of(experiment.run()).simulation();
  return history_csv(simulation.history(), simulation.thomson_depth());
}

}  // namespace ionfront
