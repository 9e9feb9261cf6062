// A run as CSV: its rays, its slices, its spectral lines, or a universe's moments.
#pragma once

#include "line_request.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

/// What it is made from must outlive it.
class RunCsv {
 public:
  RunCsv(const Settings& settings, const Report& report, const LineRequest& spectral);

  void add(std::size_t place, AnySolution solution, const Nebula* nebula);

  /// The header, and then pieces of whole lines. With `every_step`, a universe gives its history.
  std::vector<std::string> finish(const std::optional<CosmicHistory>& history, bool every_step);

 private:
  const Settings& settings_;
  const Report& report_;
  const LineRequest& spectral_;
  std::vector<std::string> lines_;
  std::vector<CosmicMoment> moments_;
};

}  // namespace ionfront
