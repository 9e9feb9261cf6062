#include "scenario_json.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "input_warnings.hpp"
#include "limits.hpp"
#include "preset_files.hpp"
#include "star_choice.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::string_view features_key = "medium.features";
constexpr std::string_view stars_key = "stars";
constexpr std::string_view spectrum_table_key = "source.spectrum.table";
constexpr std::string_view spectrum_file_key = "source.spectrum.file";

bool holds_data(std::string_view key) {
  return key == features_key || key == stars_key || key == spectrum_table_key || key == spectrum_file_key;
}

[[noreturn]] void refuse(std::string_view key, const Json& value, std::string_view allowed) {
  throw InputError(
      "error.value",
      {{"key", std::string(key)}, {"value", quote(value_text(value))}, {"allowed", text(allowed)}});
}

bool is_section(const std::string& key) {
  const Table table = scenario_table();
  return std::any_of(table.begin(), table.end(),
                     [&](const Parameter& row) { return row.key.starts_with(key + "."); });
}

[[noreturn]] void refuse_scenario_key(const std::string& key) {
  std::vector<std::string> known{std::string(features_key), std::string(spectrum_table_key),
                                 std::string(spectrum_file_key), std::string(stars_key), "version"};
  for (const Parameter& row : scenario_table()) {
    known.emplace_back(row.key);
    const std::string section(row.key.substr(0, row.key.rfind('.')));
    if (std::find(known.begin(), known.end(), section) == known.end()) known.push_back(section);
  }
  refuse_key("", key, known);
}

FeatureSpec read_feature(const Json& object, const std::string& key, const FileLoader& load_file) {
  if (!object.is_object()) refuse(key, object, "allowed.object");
  const std::string prefix = key + ".";
  FeatureSpec feature(value_text(object.value("type", Json(""))), prefix);
  const std::string data_key(feature.type->data_key);
  for (const auto& [name, value] : object.items()) {
    if (name == "type") continue;
    if (!data_key.empty() && name == data_key) {
      feature.set_rows(read_rows(value, prefix + name), prefix + name);
    } else if (name == "file" && feature.type->takes_file()) {
      if (!load_file || object.contains(data_key)) throw InputError("error.map_file", {{"key", prefix + name}});
      feature.file = load_file(value_text(value));
    } else {
      feature.values.set(name, value_text(value));
    }
  }
  if (!data_key.empty() && feature.rows->count() == 0 && !feature.file) feature.set_rows({}, prefix + data_key);
  return feature;
}

using Leaves = std::map<std::string, const Json*>;

void gather(const Json& value, const std::string& key, const Record& record, Leaves& leaves) {
  if (key.empty() || is_section(key)) {
    if (!value.is_object()) refuse(key, value, "allowed.object");
    for (auto item = value.begin(); item != value.end(); ++item) {
      if (item.key().empty()) refuse_scenario_key("");
      if (key.empty() && (item.key() == "version" || item.key() == "$schema")) continue;
      gather(*item, key.empty() ? item.key() : key + "." + item.key(), record, leaves);
    }
  } else if (!holds_data(key) && !record.has(key)) {
    refuse_scenario_key(key);
  } else if (!leaves.emplace(key, &value).second) {
    throw InputError("error.repeated_key", {{"name", key}, {"key", quote(key)}});
  }
}

/// A file may give both of two alternative keys, as results do, so long as they say the same thing.
void note_alternatives(Scenario& scenario, const Leaves& leaves) {
  for (const Parameter& row : scenario_table()) {
    if (!leaves.contains(std::string(row.key)) || !scenario.values.is_overridden(row)) continue;
    std::erase_if(scenario.values.typed, [&](const TypedKey& entry) { return entry.key == row.key; });
    scenario.unchecked_pairs.emplace_back(row.key, scenario.values[row.overridden_by].text);
  }
}

