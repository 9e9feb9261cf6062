#include "any_run.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>

#include "scenario/input_warnings.hpp"
#include "scenario/limits.hpp"
#include "slice.hpp"

namespace ionfront {
namespace {

/// `from` and `to` are the shares of the whole run that this seek lies between.
template <typename AnySimulation>
void solve_part(AnySimulation& simulation, double time, double from, double to, const Meanwhile& meanwhile) {
  simulation.seek(time);
  do {
    if (meanwhile) meanwhile(std::lerp(from, to, simulation.progress()));
  } while (!simulation.work(std::size_t{1} << 20));
}

template <typename AnySimulation>
void run_in_given_order(AnySimulation simulation, const std::vector<double>& times, const TakeSolution& take,
                        const Meanwhile& meanwhile) {
  const double share = 1 / static_cast<double>(times.size());
  for (std::size_t i = 0; i < times.size(); ++i) {
    const double done = share * static_cast<double>(i);
    solve_part(simulation, times[i], done, done + share, meanwhile);
    take(i, &simulation.solution());
  }
}

CosmicHistory run_universe(const Settings& settings, const std::vector<double>& times, const TakeSolution& take,
                           const Meanwhile& meanwhile) {
  UniverseSimulation simulation(settings);
  simulation.limit_checkpoint_memory(0);  // it never goes back
  const std::span<const double> steps = simulation.step_times();
  const auto steps_by = [&](double time) {
    return static_cast<double>(std::upper_bound(steps.begin(), steps.end(), time) - steps.begin());
  };
  // Nobody knows yet when the work will end, so the bar expects the usual end, and slows down past it.
  const double usual_steps = steps_by(time_at_redshift(5.5));
  const auto share_by = [&](double time) {
    const double along = steps_by(time) / usual_steps;
    return along < 1 ? 0.95 * along : 1 - 0.05 / along;
  };
  double now = -1;
  const auto go_to = [&](double time) {
    solve_part(simulation, time, share_by(now), share_by(time), meanwhile);
    now = time;
  };

  std::vector<std::size_t> order(times.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return times[a] < times[b]; });
  for (const std::size_t place : order) {
    go_to(times[place]);
    take(place, &simulation.solution());
  }
  for (const double time : steps) {
    if (time > now && !simulation.thomson_depth()) go_to(time);
  }
  return {{simulation.history().begin(), simulation.history().end()}, simulation.thomson_depth()};
}

}  // namespace

Report checked_report(const Settings& settings, const std::vector<Value>& moments, double azimuth, bool slice,
                      const std::string& dashes, Notes& notes) {
  Report report{{}, azimuth, slice};
  for (const Value& moment : moments) {
    add_doubt(notes, dashes + "at", moment);
    check_steps(settings, report.times.emplace_back(moment.number), dashes + "at");
  }
  if (moments.empty()) report.times.push_back(settings.end_time);
  if (slice) limits::slice_side.check(slice_grid(settings).side, dashes + "slice");
  if (settings.universe.enabled && azimuth != 0)
    notes.push_back(text("warning.no_ray", {{"key", dashes + "ray"}}));
  return report;
}

MemoryNeed memory_need(const Settings& settings, const Report& report, double bytes_per_number,
                       std::string_view times_key) {
  MemoryNeed need = memory_need(settings, report.times.size(), bytes_per_number, times_key);
  if (!report.slice) return need;
  const auto cells = static_cast<double>(slice_grid(settings).cells());
  const auto columns = static_cast<double>(slice_columns(settings).size());
  // A line of CSV repeats the time and the place.
  const double numbers = bytes_per_number == csv_number_bytes ? columns + 2 : columns;
  const double held = cells * numbers * static_cast<double>(report.times.size()) * bytes_per_number;
  const double making = cells * columns * sizeof(double);
  need.least += making + held / 4;
  need.likely += making + held;
  need.results += held;
  need.slice_key = times_key.starts_with("--") ? "--slice" : "slice";
  return need;
}

std::optional<CosmicHistory> run_through(const Settings& settings, const std::vector<double>& times,
                                         const TakeSolution& take, const Meanwhile& meanwhile) {
  switch (geometry_of(settings)) {
    case Geometry::cube:
      return run_universe(settings, times, take, meanwhile);
    case Geometry::plane:
      run_in_given_order(PlaneSimulation(settings), times, take, meanwhile);
      break;
    case Geometry::polar:
      run_in_given_order(Simulation(settings), times, take, meanwhile);
  }
  return std::nullopt;
}

void add_snapshot(Json& result, std::size_t place, AnySolution solution, const Report& report,
                  const Nebula* nebula) {
  Json& snapshot = result["snapshots"][place];
  std::visit(
      [&](const auto* each) {
        snapshot = nebula != nullptr
                       ? snapshot_json(*std::get<const Solution*>(solution), report.azimuth, nebula)
                       : snapshot_json(*each, report.azimuth);
        if (report.slice) snapshot["slice"] = slice_json(slice_of(*each));
      },
      solution);
}

}  // namespace ionfront
