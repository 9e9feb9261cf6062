// What a sweep reports of each run and time.
#pragma once

#include "line_request.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

/// Many stars and the universe add columns, which are empty in the rows of any other kind of run.
class SweepColumns {
 public:
  explicit SweepColumns(LineRequest request) : request_(std::move(request)) {}

  /// Throws InputError if lines were asked for, and the run has none.
  void allow_for(const Settings& settings);

  /// If any run gives its light then all do, so that a sweep of the metals may start from none.
  bool has_light() const { return !lines_.empty(); }

  /// Of lines that are dark in every run.
  Notes doubts() const { return request_.doubts(richest_); }

  std::vector<std::string> header() const;

  /// The Thomson depth is last, and is left empty.
  std::vector<std::string> cells(AnySolution solution, const Nebula* nebula) const;

 private:
  LineRequest request_;
  std::vector<NamedLine> lines_;
  Settings richest_;  // has the most of each element that any run has
  bool has_stars_ = false;
  bool has_universe_ = false;
  bool has_dust_ = false;
};

}  // namespace ionfront
