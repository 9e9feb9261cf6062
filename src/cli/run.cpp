#include <nlohmann/json.hpp>

#include "commands.hpp"
#include "fits.hpp"
#include "format.hpp"
#include "io/csv.hpp"
#include "memory_guard.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "readers/scenario_files.hpp"
#include "run_csv.hpp"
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
  warn_of_input(notes);
  const Settings settings = resolve(scenario);
  use_words_of(scenario.values);
  Notes doubts;
  const Report report = requested_report(request, settings, doubts);
  const Destinations to = destinations_of(request);
  const bool is_json = to.format == "json";
  const bool is_table = to.format == "table";
  const LineRequest lines = requested_lines(request.lines, request.all_lines);
  const FitsContents contents{report.slice, to.fits.empty() ? std::vector<NamedLine>{} : lines.to_map(settings),
                              report.azimuth};
  lines.check(settings);
  if (report.slice && !is_json && !is_table && (lines.all || (!lines.named.empty() && to.fits.empty())))
    throw InputError("error.lines_and_slice");
  for (std::string& doubt : lines.doubts(settings)) doubts.push_back(std::move(doubt));
  if (!contents.lines.empty() && settings.grid.polar == 1 && settings.grid.azimuthal > 1 &&
      !settings.features.empty())
    doubts.push_back(text("warning.flat_sky"));
  warn_of_input(doubts);
  notes.insert(notes.end(), doubts.begin(), doubts.end());

  MemoryGuard memory;
  MemoryNeed need = memory_need(settings, is_table ? Report{.slice = report.slice} : report,
                                is_json ? json_number_bytes : csv_number_bytes, "--at");
  need.least += contents.bytes(settings.grid);
  need.likely += contents.bytes(settings.grid);
  memory.check(settings, need, "");
  Output output(to.output);
  std::optional<PendingFile> fits;
  if (!to.fits.empty()) fits.emplace(to.fits);
  warn_if_misnamed(to.output, to.format, "cli.misnamed.run");
  warn_if_misnamed(to.fits, "fits", "cli.misnamed.run");

  Json result = result_json(scenario, settings, notes);
  memory.begin(settings, need, "");
  TextTable table(settings, report, lines);
  RunCsv csv(settings, report, lines);
  std::optional<CosmicHistory> history;
  const auto run = [&](const TakeSolution& add_to_fits) {
    Progress progress(1);
    const auto take = [&](std::size_t place, AnySolution solution) {
      const auto nebula = nebula_in(solution, lines.reports(settings));
      print_warnings(solution, nebula.get(), "");
      if (is_json) {
        add_snapshot(result, place, solution, report, nebula.get());
      } else if (is_table) {
        table.add(place, solution, nebula.get());
      } else {
        csv.add(place, solution, nebula.get());
      }
      if (add_to_fits) add_to_fits(place, solution);
    };
    history = run_through(settings, report.times, take, [&](double share) { progress.show(share); });
    progress.end_run();
    return history;
  };
  if (fits) {
    write_fits(*fits, result["scenario"].dump(-1, ' ', true), contents, run);
  } else {
    run({});
  }

  if (is_json) {
    if (history) add_history(result, *history);
    output.write(pretty_json(result));
  } else if (is_table) {
    output.write(table.finish(history));
  } else {
    const ScenarioColumn signature = scenario_column(request, scenario);
    const std::vector<std::string> pieces = csv.finish(history, request.times.empty());
    for (const std::string& rows : pieces) {
      const bool is_header = &rows == pieces.data();
      output.write(
          divided_as(to.format, is_header ? signature.added_to_header(rows) : signature.added_to_rows(rows)));
    }
  }
  output.finish();
}

}  // namespace ionfront
