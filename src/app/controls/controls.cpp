#include "controls.hpp"

#include <algorithm>

#include "engine/theory.hpp"
#include "scenario/abundance_keys.hpp"
#include "scenario/key_names.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/typed_quantity.hpp"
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
  std::string owner;  // a feature's type
};

/// Of a feature or a star.
std::size_t index_in(std::string_view key) {
  return std::stoul(std::string(key.substr(key.find_first_of("0123456789"))));
}

Source star_source(const Setup& setup, const Parameter& row, std::size_t index) {
  const Value& given = setup.document.scenario.stars.at(index)[row.key];
  const PlacedStar& star = setup.settings->stars.at(index);
  const double automatic = row.key == "photon_rate"       ? star.photon_rate
                           : std::isfinite(star.lifetime) ? star.lifetime
                                                          : NAN;
  return {row, given, given.is_number() ? given.number : automatic, "stars." + std::string(row.key), "star"};
}

/// medium.metals alone would then do nothing for some elements, so its control stands for them all.
bool overrides_metals(const Setup& setup) {
  const auto is_given = [&](const AbundanceKey& element) {
    return setup.document.scenario.values[element.key].is_number();
  };
  return setup.settings->abundances.any() &&
         std::any_of(abundance_keys.begin(), abundance_keys.end(), is_given);
}

Source source_of(const Experiment& experiment, const Setup& setup, std::string_view key) {
  if (key.starts_with("view.")) {
    return {experiment.view().parameter(key), experiment.view()[key], experiment.view().number(key),
            std::string(key)};
  }
  const Scenario& scenario = setup.document.scenario;
  const Parameter& row = find_parameter(scenario, key);
  if (key == "medium.metals" && overrides_metals(setup))
    return {row, scenario.values[key], metals_against_sun(setup.settings->abundances), std::string(key)};
  if (scenario.values.has(key))
    return {row, scenario.values[key], setup.resolved.number(key), std::string(key)};
  if (key.starts_with("stars.")) return star_source(setup, row, index_in(key));
  const FeatureSpec& feature = scenario.features.at(index_in(key));
  const Record& values = feature.values;
  return {row, values[row.key], values.number(row.key), "feature." + std::string(row.key),
          std::string(feature.type->name)};
}

Range usual_range(const Experiment& experiment, const Parameter& row) {
  if (row.key == "x" || row.key == "y") return {-experiment.view_radius(), experiment.view_radius()};
  if (row.key == "medium.density" && is_nebula(experiment)) return {10, 1e4};
  if (row.key == "source.spectrum.temperature" && is_nebula(experiment)) return {2.5e4, 1.5e5};
  if (row.key == "birth") return {0, experiment.settings().end_time};
  if (row.key == "photon_rate")
    return {experiment.settings().photon_rate / 100, experiment.settings().photon_rate * 100};
  if (row.key == "grid.radial" && experiment.has_many_stars()) return {8, 256};
  if (row.dimension != Dimension::length || row.slider.range.max > 0) return row.slider_range();
  const double radius = experiment.settings().grid.radius;
  return row.slider.logarithmic ? Range{radius / 100, 4 * radius} : Range{0, radius};
}

bool holds(Range range, double number) {
  return !(number > range.max + 1e-9 * std::abs(range.max) || number < range.min - 1e-9 * std::abs(range.min));
}

/// The usual range if that holds `number`. Otherwise it is stretched, or moved, so as to leave room both ways.
Range range_around(Range range, const Parameter& row, double number) {
  if (holds(range, number) || (row.slider.logarithmic && number <= 0)) return range;
  if (!row.slider.logarithmic) {
    range = {std::min(range.min, 2 * number), std::max(range.max, 2 * number)};
  } else if (row.kind == Kind::whole) {
    range = {std::min(range.min, number), std::max(range.max, std::exp2(std::ceil(std::log2(1.5 * number))))};
  } else {
    const double half_span = std::sqrt(range.max / range.min);
    range = {number / half_span, number * half_span};
  }
  return {std::max(range.min, row.range.min), std::min(range.max, row.range.max)};
}

/// Its range is kept while that holds the value, so a handle stays where it was let go.
Slider slider_of(const Experiment& experiment, const Source& source, std::string_view key) {
  const auto [kept, is_new] = experiment.comparison().slider_ranges.try_emplace(
      std::string(key) + (is_nebula(experiment) ? "* " : " ") + source.owner);
  if (is_new || !holds(kept->second, source.number))
    kept->second = range_around(usual_range(experiment, source.row), source.row, source.number);
  return {kept->second, source.row.slider.logarithmic};
}

