// A run as text for people to read: its scales, and a row for each time.
#pragma once

#include <string>
#include <vector>

#include "line_request.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

/// The settings and the report must outlive it.
class TextTable {
 public:
  TextTable(const Settings& settings, const Report& report, const LineRequest& lines);

  void add(std::size_t place, AnySolution solution, const Nebula* nebula);
  std::string finish(const std::optional<CosmicHistory>& history) const;

 private:
  const Settings& settings_;
  const Report& report_;
  std::vector<std::vector<std::string>> rows_;  // the header first
  std::vector<std::string> sketches_;           // of the slices
  std::vector<NamedLine> lines_;
  std::vector<std::vector<std::string>> light_;  // a column of names, and one for each time
};

}  // namespace ionfront
