#include "input_warnings.hpp"

#include <array>

#include "abundance_keys.hpp"
#include "key_names.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using KeyWarnings = std::vector<CommonWarnings::Warning>;

/// As Parameter::applies, for what has no row, or has one whose control must stay in view.
struct FurtherCondition {
  std::string_view feature;
  std::string_view key;
  std::string_view applies;
  std::string_view only_if;
};

constexpr auto further_conditions = std::to_array<FurtherCondition>({
    {"", "source.spectrum.table", "source.spectrum.type=table"},
    {"", "source.spectrum.file", "source.spectrum.type=table"},
    {"", "medium.features", "medium.type!=universe"},
    {"filaments", "fade_out", "outer!=none"},
    {"cloud", "azimuth", "distance!=0"},
    {"cloud", "latitude", "distance!=0"},
    {"sector", "azimuth", "width!=360 deg", "edge=sharp"},
    {"power_law", "core", "index!=0"},
    {"turbulence", "scale", "strength!=0"},
    {"turbulence", "seed", "strength!=0"},
});

/// What must change for the key to have an effect. `feature` is the type that the record belongs to, if any.
std::vector<Condition> obstacles(const Record& values, std::string_view feature, std::string_view key) {
  for (const FurtherCondition& further : further_conditions) {
    if (further.feature == feature && further.key == key && values.unmet(further.only_if).empty())
      return values.unmet(further.applies);
  }
  const Parameter& row = values.parameter(key);
  if (row.reads_file) return {};  // the file's reader speaks for these
  std::vector<Condition> found = values.unmet(row.applies);
  if (values.is_overridden(row))
    found.push_back({std::string(row.overridden_by), values.parameter(row.overridden_by).word_list()});
  return found;
}

std::string in_words(const std::vector<Condition>& conditions, const std::string& prefix) {
  std::vector<std::string> clauses;
  for (const Condition& condition : conditions) {
    const std::string key = prefix + condition.key;
    std::vector<std::string> names;
    names.reserve(condition.words.size());
    for (const std::string& word : condition.words) names.push_back(value_name(key, word));
    clauses.push_back(text(condition.negated ? "condition.is_not" : "condition.is",
                           {{"key", key_name(key)}, {"value", join(names, text("condition.or"))}}));
  }
  return join(clauses, text("condition.and"));
}

void add_warnings(KeyWarnings& found, const Record& values, std::string_view feature,
                  const std::string& prefix) {
  for (const TypedKey& entry : values.typed) {
    const std::string key = prefix + std::string(entry.key);
    if (!entry.doubt.empty()) found.push_back({key + "?", key_name(key) + ": " + entry.doubt});
    if (!entry.replaced_by.empty()) {
      found.push_back(
          {key, text("warning.replaced", {{"key", key_name(key)}, {"other", key_name(entry.replaced_by)}})});
    } else if (const auto unmet = obstacles(values, feature, entry.key); !entry.excused && !unmet.empty()) {
      found.push_back(
          {key, text("warning.no_effect", {{"key", key_name(key)}, {"conditions", in_words(unmet, prefix)}})});
    }
  }
}

bool is_idle_with_stars(const Scenario& scenario, std::string_view key) {
  const Record& values = scenario.values;
  return values.has(key) && values.applies(values.parameter(key)) && !applies(scenario, values.parameter(key));
}

/// Choosing the universe keeps the rest of the scene, unused. This names what the user did not just type.
void add_set_aside(KeyWarnings& found, const Scenario& scenario) {
  const Record& values = scenario.values;
  const auto is_fresh = [&](std::string_view key) {
    return std::any_of(values.typed.begin(), values.typed.end(),
                       [&](const TypedKey& entry) { return entry.key == key && !entry.excused; });
  };
  const Record defaults(values.table());
  std::vector<std::string> keys;
  for (const Parameter& row : values.table()) {
    if (!values.applies(row) && values[row.key] != defaults[row.key] && !is_fresh(row.key))
      keys.push_back(key_name(row.key));
  }
  if (!scenario.features.empty() && !is_fresh("medium.features")) keys.push_back(key_name("medium.features"));
  const bool edits_feature =
      std::any_of(scenario.features.begin(), scenario.features.end(), [](const FeatureSpec& feature) {
        return std::any_of(feature.values.typed.begin(), feature.values.typed.end(),
                           [](const TypedKey& entry) { return !entry.excused; });
      });
  if (!keys.empty() && (is_fresh("medium.type") || (edits_feature && !is_fresh("medium.features"))))
    found.push_back({"medium.type", text("warning.set_aside", {{"keys", join(keys, ", ")}})});
}