void read_spectrum_table(Scenario& scenario, const Leaves& leaves, const FileLoader& load_file) {
  const auto table = leaves.find(std::string(spectrum_table_key));
  const auto file = leaves.find(std::string(spectrum_file_key));
  if (file != leaves.end()) {
    if (!load_file || table != leaves.end()) throw InputError("error.map_file", {{"key", file->first}});
    scenario.spectrum_file = load_file(value_text(*file->second));
  } else if (table != leaves.end()) {
    scenario.set_spectrum_table(read_rows(*table->second, table->first), table->first);
  } else {
    return;
  }
  if (!leaves.contains("source.spectrum.type")) scenario.values.set("source.spectrum.type", "table");
}

/// Every release has saved more keys than this, and no one medium can use so many.
constexpr std::size_t keys_in_a_saved_file = 48;

/// Readies the scenario for input_warnings().
void note_what_was_typed(Scenario& scenario, const Leaves& leaves, bool is_file) {
  const bool is_saved = is_file && leaves.size() >= keys_in_a_saved_file;
  std::vector<TypedKey>& typed = scenario.values.typed;
  for (const std::string_view key : {spectrum_table_key, spectrum_file_key}) {
    if (!leaves.contains(std::string(key))) continue;
    std::erase_if(typed, [](const TypedKey& entry) {
      return entry.key == spectrum_table_key || entry.key == spectrum_file_key;
    });
    typed.push_back({key});
  }
  if (leaves.contains(std::string(features_key))) {
    std::erase_if(typed, [](const TypedKey& entry) { return entry.key == features_key; });
    if (!scenario.features.empty()) typed.push_back({features_key});
  }
  if (const auto star = leaves.find("source.star"); star != leaves.end())
    check_star_in_file(scenario.values, value_text(*star->second), is_saved);
  if (is_file) excuse_file(scenario, is_saved);
}

Scenario with_json(Scenario scenario, const Json& json, const std::string& key, const FileLoader& load_file) {
  Leaves leaves;
  gather(json, key, scenario.values, leaves);
  // In the table's order, where a key comes after any that would reset it.
  for (const Parameter& row : scenario_table()) {
    const auto leaf = leaves.find(std::string(row.key));
    if (leaf == leaves.end()) continue;
    scenario.values.set(row.key, value_text(*leaf->second));
    if (chooses_star(row.key)) apply_star(scenario.values);
  }
  if (const auto leaf = leaves.find(std::string(features_key)); leaf != leaves.end()) {
    scenario.features = read_features(*leaf->second, load_file);
  }
  if (const auto leaf = leaves.find(std::string(stars_key)); leaf != leaves.end())
    scenario.stars = read_stars(*leaf->second);
  read_spectrum_table(scenario, leaves, load_file);
  relabel_changed_star(scenario.values);
  note_alternatives(scenario, leaves);
  if (!scenario.has_unread_files()) check_alternatives(scenario);
  note_what_was_typed(scenario, leaves, key.empty());
  return scenario;
}

/// "medium.features[0].size" may stand for "medium.features.0.size".
std::string dotted(std::string_view key) {
  return replace_all(replace_all(std::string(trim(key)), "[", "."), "]", "");
}

/// The record that holds a key, const or not as the scenario is, and the key within it.
template <typename AnyScenario>
auto locate(AnyScenario& scenario, const std::string& key) {
  if (scenario.values.has(key)) return std::pair(&scenario.values, key);
  if (key.starts_with("stars.")) {
    for (std::size_t i = 0; i < scenario.stars.size(); ++i) {
      if (key.starts_with(star_prefix(i)))
        return std::pair(&scenario.stars[i], key.substr(star_prefix(i).size()));
    }
    throw InputError("error.star_key", {{"key", quote(key)}, {"count", std::to_string(scenario.stars.size())}});
  }
  if (!key.starts_with(std::string(features_key) + ".")) refuse_scenario_key(key);
  const std::vector<std::string> parts = split(key.substr(features_key.size() + 1), '.');
  for (std::size_t i = 0; i < scenario.features.size(); ++i) {
    if (parts.size() == 2 && parts[0] == std::to_string(i))
      return std::pair(&scenario.features[i].values, parts[1]);
  }
  throw InputError("error.feature_key",
                   {{"key", quote(key)}, {"count", std::to_string(scenario.features.size())}});
}

