#include "exports.hpp"

#include "io/csv.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

std::string scenario_file(const Experiment& experiment) { return write_scenario(experiment.scenario()); }

std::string profile_file(const Experiment& experiment) {
  if (experiment.has_many_stars())
    return with_scenario_column(plane_profile_csv(experiment), experiment.document());
  const Solution& solution = experiment.run().picture()->solution;
  return with_scenario_column(csv_line(profile_header(*solution.settings)) +
                                  profile_lines(solution, experiment.probe_ray(solution.grid())),
                              experiment.document());
}

std::string series_file(const Experiment& experiment) {
  if (experiment.is_universe())
    return with_scenario_column(universe_history_csv(experiment), experiment.document());
  if (experiment.has_many_stars())
    return with_scenario_column(plane_history_csv(experiment), experiment.document());
  std::string csv = csv_line(summary_header());
  for (const Moment& moment : experiment.run().series()->moments) {
    std::optional<Spread> front = moment.front;
    if (front && moment.front->outgrown) front = {front->min < front->max ? front->min : NAN, NAN, NAN};
    csv += csv_line(summary_cells(moment.time, front, moment.ledger));
  }
  return with_scenario_column(csv, experiment.document());
}

std::string outline_file(const Experiment& experiment) {
  return with_scenario_column(outline_csv(experiment.run().picture()->solution), experiment.document());
}

}  // namespace

std::string export_name(const Experiment& experiment, std::string_view ending) {
  const std::string& preset = experiment.document().preset;
  return "ionfront" + (preset.empty() ? "" : "-" + preset) +
         (experiment.run().setup.is_changed ? "-changed" : "") + std::string(ending);
}

std::span<const TextExport> text_exports() {
  static constexpr auto table = std::to_array<TextExport>({{"scenario", ".json", false, scenario_file},
                                                           {"profile", "-profile.csv", true, profile_file},
                                                           {"history", "-history.csv", true, series_file},
                                                           {"outline", "-outline.csv", true, outline_file}});
  return table;
}

}  // namespace ionfront
