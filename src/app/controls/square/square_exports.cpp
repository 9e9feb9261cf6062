// The tables of a run on square cells.
#include "app/controls/exports.hpp"
#include "io/square/square_csv.hpp"
#include "text/numbers.hpp"

namespace ionfront {

std::string square_slice_csv(const Picture& picture) {
  return slice_csv(*picture.square, picture.image().request.plane->layer);
}

std::string plane_profile_csv(const Experiment& experiment) {
  return csv_line(profile_header(experiment.settings())) +
         profile_lines(*experiment.run().picture()->square, experiment.probe_in_plane());
}

std::string plane_history_csv(const Experiment& experiment) {
  // The fronts' columns give way to what the plot shows.
  const auto with_bubbles = [](std::vector<std::string> cells, std::string count, std::string area) {
    cells.erase(cells.begin() + 1, cells.begin() + 4);
    cells.insert(cells.begin() + 1, {std::move(count), std::move(area)});
    return csv_line(cells);
  };
  std::string csv = with_bubbles(summary_header(), "bubbles", "ionised_area_cm2");
  for (const Moment& moment : experiment.run().series()->moments) {
    const PlaneBubbles& bubbles = moment.bubbles;
    csv += with_bubbles(summary_cells(moment.time, std::nullopt, moment.ledger), std::to_string(bubbles.count),
                        bubbles.reach_edge ? "" : plain_number(bubbles.area, 7));
  }
  return csv;
}

}  // namespace ionfront
