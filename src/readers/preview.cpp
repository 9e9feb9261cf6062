#include "preview.hpp"

#include <algorithm>
#include <array>

#include "engine/theory.hpp"
#include "formats/npy.hpp"
#include "formats/open_choice.hpp"
#include "gas/table_map.hpp"
#include "preview_pictures.hpp"
#include "scenario/key_names.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario_files.hpp"
#include "scene_fitting.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using Chosen = std::map<std::string, std::string>;
using Options = std::vector<PreviewCard::Option>;

constexpr std::array<const char*, 3> kind_words{"spectrum", "map", "profile"};

FileKind likely_kind(OpenedFile& file) {
  if (!file.has_table() || !file.images().empty()) return FileKind::map;
  if (file.format() == FileFormat::npy) {
    const auto [columns, rows, planes] = read_npy(file.bytes(), file.label()).size;
    if (planes > 1 || std::min(columns, rows) > 4) return FileKind::map;
  }
  const DataTable& table = file.table();
  const SpectrumLayout layout = spectrum_layout(table);
  const TableShape shape = table_shape(table);
  const auto is_radius = [](const DataTable::Column& column) { return is_radius_heading(column.heading); };
  if (layout.axis || layout.is_cloudy_continuum || layout.is_like_bpass) return FileKind::spectrum;
  if (shape == TableShape::curve)
    return std::any_of(table.columns.begin(), table.columns.end(), is_radius) ? FileKind::profile
                                                                              : FileKind::spectrum;
  const bool has_blocks =
      layout.age_column && shape == TableShape::grid && table.rows() > 10 * table.columns.size();
  return has_blocks ? FileKind::spectrum : FileKind::map;
}

/// One reading of the file, with its card. The fields are added even if it fails.
struct PreviewAttempt {
  OpenedFile& file;
  const Chosen& chosen;
  Scenario scenario;
  PreviewCard& card;
  std::vector<std::string> open_keys;

  void run(const std::function<void()>& action) {
    try {
      action();
    } catch (const OpenChoice& choice) {
      card.problem = choice.what();
      open_keys = choice.keys;
      card.notes.clear();  // they tell of a reading that has been given up
    } catch (const InputError& error) {
      card.problem = error.what();
    }
  }

  void add_field(const std::string& key, const std::string& label, const std::string& understood,
                 Options options = {}) {
    const bool is_needed = std::find(open_keys.begin(), open_keys.end(), key) != open_keys.end();
    card.fields.push_back({key, label,
                           chosen.contains(key) ? chosen.at(key)
                           : is_needed          ? ""
                                                : understood,
                           std::move(options), is_needed});
  }

  /// "auto" is offered only where no other word names what the file says.
  void add_choice(const Record& values, const std::string& prefix, const std::string& key,
                  const std::string& understood) {
    const std::string label_key = (prefix.empty() ? "feature." : prefix) + key;
    Options options;
    for (const std::string& word : values.parameter(prefix + key).word_list()) {
      if (word != "auto" || understood == word) options.push_back({word, text(join({label_key, word}, "."))});
    }
    add_field(key, text(label_key), understood, std::move(options));
  }

  /// Of the two ways to give it, the other follows the spectrum.
  PreviewCard::Fact kept_brightness() const {
    const std::string key =
        scenario.values["source.photon_rate"].is_number() ? "source.photon_rate" : "source.luminosity";
    return {text("preview." + key),
            readable(scenario.values.number(key), scenario.values.parameter(key).dimension)};
  }

  void read_spectrum() {
    const std::string prefix = "source.spectrum.";
    SpectrumReading reading;
    run([&] {
      for (const Parameter& row : scenario.values.table()) {
        if (row.reads_file) scenario.values.reset(row.key);
      }
      for (const auto& [key, value] : chosen) scenario.values.write(prefix + key, value);
      take_spectrum(scenario, file, reading, card.notes);
      set_value(scenario, prefix + "type", "table");
      const Settings settings = resolve(scenario);
      const double above_helium = share_above(sample_photons(settings.spectrum), ionisation_energy[he_i]);
      card.facts = {
          {text("preview.mean_energy"), readable(mean_photon_energy(settings.spectrum), Dimension::energy)},
          {text("preview.helium"), percent(above_helium)},
          {text("preview.rows"), readable_number(static_cast<double>(reading.whole.count()), 9)},
          kept_brightness()};
      if (reading.selection.age)
        card.facts.insert(card.facts.begin() + 1,
                          {text(prefix + "age"), readable(*reading.selection.age, Dimension::time)});
    });
    const SpectrumSelection& selection = reading.selection;
    card.curve = reading.whole.count() > 0 ? spectrum_curve(reading.whole)
                                           : plain_curve(selection.axis, selection.fluxes);
    if (selection.axis.empty() && open_keys.empty() && chosen.empty()) return;

    add_choice(scenario.values, prefix, "axis", reading.axis ? axis_word(*reading.axis) : "");
    add_choice(scenario.values, prefix, "flux",
               reading.flux_power && reading.axis ? flux_word(*reading.flux_power, *reading.axis) : "");
    add_choice(scenario.values, prefix, "logarithms", reading.units ? logarithms_word(*reading.units) : "");
    Options columns;
    for (const std::size_t each : selection.layout.flux_columns) {
      const std::string number = std::to_string(each + 1);
      const std::string name = selection.layout.is_like_bpass ? readable(bpass_age(each), Dimension::time)
                                                              : selection.layout.headings[each];
      columns.push_back({number, name.empty() ? number : std::string(number).append(": ").append(name)});
    }
    if (!columns.empty())
      add_field("column", text(prefix + "column"),
                selection.column ? std::to_string(*selection.column + 1) : "", columns);
    Options ages;
    for (const double age : selection.ages)
      ages.push_back({plain(age, Dimension::time), readable(age, Dimension::time, 4)});
    if (!ages.empty())
      add_field("age", text(prefix + "age"), selection.age ? plain(*selection.age, Dimension::time) : "", ages);
  }