double position_of(const Slider& slider, double number) {
  const auto [min, max] = slider.range;
  if (std::isnan(number)) return 0;
  if (number <= min) return 0;
  if (number >= max) return 1;
  return slider.logarithmic ? std::log(number / min) / std::log(max / min) : (number - min) / (max - min);
}

/// A round value near that position, as text.
std::string value_at(const Parameter& row, const Slider& slider, double position) {
  const double unit = shown_unit(row.dimension, slider.range.max).size;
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

std::string shown_number(const Source& source) {
  std::string shown = source.row.kind == Kind::whole ? plain_number(source.number, 10)
                                                     : readable(source.number, source.row.dimension);
  if (source.text_key == "medium.redshift") return "z = " + shown;
  if (source.text_key == "source.mass") return text("caption.suns", {{"mass", shown}});
  return source.text_key == "source.o_type" ? "O" + shown + " V" : shown;
}

/// Those that the run lacks are left out, and the default stands in for them.
void list_choices(const Experiment& experiment, const Source& source, Control& control) {
  if (control.key == "view.ion" && experiment.has_metals()) return add_nebula_words(experiment, control);
  for (const std::string& word : source.row.word_list()) {
    if (offers(experiment, control.key, word))
      control.choices.push_back({word, choice_label(source.text_key, word)});
  }
  if (!offers(experiment, control.key, control.value)) control.value = source.row.initial;
  if (control.key == "view.history_plot" && experiment.has_many_stars())
    control.choices[0].label = text("stars.area");
  for (const Choice& choice : control.choices) {
    if (choice.word == control.value) control.shown = choice.label;
  }
}

void add_plain_words(const Experiment& experiment, Control& control) {
  const Settings& settings = experiment.settings();
  const Grid& grid = settings.grid;
  if (experiment.is_universe()) return add_universe_words(experiment, control);
  if (experiment.has_metals()) add_nebula_words(experiment, control);
  if (control.key == "medium.redshift") {
    control.caption = experiment.scenario().values["medium.density"].is_number()
                          ? text("caption.own_density")
                          : age_in_words(experiment.scenario().values.number(control.key));
  } else if (control.key == "source.luminosity" || control.key == "other.rate") {
    control.caption = text("caption.photons", {{"rate", readable_number(settings.photon_rate, 2)}});
  } else if (control.key == "medium.density" && sets_density(experiment)) {
    const bool thin = settings.density < 0.1;
    const double atoms = !thin ? settings.density : settings.density * 1e6;
    const std::string count = readable_number(atoms, 2);
    const std::string key = thin ? "caption.atoms_in_m3" : "caption.atoms_in_cm3";
    control.caption = text(count == "1" ? key + ".one" : key, {{"count", count}});
  } else if (control.key == "grid.radial") {
    if (experiment.has_many_stars()) {
      control.caption = text("stars.cells", {{"side", std::to_string(2 * grid.radial)},
                                             {"size", readable(grid.cell_width(), Dimension::length)}});
      return;
    }
    if (grid.rays() > 1) control.shown += " × " + std::to_string(grid.azimuthal);
    if (grid.polar > 1) control.shown += " × " + std::to_string(grid.polar);
    control.caption = text("caption.cell", {{"size", readable(grid.cell_width(), Dimension::length)}});
  }
}

/// A number in the unit on show, which is the one that a bare number typed over it takes.
std::string typed_number(const Source& source) {
  if (source.row.dimension == Dimension::none)
    return source.number == source.given.number ? source.given.text : plain_number(source.number, 6);
  const Unit& unit = shown_unit(source.row.dimension, source.number);
  return plain_number(source.number / unit.size, source.number == source.given.number ? 10 : 4) + " " +
         std::string(unit.symbol);
}

}  // namespace

std::string age_in_words(double redshift) {
  const double years = age_of_universe(redshift) / year;
  const int digits = years < 1e10 ? 2 : 3;
  // Not every language counts in billions.
  return text(
      years >= 0.995e9 ? "caption.billion_years" : "caption.million_years",
      {{"age",
        readable_number(years / (years >= 0.995e9 ? std::stod(text("number.billion_unit")) : 1e6), digits)}});
}