/// For a key such as "medium.features.0.file".
FeatureSpec* feature_with_file(Scenario& scenario, const std::string& key) {
  for (std::size_t i = 0; i < scenario.features.size(); ++i) {
    FeatureSpec& feature = scenario.features[i];
    if (feature.type->takes_file() && key == std::string(features_key) + "." + std::to_string(i) + ".file")
      return &feature;
  }
  return nullptr;
}

Rows read_planes(const Json& list, const std::string& key) {
  Rows cube{.planes = 0};
  for (const Json& each : list) {
    const Rows plane = read_rows(each, key);
    if (cube.planes++ == 0) cube.columns = plane.columns;
    if (plane.planes != 1 || plane.columns != cube.columns || each.size() != list[0].size())
      refuse(key, each, "allowed.rows");
    cube.numbers.insert(cube.numbers.end(), plane.numbers.begin(), plane.numbers.end());
  }
  return cube;
}

/// Whole numbers without their ".0", which keeps links short.
Json number_json(double number) {
  return number == std::floor(number) && std::abs(number) < 1e15 ? Json(static_cast<long long>(number))
                                                                 : Json(number);
}

void add_values(Json& object, const Record& values, bool brief) {
  for (const Parameter& row : values.table()) {
    const Value& value = values[row.key];
    if (!brief || value.text != row.initial) object[std::string(row.key)] = value_json(row, value);
  }
}

}  // namespace

void check_alternatives(Scenario& scenario) {
  const Record& values = scenario.values;
  for (const auto& [key, other_value] : std::exchange(scenario.unchecked_pairs, {})) {
    const std::string_view other = values.parameter(key).overridden_by;
    if (values[other].text != other_value) continue;  // one of them has been set since
    const double implied = with_values_resolved(scenario, resolve(scenario)).values.number(key);
    if (std::abs(implied / values.number(key) - 1) < 1e-3) continue;
    throw InputError("error.alternatives", {{"key", std::string(key)},
                                            {"value", quote(values[key].text)},
                                            {"other", std::string(other)},
                                            {"other_value", quote(other_value)}});
  }
}

std::string value_text(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.dump();
}

Rows read_rows(const Json& list, const std::string& key) {
  Rows rows;
  if (!list.is_array()) refuse(key, list, "allowed.rows");
  if (!list.empty() && list[0].is_array() && !list[0].empty() && list[0][0].is_array())
    return read_planes(list, key);
  for (const Json& row : list) {
    if (rows.columns == 0) rows.columns = static_cast<int>(row.size());
    if (!row.is_array() || row.size() != static_cast<std::size_t>(rows.columns))
      refuse(key, row, "allowed.rows");
    for (const Json& number : row) {
      if (!number.is_number()) refuse(key, number, "allowed.rows");
      rows.numbers.push_back(number.get<double>());
    }
  }
  return rows;
}

std::vector<FeatureSpec> read_features(const Json& list, const FileLoader& load_file) {
  if (!list.is_array()) refuse(features_key, list, "allowed.list");
  limits::features.check(static_cast<double>(list.size()), features_key);
  std::vector<FeatureSpec> features;
  for (const Json& object : list) {
    features.push_back(read_feature(object, "medium.features." + std::to_string(features.size()), load_file));
  }
  return features;
}

std::vector<Record> read_stars(const Json& list) {
  if (!list.is_array()) refuse(stars_key, list, "allowed.list");
  limits::stars.check(static_cast<double>(list.size()), stars_key);
  std::vector<Record> stars;
  for (const Json& object : list) {
    if (!object.is_object()) refuse("stars." + std::to_string(stars.size()), object, "allowed.object");
    Record& star = stars.emplace_back(star_table(), star_prefix(stars.size()));
    for (const auto& [name, value] : object.items()) star.set(name, value_text(value));
  }
  return stars;
}