  void read_gas(const char* type) {
    const bool is_map = std::string_view(type) == "map";
    const std::string length_key = is_map ? "extent" : "unit";
    const Record before = scenario.values;
    std::erase_if(scenario.features, [](const FeatureSpec& each) { return each.type->takes_file(); });
    const std::size_t index = scenario.features.size();
    const FeatureSpec blank(type, "medium.features." + std::to_string(index) + ".");
    scenario.features.push_back(blank);
    GasReading reading;
    double length = 0;
    run([&] {
      for (const auto& [key, value] : chosen) scenario.features.back().values.write(key, value);
      take_gas(scenario, index, file, reading, card.notes);
      fit_scene_to_gas(scenario, scenario.features.back().values.is_given(length_key), card.notes);
      const FeatureSpec& feature = scenario.features.back();
      length = feature.values.number(length_key);
      if (is_map) {
        card.image = map_image(feature);
      } else {
        card.curve = profile_curve(feature);
      }
      add_gas_facts(feature, before);
      if (file.format() == FileFormat::photo && !feature.holds_densities())
        card.notes.insert(card.notes.begin(), text("preview.shades"));
      resolve(scenario);
    });
    if (!reading.scale && open_keys.empty() && chosen.empty()) return;

    add_choice(blank.values, "", "quantity", reading.scale ? reading.scale->word() : "");
    if (length == 0) length = reading.length.value_or(0);
    add_field(length_key, text("feature." + length_key), length > 0 ? plain(length, Dimension::length, 7) : "");
    Options columns;
    for (const auto& [word, name] : reading.columns) columns.push_back({word, name});
    if (columns.size() > 1) add_field("column", text("feature.column"), reading.column, columns);
    if (reading.has_gaps) add_choice(blank.values, "", "missing", "");
  }

  void add_gas_facts(const FeatureSpec& feature, const Record& before) {
    const std::vector<double> amounts = feature.amounts();
    const auto [least, most] = std::minmax_element(amounts.begin(), amounts.end());
    const auto range = [](const std::string& from, const std::string& to) {
      return text("preview.range", {{"least", from}, {"most", to}});
    };
    const double unit = feature.holds_densities() ? 1 : hydrogen_density(scenario.values);
    if (scenario.values.is("medium.type", "hydrogen"))
      card.facts.push_back({text("preview.density"),
                            range(readable_number(*least * unit), readable(*most * unit, Dimension::density))});
    if (!feature.holds_densities())
      card.facts.push_back(
          {text("preview.contrast"), range(amount_text(feature, *least), amount_text(feature, *most))});
    const Rows& rows = *feature.rows;
    const std::string height = std::to_string(rows.count() / static_cast<std::size_t>(rows.planes));
    if (feature.type->name == "map") {
      card.facts.push_back(
          {text("preview.pixels"), std::to_string(rows.columns) + " × " + height +
                                       (rows.planes > 1 ? " × " + std::to_string(rows.planes) : "")});
    } else {
      card.facts.push_back({text("preview.rows"), height});
    }
    for (const char* key : {"medium.density", "time.end", "grid.radius"}) {
      const Value& value = scenario.values[key];
      if (value == before[key]) continue;
      card.facts.push_back(
          {text(std::string("preview.") + key), readable(value.number, before.parameter(key).dimension)});
    }
  }
};

}  // namespace

FilePreview::FilePreview(DataFile file, Scenario scenario, std::optional<FileKind> kind)
    : before_(std::move(scenario)), kind_(kind.value_or(FileKind::map)) {
  const LabelledKeys labels;
  card_.title = text("preview.title", {{"name", quote(file.name)}});
  try {
    file_ = std::make_shared<OpenedFile>(std::make_shared<const DataFile>(std::move(file)));
    if (!kind) kind_ = likely_kind(*file_);
  } catch (const InputError& error) {
    card_.problem = error.what();
    file_ = nullptr;
  }
  read();
}

void FilePreview::choose(const std::string& key, const std::string& value) {
  const auto kind = std::find(kind_words.begin(), kind_words.end(), value);
  if (key == "kind" && kind != kind_words.end()) {
    kind_ = static_cast<FileKind>(kind - kind_words.begin());
    chosen_.clear();
  } else if (trim(value).empty()) {
    chosen_.erase(key);
  } else {
    chosen_[key] = value;
  }
  read();
}

void FilePreview::read() {
  if (!file_) return;
  const LabelledKeys labels;
  card_ = {.title = card_.title};
  if (before_.values.is("medium.type", "universe")) {
    card_.problem = text("preview.universe");
    return;
  }
  PreviewAttempt attempt{*file_, chosen_, before_, card_};
  const char* word = kind_words[static_cast<std::size_t>(kind_)];
  kind_ == FileKind::spectrum ? attempt.read_spectrum() : attempt.read_gas(word);
  result_ = card_.problem.empty() ? std::optional(std::move(attempt.scenario)) : std::nullopt;

  PreviewCard::Field field{"kind", text("preview.kind"), word};
  for (const char* each : kind_words)
    field.options.push_back({each, text(std::string("preview.kind.") + each)});
  field.is_needed = attempt.open_keys == std::vector<std::string>{"kind"};
  if (file_->has_table()) card_.fields.insert(card_.fields.begin(), std::move(field));
}

}  // namespace ionfront
