#include "app/lessons/measures.hpp"
#include "engine/universe.hpp"

namespace ionfront {

Measurements universe_measurements(const Experiment& experiment) {
  const SquareSolution& solution = *experiment.run().picture()->square;
  return {{"time", solution.time}, {"share_neutral", 1 - mean_ionised_fraction(solution).volume}};
}

}  // namespace ionfront
