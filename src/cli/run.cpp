#include <nlohmann/json.hpp>

#include "commands.hpp"
#include "fits.hpp"
#include "format.hpp"
#include "io/csv.hpp"
#include "memory_guard.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "readers/scenario_files.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/result.hpp"
#include "scenario/vocabulary.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"
#include "text_table.hpp"

namespace ionfront {
namespace {

struct Destinations {
  std::string format;
  std::string output;
  std::string fits;
};

/// What no flag says is taken from the output's name.
Destinations destinations_of(const Request& request) {
  if (!request.output.empty() && !request.fits.empty() && is_same_file(request.output, request.fits))
    throw InputError("error.same_file", {{"name", quote(request.output)}});
  if (!request.format.empty()) return {request.format, request.output, request.fits};
  const std::string named = format_of_name(request.output);
  if (named == "fits" && request.fits.empty() && !is_stream(request.output))
    return {"table", "", request.output};
  return {named == "csv" || named == "tsv" || named == "json" ? named : "table", request.output, request.fits};
}

}  // namespace

void run_command(const Request& request) {
  Scenario scenario = requested_scenario(request);
  Notes notes = read_files(scenario);
  for (std::string& warning : input_warnings(scenario)) notes.push_back(std::move(warning));
  const Notes doubts = warn_of_input(request, notes);
  const Settings settings = resolve(scenario);
  use_words_of(scenario.values);
  const std::vector<double> times = requested_times(request, settings);
  const double azimuth = parse_azimuth(request.ray, "--ray");
  const int ray = settings.grid.nearest_ray(azimuth);

  const Destinations to = destinations_of(request);
  const bool is_json = to.format == "json";
  const bool is_table = to.format == "table";
  MemoryGuard memory;
  const MemoryNeed need = memory_need(settings, is_table ? 0 : times.size(),
                                      is_json ? json_number_bytes : csv_number_bytes, "--at");
  memory.check(settings, need, "");
  Output output(to.output);
  std::optional<PendingFile> fits;
  if (!to.fits.empty()) fits.emplace(to.fits);
  warn_if_misnamed(to.output, to.format, "cli.misnamed.run");
  warn_if_misnamed(to.fits, "fits", "cli.misnamed.run");

  Json result = result_json(scenario, settings, doubts);
  std::vector<std::string> profiles;
  memory.begin(settings, need, "");
  TextTable table{table_header(settings.grid, ray)};
  const auto run = [&](const AddSnapshot& add_to_fits) {
    Simulation simulation(settings);
    Progress progress(times.size());
    for (const double time : times) {
      const Solution& solution = progress.solve(simulation, time);
      print_warnings(solution, "");
      if (is_json) {
        result["snapshots"].push_back(snapshot_json(solution, azimuth));
      } else if (is_table) {
        table.push_back(table_row(solution, ray));
      } else {
        profiles.push_back(profile_lines(solution, ray));
      }
      if (add_to_fits) add_to_fits(solution);
    }
  };
  if (fits) {
    write_fits(*fits, result["scenario"].dump(-1, ' ', true), run);
  } else {
    run({});
  }

  if (is_json || is_table) {
    output.write(is_json ? pretty_json(result) : table_text(settings, table));
  } else {
    const ScenarioColumn signature = scenario_column(request, scenario);
    output.write(divided_as(to.format, signature.added_to_header(csv_line(profile_header(settings)))));
    for (const std::string& lines : profiles)
      output.write(divided_as(to.format, signature.added_to_rows(lines)));
  }
  output.finish();
}

}  // namespace ionfront
