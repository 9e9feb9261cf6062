// A nebula's lines and ions as CSV.
#pragma once

#include "io/csv.hpp"
#include "scenario/nebula/line_names.hpp"

namespace ionfront {

/// A row for each spectral line.
std::vector<std::string> spectrum_header();
std::string spectrum_rows(const Nebula& nebula, double time);

/// A nebula on one row.
std::vector<std::string> nebula_header(std::span<const NamedLine> lines);
std::vector<std::string> nebula_cells(const Nebula& nebula, std::span<const NamedLine> lines);

/// As profile_header() and profile_lines(), and then the ions of each metal that the gas has, and the power of
/// each of `lines`. Adaptive cells repeat those of the base grid's cell that they lie in.
std::vector<std::string> nebula_profile_header(const Settings& settings, std::span<const NamedLine> lines);
std::string nebula_profile_rows(const Solution& solution, int ray, std::span<const NamedLine> lines);

}  // namespace ionfront