Control describe_control(const Experiment& experiment, std::string_view key) {
  const Source source = source_of(experiment, experiment.run().setup, key);
  const Parameter& row = source.row;
  Control control{std::string(key), row.kind, text(source.text_key), text(source.text_key + ".help")};
  control.caption = control.help;
  if (source.owner == "star")
    control.label =
        text("stars.label", {{"label", control.label}, {"number", std::to_string(index_in(key) + 1)}});
  control.value = control.typed = source.given.text;
  if (row.kind == Kind::choice) list_choices(experiment, source, control);
  if (row.kind == Kind::label) control.shown = control.value;
  if (!row.is_numeric()) return control;

  control.position = position_of(slider_of(experiment, source, key), source.number);
  control.has_handle = !std::isnan(source.number);
  // Going back from a density to the redshift changes the gas a millionfold, and has its own button.
  control.can_reset = !row.words.empty() && key != "medium.density";
  control.digits_only = row.dimension == Dimension::none && row.words.empty() && row.range.min >= 0;
  if (control.has_handle) control.shown = shown_number(source);
  if (!source.given.is_number()) {
    // On a phone the word would push the end of a star's rate out of view.
    if (source.text_key != "stars.photon_rate")
      control.shown = text("word." + control.value) + (control.shown.empty() ? "" : " · " + control.shown);
  } else {
    if (control.can_reset) control.reset_word = row.words.substr(0, row.words.find('|'));
    control.typed = typed_number(source);
  }
  add_plain_words(experiment, control);
  return control;
}

std::vector<std::string> keys_of_feature(const Experiment& experiment, std::size_t index) {
  std::vector<std::string> keys;
  for (const Parameter& row : experiment.scenario().features.at(index).values.table()) {
    if (row.key != "unit" && !row.reads_file)
      keys.push_back(std::string(feature_prefix) + std::to_string(index) + "." + std::string(row.key));
  }
  return keys;
}

std::string feature_title(const Experiment& experiment, std::size_t index) {
  const std::vector<FeatureSpec>& features = experiment.scenario().features;
  const FeatureType* type = features.at(index).type;
  const auto ordinal =
      std::count_if(features.begin(), features.begin() + static_cast<std::ptrdiff_t>(index) + 1,
                    [&](const FeatureSpec& feature) { return feature.type == type; });
  return text("feature." + std::string(type->name)) + " " + std::to_string(ordinal);
}

std::string scenario_title(const Experiment& experiment) {
  const std::string& name = experiment.document().preset;
  if (name.empty()) return text("scenario.own");
  return experiment.run().setup.is_changed ? text("scenario.changed", {{"title", preset_title(name)}})
                                           : preset_title(name);
}

std::string value_before(const Experiment& experiment, const Setup& before) {
  const Scenario& old = before.document.scenario;
  std::vector<std::string_view> keys;
  for (const Parameter& row : old.values.table()) {
    // A key that went back to automatic did so because its alternative was set.
    const Value& now = experiment.scenario().values[row.key];
    if (old.values[row.key] != now && now.is_number()) keys.push_back(row.key);
  }
  if (keys.size() != 1 || old.features != experiment.scenario().features ||
      old.stars != experiment.scenario().stars)
    return "";
  const Source source = source_of(experiment, before, keys[0]);
  return std::isnan(source.number) ? "" : shown_number(source);
}

Notes set_control(Experiment& experiment, std::string_view key, std::string_view value) {
  const LabelledKeys labelled;
  if (key == "medium.metals" && overrides_metals(experiment.steady_setup()))
    return scale_metals(experiment, value);
  return experiment.set(key, value);
}

void slide_control(Experiment& experiment, std::string_view key, double position) {
  const Source source = source_of(experiment, experiment.run().setup, key);
  set_control(experiment, key, value_at(source.row, slider_of(experiment, source, key), position));
}

void nudge_control(Experiment& experiment, std::string_view key, int direction) {
  const Source source = source_of(experiment, experiment.run().setup, key);
  const Slider slider = slider_of(experiment, source, key);
  const double position = position_of(slider, source.number);
  for (int steps = 1; steps <= 50; ++steps) {
    const std::string value = value_at(source.row, slider, position + 0.02 * steps * direction);
    const double change = parse_value(source.row, value, key).number - source.number;
    if (std::isnan(change) || change * direction > 1e-9 * std::abs(source.number)) {
      set_control(experiment, key, value);
      return;
    }
  }
}

Notes type_into_control(Experiment& experiment, std::string_view key, std::string_view typed) {
  const Source source = source_of(experiment, experiment.run().setup, key);
  std::string value(trim(typed));
  // "10k" beside Myr is more likely ten thousand years, so it must name its unit.
  const auto number = read_leading_number(value);
  const bool is_scaled_twice =
      number && !number->rest.empty() &&
      (source.row.dimension == Dimension::time || source.row.dimension == Dimension::length);
  if (lacks_unit(source.row.dimension, value) && !is_scaled_twice && !std::isnan(source.number))
    value += " " + std::string(shown_unit(source.row.dimension, source.number).symbol);
  return set_control(experiment, key, value);
}

}  // namespace ionfront
