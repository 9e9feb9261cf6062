// Results as CSV. Every header ends with its unit.
#pragma once

#include <string>
#include <vector>

#include "engine/measure.hpp"
#include "scenario/saved_state.hpp"

namespace ionfront {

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

/// A line for each cell of a ray.
std::vector<std::string> profile_header(const Settings& settings);
std::string profile_lines(const Solution& solution, int ray);

/// The fronts and the ledger of a solution, on one line.
std::vector<std::string> summary_header();
std::vector<std::string> summary_cells(double time, const std::optional<Spread>& front, const Ledger& ledger);

/// A header, and a line for the front on each ray.
std::string outline_csv(const Solution& solution);

}  // namespace ionfront
