// A run with no window, by whichever solver takes its settings. The command line and the npm package share it.
#pragma once

#include <functional>
#include <variant>

#include "scenario/memory_need.hpp"
#include "square_result.hpp"

namespace ionfront {

/// What is to be reported.
struct Report {
  std::vector<double> times;  // s, in any order
  double azimuth = 0;
  bool slice = false;
};

/// With no `moments`, the end. Throws InputError for too many steps or too large a slice, and adds any doubts
/// to `notes`. Messages put `dashes` before "at", "ray" and "slice".
Report checked_report(const Settings& settings, const std::vector<Value>& moments, double azimuth, bool slice,
                      const std::string& dashes, Notes& notes);

/// Of the run, and of its results at `bytes_per_number`. `times_key` must outlive the answer.
MemoryNeed memory_need(const Settings& settings, const Report& report, double bytes_per_number,
                       std::string_view times_key);

using AnySolution = std::variant<const Solution*, const SquareSolution*>;

/// Takes the place of a time in the list, and its solution.
using TakeSolution = std::function<void(std::size_t, AnySolution)>;

/// Takes the share of the run that is done, between pieces of the work.
using Meanwhile = std::function<void(double)>;

/// A universe takes its times in rising order, and goes on until its Thomson depth is known.
std::optional<CosmicHistory> run_through(const Settings& settings, const std::vector<double>& times,
                                         const TakeSolution& take, const Meanwhile& meanwhile = {});

/// Puts a snapshot in its place among a result's. `nebula` is its light, if that has been found already.
void add_snapshot(Json& result, std::size_t place, AnySolution solution, const Report& report,
                  const Nebula* nebula = nullptr);

}  // namespace ionfront
