#include "controls.hpp"

#include <algorithm>

#include "engine/physics/cosmology.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::string_view feature_prefix = "medium.features.";

/// Where a key's value lives.
struct Source {
  const Parameter& row;
  const Value& given;
  double number;  // also for a value left automatic
  std::string text_key;
};

std::size_t feature_index(std::string_view key) {
  return std::stoul(std::string(key.substr(feature_prefix.size())));
}

Source source_of(const Session& session, const Setup& setup, std::string_view key) {
  if (key.starts_with("view.")) {
    return {session.view().parameter(key), session.view()[key], session.view().number(key), std::string(key)};
  }
  const Scenario& scenario = setup.document.scenario;
  const Parameter& row = find_parameter(scenario, key);
  if (scenario.values.has(key))
    return {row, scenario.values[key], setup.resolved.number(key), std::string(key)};
  const Record& values = scenario.features.at(feature_index(key)).values;
  return {row, values[row.key], values.number(row.key), "feature." + std::string(row.key)};
}

/// A feature may come during a drag, as a stroke does, or take the place of another.
bool came_during_drag(const Session& session, std::string_view key) {
  if (!key.starts_with(feature_prefix)) return false;
  const std::size_t index = feature_index(key);
  const std::vector<FeatureSpec>& before = session.steady_setup().document.scenario.features;
  const std::vector<FeatureSpec>& now = session.scenario().features;
  return index >= std::min(before.size(), now.size()) || before[index].type != now[index].type;
}

/// It depends only on how things stood before a drag, so it never shifts under the finger.
Slider slider_of(const Session& session, std::string_view key) {
  const Source source =
      source_of(session, came_during_drag(session, key) ? session.run().setup : session.steady_setup(), key);
  Slider slider{source.row.slider_range(), source.row.slider.logarithmic};
  if (source.row.dimension == Dimension::length && source.row.slider.range.max == 0) {
    const double radius = session.steady_setup().settings->grid.radius;
    return {slider.logarithmic ? Range{radius / 100, 4 * radius} : Range{0, radius}, slider.logarithmic};
  }
  const bool outside = source.number > slider.range.max * 1.001 || source.number < slider.range.min * 0.999;
  if (slider.logarithmic && source.row.kind != Kind::whole && outside && source.number > 0) {
    const double span = slider.range.max / slider.range.min;
    const double shift =
        std::pow(span, std::floor(std::log(source.number / slider.range.min) / std::log(span)));
    const double top = std::min(slider.range.max * shift, source.row.range.max);
    slider.range = {std::max(top / span, source.row.range.min), top};
  }
  return slider;
}

double position_of(const Slider& slider, double number) {
  const auto [min, max] = slider.range;
  if (std::isnan(number)) return 1;
  if (number <= min) return 0;
  if (number >= max) return 1;
  return slider.logarithmic ? std::log(number / min) / std::log(max / min) : (number - min) / (max - min);
}

/// A round value near that position, as text.
std::string value_at(const Parameter& row, const Slider& slider, double position) {
  const double unit = readable_unit(row.dimension, slider.range.max).size;
  const double min = slider.range.min / unit;
  const double max = slider.range.max / unit;
  double number = 0;
  if (slider.logarithmic) {
    number = round_to_digits(min * std::pow(max / min, position), 2);
  } else {
    const double grain = std::pow(10.0, std::floor(std::log10((max - min) / 80)));
    number = std::round(std::lerp(min, max, position) / grain) * grain;
  }
  number = position <= 0 ? min : position >= 1 ? max : std::clamp(number, min, max);
  return plain((row.kind == Kind::whole ? std::round(number) : number) * unit, row.dimension, 10);
}

std::string choice_label(const std::string& text_key, const std::string& word) {
  if (has_text(text_key + "." + word)) return text(text_key + "." + word);
  return has_text("quantity." + word) ? text("quantity." + word) : word == "auto" ? text("word.auto") : word;
}

std::string age_in_words(double redshift) {
  const double years = age_of_universe(redshift) / year;
  if (years >= 0.995e9)
    return text("caption.billion_years", {{"age", readable_number(years / 1e9, years < 1e10 ? 2 : 3)}});
  return text("caption.million_years", {{"age", readable_number(years / 1e6, 2)}});
}

void add_plain_words(const Session& session, Control& control) {
  const Settings& settings = session.settings();
  const Grid& grid = settings.grid;
  if (control.key == "medium.redshift") {
    control.shown = "z = " + control.shown;
    control.caption =
        session.scenario().values["medium.density"].is_number()
            ? text("caption.own_density", {{"density", readable(settings.density, Dimension::density)}})
            : age_in_words(session.scenario().values.number(control.key));
  } else if (control.key == "source.luminosity" || control.key == "other.rate") {
    control.caption = text("caption.photons", {{"rate", readable_number(settings.photon_rate, 2)}});
  } else if (control.key == "source.mass") {
    control.shown = text("caption.suns", {{"mass", control.shown}});
  } else if (control.key == "source.o_type") {
    control.shown = "O" + control.shown + " V";
  } else if (control.key == "grid.radial") {
    if (grid.rays() > 1) control.shown += " × " + std::to_string(grid.azimuthal);
    if (grid.polar > 1) control.shown += " × " + std::to_string(grid.polar);
    control.caption = text("caption.cell", {{"size", readable(grid.cell_width(), Dimension::length)}});
  }
}

