#include <algorithm>

#include "commands.hpp"
#include "format.hpp"
#include "memory_guard.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "readers/scenario_files.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/limits.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/value_list.hpp"
#include "sweep_columns.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

struct Variation {
  std::string key;
  const Parameter* parameter;
  std::vector<Value> values;
  const Unit* unit = nullptr;  // of its column: that of the first number given

  std::string header() const {
    return unit == nullptr || unit->symbol.empty() ? key : key + " [" + std::string(unit->symbol) + "]";
  }
  std::string cell(const Value& value) const {
    return value.is_number() ? plain_number(value.number / unit->size, 12) : value.text;
  }
};

/// FROM:TO:COUNT, with ":log" for equal ratios.
std::vector<Value> spaced_values(const Variation& axis, const std::vector<std::string>& parts,
                                 const std::string& given) {
  const auto refusal = [&] {
    return InputError("error.sweep_range", {{"key", axis.key}, {"value", quote(given)}});
  };
  const bool logarithmic = parts.size() == 4 && trim(parts[3]) == "log";
  if (parts.size() != 3 && !logarithmic) throw refusal();
  const Value from = parse_value(*axis.parameter, parts[0], axis.key);
  const Value to = parse_value(*axis.parameter, parts[1], axis.key);
  const Parameter counts{.kind = Kind::whole, .range = {2, limits::sweep_runs.most}};
  const auto count = static_cast<int>(parse_value(counts, parts[2], "--vary COUNT").number);
  if (!from.is_number() || !to.is_number() || (logarithmic && from.number * to.number <= 0)) throw refusal();

  std::vector<Value> values{from};
  for (int i = 1; i < count; ++i) {
    const double share = static_cast<double>(i) / (count - 1);
    double number = logarithmic ? from.number * std::pow(to.number / from.number, share)
                                : std::lerp(from.number, to.number, share);
    if (axis.parameter->kind == Kind::whole) number = std::round(number);
    values.push_back(parse_value(*axis.parameter, plain(number, axis.parameter->dimension), axis.key));
  }
  values.back().doubt = to.doubt;
  return values;
}

Variation read_axis(const Scenario& scenario, const std::string& range) {
  const auto [key, given] = split_assignment(range, "--vary");
  Variation axis{key, &find_parameter(scenario, key)};
  const std::vector<std::string> parts = split(given, ':');
  if (parts.size() > 1) {
    axis.values = spaced_values(axis, parts, given);
  } else {
    axis.values = parse_list(*axis.parameter, given, key);
  }
  const auto first = std::find_if(axis.values.begin(), axis.values.end(), std::mem_fn(&Value::is_number));
  if (first != axis.values.end()) {
    axis.unit = find_unit(axis.parameter->dimension, read_leading_number(first->text)->rest);
  }
  return axis;
}

struct Point {
  Settings settings;
  std::vector<std::string> cells;
  std::string description;
  Scenario scenario;
};

/// The last axis varies fastest.
Point point_at(Scenario scenario, const std::vector<Variation>& axes, std::size_t index, std::size_t count,
               FileReader& files) {
  Point point;
  for (const Variation& axis : axes) {
    count /= axis.values.size();
    const Value& value = axis.values[index / count % axis.values.size()];
    set_value(scenario, axis.key, value.text);
    point.cells.push_back(axis.cell(value));
    point.description += axis.key + "=" + value.text + ", ";
  }
  files.read(scenario);
  point.settings = resolve(scenario);
  point.scenario = std::move(scenario);
  return point;
}

Notes with_doubts(Notes notes, const std::vector<Variation>& axes, const Scenario& scenario) {
  const bool has_densities = std::any_of(scenario.features.begin(), scenario.features.end(),
                                         std::mem_fn(&FeatureSpec::holds_densities));
  for (const Variation& axis : axes) {
    if (has_densities && (axis.key == "medium.density" || axis.key == "medium.redshift"))
      notes.push_back(text("file.note.true_densities", {{"key", axis.key}}));
    for (const Value& value : axis.values) add_doubt(notes, axis.key, value);
  }
  return notes;
}

