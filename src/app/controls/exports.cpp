#include "exports.hpp"

#include "controls.hpp"
#include "io/nebula/nebula_csv.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

std::string scenario_file(const Experiment& experiment) { return write_scenario(experiment.scenario()); }

std::string outline_file(const Experiment& experiment) {
  const Picture& picture = *experiment.run().picture();
  return with_scenario_column(picture.square ? square_slice_csv(picture) : outline_csv(picture.solution),
                              experiment.document());
}

std::string profile_file(const Experiment& experiment) {
  if (experiment.has_many_stars())
    return with_scenario_column(plane_profile_csv(experiment), experiment.document());
  const Solution& solution = experiment.run().picture()->solution;
  const int ray = experiment.probe_ray(solution.grid());
  return with_scenario_column(
      experiment.has_metals()
          ? csv_line(nebula_profile_header(*solution.settings, {})) + nebula_profile_rows(solution, ray, {})
          : csv_line(profile_header(*solution.settings)) + profile_lines(solution, ray),
      experiment.document());
}

std::string lines_file(const Experiment& experiment) {
  const Picture& picture = *experiment.run().picture();
  const Nebula nebula = picture.nebula ? *picture.nebula : nebula_of(picture.solution);
  return with_scenario_column(csv_line(spectrum_header()) + spectrum_rows(nebula, picture.solution.time),
                              experiment.document());
}

std::string series_file(const Experiment& experiment) {
  if (experiment.is_universe())
    return with_scenario_column(universe_history_csv(experiment), experiment.document());
  if (experiment.has_many_stars())
    return with_scenario_column(plane_history_csv(experiment), experiment.document());
  const auto with_dust = [&](std::vector<std::string> cells, const std::string& dust) {
    if (experiment.settings().dust > 0) cells.push_back(dust);
    return csv_line(cells);
  };
  std::string csv = with_dust(summary_header(), dust_column);
  for (const Moment& moment : experiment.run().series()->moments) {
    std::optional<Spread> front = moment.front;
    if (front && moment.front->outgrown) front = {front->min < front->max ? front->min : NAN, NAN, NAN};
    csv += with_dust(summary_cells(moment.time, front, moment.ledger), csv_number(moment.ledger.dust));
  }
  return with_scenario_column(csv, experiment.document());
}

}  // namespace

std::string export_name(const Experiment& experiment, std::string_view ending) {
  const std::string& preset = experiment.document().preset;
  return "ionfront" + (preset.empty() ? "" : "-" + preset) +
         (experiment.run().setup.is_changed ? "-changed" : "") + std::string(ending);
}

std::vector<TextExport> text_exports(const Experiment& experiment) {
  const bool is_square = geometry_of(experiment.settings()) != Geometry::polar;
  std::vector<TextExport> files{{"scenario", ".json", false, scenario_file}};
  if (!experiment.is_universe()) files.push_back({"profile", "-profile.csv", true, profile_file});
  files.push_back({is_square ? "totals" : "history", "-history.csv", true, series_file});
  files.push_back(
      {is_square ? "slice" : "outline", is_square ? "-slice.csv" : "-outline.csv", true, outline_file});
  if (experiment.has_metals()) files.push_back({"lines", "-lines.csv", true, lines_file});
  if (experiment.has_metals() || experiment.shows_telescope() ||
      describe_control(experiment, "view.profile_plot").value == "lines")
    files.push_back({"spectrum", "-spectrum.csv", true, probed_spectrum_csv});
  return files;
}

}  // namespace ionfront