/// As in a result's scenario, where every abundance has become a number.
bool overrides_metals(const Record& values) {
  return std::all_of(abundance_keys.begin(), abundance_keys.end(),
                     [&](const AbundanceKey& element) { return values[element.key].is_number(); });
}

void add_overridden_metals(KeyWarnings& found, const Record& values) {
  for (const TypedKey& entry : values.typed) {
    if (entry.key == "medium.metals" && !entry.excused && overrides_metals(values))
      found.push_back({"medium.metals", text("warning.own_abundances", {{"key", key_name(entry.key)}})});
  }
}

KeyWarnings warnings_by_key(const Scenario& scenario) {
  KeyWarnings found;
  add_warnings(found, scenario.values, "", "");
  add_overridden_metals(found, scenario.values);
  if (scenario.values.is("medium.type", "universe")) add_set_aside(found, scenario);
  for (const TypedKey& entry : scenario.values.typed) {
    if (entry.excused || !is_idle_with_stars(scenario, entry.key)) continue;
    const char* reason = entry.key == "grid.azimuthal" ? "warning.no_rays" : "warning.stars_own";
    found.push_back({std::string(entry.key), text(reason, {{"key", key_name(entry.key)}})});
  }
  for (std::size_t i = 0; i < scenario.stars.size(); ++i)
    add_warnings(found, scenario.stars[i], "star", star_prefix(i));
  for (std::size_t i = 0; i < scenario.features.size(); ++i) {
    const FeatureSpec& feature = scenario.features[i];
    add_warnings(found, feature.values, feature.type->name, "medium.features." + std::to_string(i) + ".");
  }
  return found;
}

Notes messages_of(const KeyWarnings& found) {
  Notes notes;
  for (const auto& warning : found) notes.push_back(warning.message);
  return notes;
}

}  // namespace

Notes input_warnings(const Scenario& scenario) { return messages_of(warnings_by_key(scenario)); }

Notes input_warnings(const Record& view) {
  KeyWarnings found;
  add_warnings(found, view, "", "");
  return messages_of(found);
}

void add_doubt(Notes& notes, std::string_view key, const Value& value) {
  if (value.doubt.empty()) return;
  const std::string note = key_name(key) + ": " + value.doubt;
  if (std::find(notes.begin(), notes.end(), note) == notes.end()) notes.push_back(note);
}

void forget_typed(Scenario& scenario) {
  scenario.values.typed.clear();
  for (FeatureSpec& feature : scenario.features) feature.values.typed.clear();
  for (Record& star : scenario.stars) star.typed.clear();
}

void excuse_file(Scenario& scenario, bool is_saved) {
  const auto excuse = [&](Record& values, std::string_view feature) {
    for (TypedKey& entry : values.typed)
      entry.excused =
          entry.excused || is_saved ||
          (obstacles(values, feature, entry.key).empty() && !is_idle_with_stars(scenario, entry.key));
  };
  excuse(scenario.values, "");
  for (FeatureSpec& feature : scenario.features) excuse(feature.values, feature.type->name);
}

void CommonWarnings::add(const Scenario& scenario) {
  const KeyWarnings found = warnings_by_key(scenario);
  if (!common_) common_ = found;
  std::erase_if(*common_, [&](const Warning& earlier) {
    return std::none_of(found.begin(), found.end(), [&](const Warning& now) { return now.key == earlier.key; });
  });
}

Notes CommonWarnings::notes() const { return common_ ? messages_of(*common_) : Notes{}; }

}  // namespace ionfront
