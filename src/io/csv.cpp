#include "csv.hpp"

#include "link.hpp"
#include "scenario/ledger_entries.hpp"
#include "scenario/output_columns.hpp"
#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::string escaped(std::string cell) {
  if (!cell.empty() && std::string_view("=+-@\t\r").find(cell[0]) != std::string_view::npos) {
    const auto leading = read_leading_number(cell);
    if (!leading || !leading->rest.empty()) cell.insert(0, "'");
  }
  if (cell.find_first_of(",\"\r\n") == std::string::npos) return cell;
  return "\"" + replace_all(std::move(cell), "\"", "\"\"") + "\"";
}

/// With no comma, quote or #, so that even a plain split reads it as one cell.
std::string scenario_header(const Document& document) {
  const bool changed = document.differs_from_preset();
  std::string header = "scenario=" + (document.preset.empty() ? "own" : document.preset);
  if (!changed && !document.preset.empty()) return header;
  if (changed) header += " changed";
  try {
    return header + " " + link_fragment({document}).substr(1);
  } catch (const InputError&) {
    return header;  // too big for a link
  }
}

/// FNV-1a, cut to the digits that a float holds.
std::string checksum(std::string_view bytes) {
  std::uint32_t hash = 2166136261;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 16777619;
  return std::to_string(hash % 10'000'000);
}

}  // namespace

ScenarioColumn::ScenarioColumn(const Document& document)
    : header(scenario_header(document)), cell(checksum(write_scenario(document.scenario))) {}

std::string ScenarioColumn::added_to_header(std::string_view line) const {
  return std::string(line.substr(0, line.find('\n'))) + "," + header + "\n";
}

std::string ScenarioColumn::added_to_rows(std::string_view lines) const {
  return replace_all(std::string(lines), "\n", "," + cell + "\n");
}

std::string with_scenario_column(std::string_view csv, const Document& document) {
  const ScenarioColumn column(document);
  return column.added_to_header(csv) + column.added_to_rows(csv.substr(csv.find('\n') + 1));
}

std::string csv_number(double value) { return std::isnan(value) ? "" : plain_number(value, 9); }

std::string csv_line(const std::vector<std::string>& cells) {
  std::vector<std::string> written;
  written.reserve(cells.size());
  for (const std::string& cell : cells) written.push_back(escaped(cell));
  return join(written, ",") + "\n";
}

std::vector<std::string> profile_header(const Settings& settings) {
  std::vector<std::string> header{"time_s", "azimuth_deg", "latitude_deg", "radius_cm"};
  for (const OutputColumn& column : output_columns(settings)) header.emplace_back(column.key);
  return header;
}

std::string profile_lines(const Settings& settings, const Profile& profile, const RayHeading& heading) {
  const std::string time = csv_number(heading.time);
  const std::string azimuth = csv_number(heading.azimuth);
  const std::string latitude = csv_number(heading.latitude);
  const std::vector<OutputColumn> columns = output_columns(settings);
  std::string lines;
  for (std::size_t i = 0; i < profile.radius.size(); ++i) {
    std::vector<std::string> cells{time, azimuth, latitude, csv_number(profile.radius[i])};
    for (const OutputColumn& column : columns) cells.push_back(csv_number((profile.*column.values)[i]));
    lines += csv_line(cells);
  }
  return lines;
}

std::string profile_lines(const Solution& solution, int ray) {
  const Grid& grid = solution.grid();
  return profile_lines(*solution.settings, ray_profile(solution, ray),
                       {solution.time, grid.azimuth(ray) / degree, grid.latitude(ray) / degree});
}

std::vector<std::string> ledger_header() {
  std::vector<std::string> header{"emitted_photons"};
  for (const LedgerEntry& entry : ledger_entries(false)) header.push_back(std::string(entry.name) + "_photons");
  for (const LedgerEntry& entry : ledger_extras()) header.push_back(std::string(entry.name) + "_ionisations");
  return header;
}

std::vector<std::string> ledger_cells(const Ledger& ledger) {
  std::vector<std::string> cells{csv_number(ledger.emitted)};
  for (const LedgerEntry& entry : ledger_entries(false)) cells.push_back(csv_number(ledger.*entry.photons));
  for (const LedgerEntry& entry : ledger_extras()) cells.push_back(csv_number(ledger.*entry.photons));
  return cells;
}

std::vector<std::string> summary_header() {
  std::vector<std::string> header{"time_s", "front_min_cm", "front_mean_cm", "front_max_cm"};
  for (std::string& name : ledger_header()) header.push_back(std::move(name));
  return header;
}

std::vector<std::string> summary_cells(double time, const std::optional<Spread>& front, const Ledger& ledger) {
  std::vector<std::string> cells{csv_number(time)};
  for (const auto member : {&Spread::min, &Spread::mean, &Spread::max})
    cells.push_back(front ? csv_number(*front.*member) : "");
  for (std::string& cell : ledger_cells(ledger)) cells.push_back(std::move(cell));
  return cells;
}

std::string outline_csv(const Solution& solution) {
  const Grid& grid = solution.grid();
  std::string csv = csv_line({"time_s", "azimuth_deg", "latitude_deg", "front_cm"});
  for (int ray = 0; ray < grid.rays(); ++ray) {
    const auto front = front_radius(solution, ray);
    csv += csv_line({csv_number(solution.time), csv_number(grid.azimuth(ray) / degree),
                     csv_number(grid.latitude(ray) / degree), front ? csv_number(*front) : ""});
  }
  return csv;
}

}  // namespace ionfront
