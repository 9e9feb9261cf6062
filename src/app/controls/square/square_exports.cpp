// The tables of a run on square cells.
#include "app/controls/exports.hpp"
#include "io/square/square_csv.hpp"

namespace ionfront {

std::string square_slice_csv(const Picture& picture) {
  return slice_csv(*picture.square, picture.image().request.plane->layer);
}

std::string plane_profile_csv(const Experiment& experiment) {
  return csv_line(profile_header(experiment.settings())) +
         profile_lines(*experiment.run().picture()->square, experiment.probe_in_plane());
}

std::string plane_history_csv(const Experiment& experiment) {
  const auto line = [](std::vector<std::string> cells, const std::vector<std::string>& ledger) {
    cells.insert(cells.end(), ledger.begin(), ledger.end());
    return csv_line(cells);
  };
  std::string csv = line({"time_s", "bubbles", "ionised_area_cm2"}, ledger_header());
  for (const Moment& moment : experiment.run().series()->moments) {
    const PlaneBubbles& bubbles = moment.bubbles;
    csv += line({csv_number(moment.time), std::to_string(bubbles.count),
                 bubbles.reach_edge ? "" : csv_number(bubbles.area)},
                ledger_cells(moment.ledger));
  }
  return csv;
}

}  // namespace ionfront