Scenario read_scenario(std::string_view bytes, std::string_view label, const FileLoader& load_file) {
  const Json json = parse_json(bytes, label);
  if (!json.is_object()) refuse(label, json, "allowed.object");
  const Json version = json.value("version", Json(scenario_version));
  if (version != scenario_version && version != std::to_string(scenario_version)) {
    throw InputError("error.version",
                     {{"value", quote(value_text(version))}, {"known", std::to_string(scenario_version)}});
  }
  const bool is_result = json.contains("snapshots") && json.contains("scenario");
  if (is_result && !json["scenario"].is_object()) refuse("scenario", json["scenario"], "allowed.object");
  Scenario scenario = with_json({}, is_result ? json["scenario"] : json, "", load_file);
  // A preset may hold a key in reserve, such as the step for the paper's scheme.
  if (is_preset_file(bytes)) forget_typed(scenario);
  return scenario;
}

void set_value(Scenario& scenario, std::string_view key, std::string_view given, const FileLoader& load_file) {
  const std::string name = dotted(key);
  if (name == spectrum_file_key) {
    scenario = with_json(scenario, std::string(given), name, load_file);
  } else if (FeatureSpec* feature = feature_with_file(scenario, name)) {
    if (!load_file) throw InputError("error.map_file", {{"key", name}});
    feature->file = load_file(std::string(given));
  } else if (holds_data(name) || is_section(name)) {
    scenario = with_json(scenario, parse_json(given, name), name, load_file);
  } else {
    const auto [record, inner_key] = locate(scenario, name);
    record->set(inner_key, given);
    (chooses_star(name) ? apply_star : relabel_changed_star)(scenario.values);
  }
}

const Parameter& find_parameter(const Scenario& scenario, std::string_view key) {
  const auto [record, inner_key] = locate(scenario, dotted(key));
  return record->parameter(inner_key);
}

Json rows_json(const Rows& rows) {
  Json planes = Json::array();
  for (std::size_t i = 0; i < rows.numbers.size(); ++i) {
    if (i % (rows.numbers.size() / static_cast<std::size_t>(rows.planes)) == 0) planes.push_back(Json::array());
    if (i % static_cast<std::size_t>(rows.columns) == 0) planes.back().push_back(Json::array());
    planes.back().back().push_back(number_json(rows.numbers[i]));
  }
  return planes.size() == 1 ? std::move(planes[0]) : std::move(planes);
}

Json value_json(const Parameter& parameter, const Value& value) {
  if (parameter.kind == Kind::flag) return value.text == "true";
  if (parameter.dimension == Dimension::none && value.is_number()) return number_json(value.number);
  return value.text;
}

Json feature_json(const FeatureSpec& feature, bool brief) {
  Json object{{"type", std::string(feature.type->name)}};
  add_values(object, feature.values, brief);
  if (feature.rows->count() > 0) object[std::string(feature.type->data_key)] = rows_json(*feature.rows);
  return object;
}

Json stars_json(const std::vector<Record>& stars, bool brief) {
  Json list = Json::array();
  for (const Record& star : stars) add_values(list.emplace_back(Json::object()), star, brief);
  return list;
}

Json scenario_json(const Scenario& scenario, bool with_overridden) {
  Json json{{"version", scenario_version}};
  for (const Parameter& row : scenario_table()) {
    if (!with_overridden && scenario.values.is_overridden(row)) continue;
    Json* place = &json;
    for (const std::string& part : split(row.key, '.')) place = &(*place)[part];
    *place = value_json(row, scenario.values[row.key]);
  }
  if (scenario.spectrum_table.count() > 0)
    json["source"]["spectrum"]["table"] = rows_json(scenario.spectrum_table);
  Json& features = json["medium"]["features"] = Json::array();
  for (const FeatureSpec& feature : scenario.features) features.push_back(feature_json(feature));
  if (!scenario.stars.empty()) json[std::string(stars_key)] = stars_json(scenario.stars);
  return json;
}

std::string write_scenario(const Scenario& scenario) { return pretty_json(scenario_json(scenario)); }

}  // namespace ionfront
