// Slices, and the results of many stars and of the universe, as CSV.
#pragma once

#include "io/csv.hpp"
#include "scenario/square/slice.hpp"
#include "scenario/square/square_result.hpp"

namespace ionfront {

/// A line for each cell of a slice, with x running fastest. Those beyond a polar grid are left out.
std::vector<std::string> slice_header(const Settings& settings);
std::string slice_lines(const Slice& slice);

/// Both together. Without `plane`, the universe's middle one.
std::string slice_csv(const SquareSolution& solution, std::optional<int> plane = std::nullopt);

/// As profile_header() names them.
std::string profile_lines(const SquareSolution& solution, const PlaneRay& ray);

/// What a moment of the universe has beside its time and its ledger.
std::vector<std::string> cosmic_header();
std::vector<std::string> cosmic_cells(const CosmicMoment& moment);

/// A header, and a line for each moment.
std::string history_csv(std::span<const CosmicMoment> moments, std::optional<double> thomson_depth);

}  // namespace ionfront
