// The keys are part of the link format, which docs/embedding.md describes.
#include "saved_state.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "input_warnings.hpp"
#include "presets.hpp"
#include "scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

Scenario starting_point(const std::string& preset_name) {
  return preset_name.empty() ? Scenario{} : preset(preset_name);
}

/// The settings that turn `base` into `record`, in the order in which they must be made.
void write_changes(Json& json, const char* name, Record base, const Record& record) {
  for (const Parameter& row : record.table()) {
    const Value& value = record[row.key];
    if (base[row.key] == value) continue;
    base.write(row.key, value.text);
    json[name][std::string(row.key)] = value_json(row, value);
  }
}

void read_changes(const Json& json, const char* name, Record& record) {
  if (!json.contains(name)) return;
  for (const auto& [key, value] : json[name].get_ref<const Json::object_t&>())
    record.write(key, value_text(value));
}

Json document_json(const Document& document) {
  const Scenario base = starting_point(document.preset);
  Json json{{"p", document.preset}};
  write_changes(json, "s", base.values, document.scenario.values);
  if (document.scenario.spectrum_table.count() > 0) json["sp"] = rows_json(document.scenario.spectrum_table);
  const std::vector<FeatureSpec>& features = document.scenario.features;
  const auto [dropped, added] =
      std::mismatch(base.features.begin(), base.features.end(), features.begin(), features.end());
  if (dropped != base.features.end()) json["k"] = dropped - base.features.begin();
  for (auto feature = added; feature != features.end(); ++feature)
    json["f"].push_back(feature_json(*feature, true));
  if (document.scenario.stars != base.stars) json["st"] = stars_json(document.scenario.stars, true);
  return json;
}

Document read_document(const Json& json) {
  Document document{json.at("p").get<std::string>(), {}};
  Scenario& scenario = document.scenario = starting_point(document.preset);
  read_changes(json, "s", scenario.values);
  if (json.contains("sp")) scenario.set_spectrum_table(read_rows(json["sp"], "sp"), "sp");
  if (json.contains("k")) {
    const Parameter counts{.kind = Kind::whole, .range = {0, static_cast<double>(scenario.features.size())}};
    const auto kept = static_cast<std::ptrdiff_t>(parse_value(counts, value_text(json["k"]), "k").number);
    scenario.features.erase(scenario.features.begin() + kept, scenario.features.end());
  }
  for (FeatureSpec& feature : read_features(json.value("f", Json::array())))
    scenario.features.push_back(std::move(feature));
  if (json.contains("st")) scenario.stars = read_stars(json["st"]);
  forget_typed(scenario);
  return document;
}

}  // namespace

bool Document::differs_from_preset() const { return !preset.empty() && scenario != ionfront::preset(preset); }

SavedState preset_state(const std::string& name) { return {{name, preset(name)}, preset_view(name)}; }

std::string write_state(const SavedState& state) {
  Json json = document_json(state.document);
  write_changes(json, "v", Record(view_table()), state.view);
  if (state.time > 0) json["t"] = state.time;
  if (state.playing) json["go"] = true;
  if (state.pinned) json["pin"] = document_json(*state.pinned);
  return json.dump();
}

SavedState read_state(std::string_view json_text, std::string_view label) {
  const Json json = parse_json(json_text, label);
  try {
    SavedState state{read_document(json)};
    read_changes(json, "v", state.view);
    state.time = parse_time(exact_number(json.value("t", 0.0)) + " s", "time");
    state.playing = json.value("go", false);
    if (json.contains("pin")) state.pinned = read_document(json["pin"]);
    return state;
  } catch (const Json::exception&) {
    throw InputError("error.link_damaged");
  }
}

}  // namespace ionfront
