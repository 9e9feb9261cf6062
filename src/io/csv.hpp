// Results as CSV. Every header ends with its unit.
#pragma once

#include <string>
#include <vector>

#include "engine/measure.hpp"
#include "scenario/saved_state.hpp"

namespace ionfront {

/// Empty for NaN.
std::string csv_number(double value);

/// One line, quoted where needed. A cell that a spreadsheet would run as a formula is kept as text.
std::string csv_line(const std::vector<std::string>& cells);

/// A last column, whose header names the scenario and whose cells are its checksum. A comment line or a cell of
/// text would each break some readers.
struct ScenarioColumn {
  explicit ScenarioColumn(const Document& document);

  std::string added_to_header(std::string_view line) const;
  std::string added_to_rows(std::string_view lines) const;

  std::string header;
  std::string cell;
};

std::string with_scenario_column(std::string_view csv, const Document& document);

struct RayHeading {
  double time = 0;     // s
  double azimuth = 0;  // degrees
  double latitude = 0;
};

/// A line for each cell of a ray.
std::vector<std::string> profile_header(const Settings& settings);
std::string profile_lines(const Solution& solution, int ray);
std::string profile_lines(const Settings& settings, const Profile& profile, const RayHeading& heading);

/// Without dust's column, which came later, and so goes after a table's others if the gas has any.
inline constexpr const char* dust_column = "dust_photons";
std::vector<std::string> ledger_header();
std::vector<std::string> ledger_cells(const Ledger& ledger);

/// The fronts and the ledger of a solution, on one line.
std::vector<std::string> summary_header();
std::vector<std::string> summary_cells(double time, const std::optional<Spread>& front, const Ledger& ledger);

/// A header, and a line for the front on each ray.
std::string outline_csv(const Solution& solution);

}  // namespace ionfront
