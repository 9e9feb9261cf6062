// What --line and --all-lines ask of a nebula.
#pragma once

#include <memory>

#include "scenario/nebula/line_names.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

struct LineRequest {
  std::vector<NamedLine> named;
  bool all = false;

  /// Whether a run reports its light: with metals, or else if it was asked to.
  bool reports(const Settings& settings) const { return all || !named.empty() || settings.abundances.any(); }

  std::vector<NamedLine> to_list() const;
  std::vector<NamedLine> to_map(const Settings& settings) const;

  /// Throws InputError if lines were asked of a run that has none.
  void check(const Settings& settings) const;

  /// Of named lines whose elements the gas lacks.
  Notes doubts(const Settings& settings) const;
};

/// `names` may each list several, between commas.
LineRequest requested_lines(const std::vector<std::string>& names, bool all);

/// Null unless it is `wanted` and the run has one star in hydrogen.
std::unique_ptr<const Nebula> nebula_in(AnySolution solution, bool wanted);

}  // namespace ionfront
