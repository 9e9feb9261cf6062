// What a sweep reports of each run and time.
#pragma once

#include "scenario/square/any_run.hpp"

namespace ionfront {

/// Many stars and the universe add columns, which are empty in the rows of any other kind of run.
class SweepColumns {
 public:
  void allow_for(const Settings& settings);

  std::vector<std::string> header() const;

  /// The Thomson depth is last, and is left empty.
  std::vector<std::string> cells(AnySolution solution) const;

 private:
  bool has_stars_ = false;
  bool has_universe_ = false;
  bool has_dust_ = false;
};

}  // namespace ionfront
