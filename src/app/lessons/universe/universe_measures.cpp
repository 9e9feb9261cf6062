#include "app/charts/universe/observations.hpp"
#include "app/lessons/measures.hpp"
#include "app/solving/universe/universe_solver.hpp"

namespace ionfront {

Measurements universe_measurements(const Experiment& experiment) {
  UniverseSolver& solver = universe_of(experiment.run());
  const CosmicRun& run = solver.finish_history();
  Measurements all;
  all["time"] = experiment.time();
  all["share_escaping"] = experiment.settings().universe.escape_fraction;
  all["share_neutral"] = 1 - solver.mean_ionised().volume;
  all["number_end_redshift"] = redshift_when(run.history(), reionised_volume).value_or(0);
  all["number_met"] = observations_met(run.history());
  all["number_thomson"] = run.thomson_depth().value_or(0);
  return all;
}

}  // namespace ionfront