/// "medium.redshift=5: ", to begin a message.
std::string heading_of(const Point& point) {
  return point.description.substr(0, point.description.rfind(',')) + ": ";
}

}  // namespace

void sweep_command(const Request& request) {
  Scenario scenario = requested_scenario(request);
  std::vector<Variation> axes;
  std::vector<std::string> header;
  std::size_t count = 1;
  for (const std::string& range : request.ranges) {
    Variation axis = read_axis(scenario, range);
    if (std::any_of(axes.begin(), axes.end(), [&](const Variation& other) { return other.key == axis.key; })) {
      throw InputError("error.repeated_key", {{"name", "--vary"}, {"key", quote(axis.key)}});
    }
    limits::sweep_runs.check(static_cast<double>(count) * static_cast<double>(axis.values.size()), "--vary");
    count *= axis.values.size();
    header.push_back(axis.header());
    axes.push_back(std::move(axis));
  }

  FileReader files;
  const bool varies_reading = std::any_of(axes.begin(), axes.end(), [](const Variation& axis) {
    return axis.parameter->reads_file || axis.key.ends_with(".quantity") || axis.key.ends_with(".unit") ||
           axis.key.ends_with(".extent");
  });
  if (!varies_reading) files.read(scenario);

  // Every point is checked first, so that a bad one late in the sweep wastes no work.
  SweepColumns columns(requested_lines(request.lines, request.all_lines));
  Notes doubts;
  CommonWarnings warnings;
  MemoryGuard memory;
  for (std::size_t i = 0; i < count; ++i) {
    const Point point = point_at(scenario, axes, i, count, files);
    requested_report(request, point.settings, doubts);
    columns.allow_for(point.settings);
    warnings.add(point.scenario);
    memory.check(point.settings, memory_need(point.settings), heading_of(point));
  }
  Notes notes = files.notes();
  for (std::string& warning : warnings.notes()) notes.push_back(std::move(warning));
  warn_of_input(with_doubts(notes, axes, scenario));
  warn_of_input(doubts);
  warn_of_input(columns.doubts());
  for (std::string& name : columns.header()) header.push_back(std::move(name));

  Output output(request.output);
  const std::string_view format = format_of_name(request.output) == "tsv" ? "tsv" : "csv";
  warn_if_misnamed(request.output, format, "cli.misnamed.sweep");
  const ScenarioColumn signature = scenario_column(
      request, scenario.has_unread_files() ? point_at(scenario, axes, 0, count, files).scenario : scenario);
  output.write(divided_as(format, signature.added_to_header(csv_line(header))));
  Progress progress(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Point point = point_at(scenario, axes, i, count, files);
    memory.begin(point.settings, memory_need(point.settings), heading_of(point));
    const auto write = [&](const std::vector<std::string>& results) {
      std::vector<std::string> cells = point.cells;
      cells.insert(cells.end(), results.begin(), results.end());
      output.write_row(divided_as(format, signature.added_to_rows(csv_line(cells))));
    };
    const std::vector<double> times = requested_report(request, point.settings, doubts).times;
    // A universe's rows wait for its Thomson depth, which is their last cell.
    std::vector<std::vector<std::string>> rows(times.size());
    const auto take = [&](std::size_t place, AnySolution solution) {
      const auto nebula = nebula_in(solution, columns.has_light());
      print_warnings(solution, nebula.get(), point.description);
      rows[place] = columns.cells(solution, nebula.get());
      if (!point.settings.universe.enabled) write(rows[place]);
    };
    const auto history = run_through(point.settings, times, take, [&](double share) {
      output.end_if_unread();
      progress.show(share);
    });
    progress.end_run();
    if (!history) continue;
    for (std::vector<std::string>& row : rows) {
      if (history->thomson_depth) row.back() = csv_number(*history->thomson_depth);
      write(row);
    }
  }
  output.finish();
}

}  // namespace ionfront
