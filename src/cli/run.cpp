#include <nlohmann/json.hpp>

#include "commands.hpp"
#include "engine/measure.hpp"
#include "engine/theory.hpp"
#include "fits.hpp"
#include "io/csv.hpp"
#include "progress.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/ledger_entries.hpp"
#include "scenario/result.hpp"
#include "scenario/vocabulary.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

using TextTable = std::vector<std::vector<std::string>>;

std::size_t letters(const std::string& cell) {
  return static_cast<std::size_t>(
      std::count_if(cell.begin(), cell.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

std::string aligned(const TextTable& rows) {
  std::vector<std::size_t> widths(rows[0].size());
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], letters(row[i]));
  }
  std::string out;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      out.append(widths[i] - letters(row[i]) + (i > 0 ? 2 : 0), ' ').append(row[i]);
    out += '\n';
  }
  return out;
}

std::string introduction(const Settings& settings) {
  const Grid& grid = settings.grid;
  return text("cli.introduction",
              {{"rate", readable(settings.photon_rate, Dimension::rate)},
               {"density", readable(settings.density, density_dimension(settings))},
               {"stromgren", readable(stromgren_radius(settings), Dimension::length, 5)},
               {"recombination", readable(recombination_time(settings), Dimension::time)},
               {"cells", std::to_string(grid.radial) + " × " + std::to_string(grid.azimuthal) + " × " +
                             std::to_string(grid.polar)},
               {"radius", readable(grid.radius, Dimension::length)}});
}

std::vector<std::string> table_header(const Grid& grid, int ray) {
  std::vector<std::string> header{
      text("cli.time"), text("cli.mean"), text("cli.min"), text("cli.max"),
      text("cli.ray", {{"azimuth", readable(grid.azimuth(ray), Dimension::angle)}})};
  for (const LedgerEntry& entry : ledger_entries()) header.push_back(text("ledger." + std::string(entry.name)));
  return header;
}

std::vector<std::string> table_row(const Solution& solution, int ray) {
  const auto radius = [](std::optional<double> value) {
    return value ? readable(*value, Dimension::length, 5, true) : text("readout.none");
  };
  std::vector<std::string> row{readable(solution.time, Dimension::time, 4)};
  const auto front = front_spread(solution);
  for (const auto member : {&Spread::mean, &Spread::min, &Spread::max}) {
    row.push_back(radius(front ? std::optional(*front.*member) : std::nullopt));
  }
  row.push_back(radius(front_radius(solution, ray)));
  const Ledger& ledger = solution.state.ledger;
  for (const LedgerEntry& entry : ledger_entries()) {
    const double share = share_of_use(ledger, entry);
    row.push_back(plain_number(std::round(1e4 * share) / 100, 4) + "%");
  }
  return row;
}

}  // namespace

std::string run_command(const Request& request) {
  const Scenario scenario = requested_scenario(request);
  const Notes doubts = warn_of_input(request, input_warnings(scenario));
  const Settings settings = resolve(scenario);
  use_words_of(scenario.values);
  const std::vector<double> times = requested_times(request, settings);
  const double azimuth = parse_azimuth(request.ray, "--ray");
  const int ray = settings.grid.nearest_ray(azimuth);

  Json result = result_json(scenario, settings, doubts);
  std::string csv = csv_line(profile_header(settings));
  TextTable table{table_header(settings.grid, ray)};
  const auto run = [&](const AddSnapshot& add_to_fits) {
    Simulation simulation(settings);
    Progress progress(times.size());
    for (const double time : times) {
      const Solution& solution = progress.solve(simulation, time);
      print_warnings(solution, "");
      if (request.format == "json") result["snapshots"].push_back(snapshot_json(solution, azimuth));
      if (request.format == "csv") csv += profile_lines(solution, ray);
      if (request.format == "table") table.push_back(table_row(solution, ray));
      if (add_to_fits) add_to_fits(solution);
    }
  };
  if (request.fits.empty()) {
    run({});
  } else {
    write_fits(request.fits, result["scenario"].dump(-1, ' ', true), run);
  }

  if (request.format == "json") return pretty_json(result);
  return request.format == "csv" ? signed_csv(csv, request, scenario)
                                 : introduction(settings) + "\n\n" + aligned(table);
}

}  // namespace ionfront