/// Someone who moves the redshift expects the gas to follow, even if its density had been set directly.
void apply(Session& session, std::string_view key, const std::string& value) {
  if (key != "medium.redshift") return session.set(key, value);
  session.edit([&](Scenario& scenario) {
    scenario.values.set(key, value);
    scenario.values.set("medium.density", "auto");
  });
}

}  // namespace

Control describe_control(const Session& session, std::string_view key) {
  const Source source = source_of(session, session.run().setup, key);
  const Parameter& row = source.row;
  Control control{std::string(key), row.kind, text(source.text_key), text(source.text_key + ".help")};
  control.caption = control.help;
  control.value = control.typed = source.given.text;
  if (row.kind == Kind::choice) {
    const auto is_lacking = [&](const std::string& word) {
      const bool of_quantities = (key == "view.field" || key == "view.profile_plot") && word != "spectrum";
      return of_quantities && !quantity(word).exists(session.settings());
    };
    for (const std::string& word : row.word_list()) {
      if (!is_lacking(word)) control.choices.push_back({word, choice_label(source.text_key, word)});
    }
    if (is_lacking(control.value)) control.value = row.initial;
    control.shown = choice_label(source.text_key, control.value);
  }
  if (row.kind == Kind::label) control.shown = control.value;
  if (!row.is_numeric()) return control;

  control.position = position_of(slider_of(session, key), source.number);
  control.digits_only = row.dimension == Dimension::none && row.words.empty() && row.range.min >= 0;
  if (!std::isnan(source.number)) {
    control.shown =
        row.kind == Kind::whole ? plain_number(source.number, 10) : readable(source.number, row.dimension);
  }
  if (!source.given.is_number()) {
    control.shown = text("word." + control.value) + (control.shown.empty() ? "" : " · " + control.shown);
  } else {
    control.reset_word = row.words;
    if (source.number != source.given.number) control.typed = plain(source.number, row.dimension, 4);
  }
  add_plain_words(session, control);
  return control;
}

std::vector<std::string> main_keys(const Session& session) {
  const Settings& settings = session.settings();
  if (!settings.medium.enabled) return {"medium.redshift", "source.luminosity", "grid.radial"};
  return {settings.grid.dimensions == 2 ? "other.area_density" : "other.density", "other.rate", "grid.radial"};
}

std::vector<std::string> keys_in_group(const Session& session, std::string_view group) {
  std::vector<std::string> keys;
  for (const Record* record : {&session.scenario().values, &session.view()}) {
    for (const Parameter& row : record->table()) {
      const bool needs_depth = row.key == "view.slice" || row.key == "view.meridian";
      if (needs_depth && session.settings().grid.polar == 1) continue;
      if (row.group == group && record->applies(row)) keys.emplace_back(row.key);
    }
  }
  return keys;
}

std::vector<std::string> keys_of_feature(const Session& session, std::size_t index) {
  std::vector<std::string> keys;
  for (const Parameter& row : session.scenario().features.at(index).values.table()) {
    if (row.key != "unit")
      keys.push_back(std::string(feature_prefix) + std::to_string(index) + "." + std::string(row.key));
  }
  return keys;
}

std::string feature_title(const Session& session, std::size_t index) {
  const std::vector<FeatureSpec>& features = session.scenario().features;
  const FeatureType* type = features.at(index).type;
  const auto ordinal =
      std::count_if(features.begin(), features.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                    [&](const FeatureSpec& feature) { return feature.type == type; });
  return text("feature." + std::string(type->name)) + " " + std::to_string(ordinal);
}

std::string scenario_title(const Session& session) {
  const std::string& name = session.document().preset;
  return name.empty() ? text("scenario.own") : preset_title(name);
}

void slide_control(Session& session, std::string_view key, double position) {
  apply(session, key,
        value_at(source_of(session, session.run().setup, key).row, slider_of(session, key), position));
}

void nudge_control(Session& session, std::string_view key, int direction) {
  const Source source = source_of(session, session.run().setup, key);
  const Slider slider = slider_of(session, key);
  const double position = position_of(slider, source.number);
  for (int steps = 1; steps <= 50; ++steps) {
    const std::string value = value_at(source.row, slider, position + 0.02 * steps * direction);
    const double change = parse_value(source.row, value, key).number - source.number;
    if (std::isnan(change) || change * direction > 1e-9 * std::abs(source.number))
      return apply(session, key, value);
  }
}

void type_into_control(Session& session, std::string_view key, std::string_view typed) {
  const Source source = source_of(session, session.run().setup, key);
  std::string value(trim(typed));
  const auto number = read_leading_number(value);
  if (number && number->rest.empty() && source.row.dimension != Dimension::none && !std::isnan(source.number)) {
    const auto shown = read_leading_number(describe_control(session, key).typed);
    value +=
        " " + (shown ? shown->rest : std::string(readable_unit(source.row.dimension, source.number).symbol));
  }
  apply(session, key, value);
}

}  // namespace ionfront
