#include "scenario_files.hpp"

#include <algorithm>

#include "scenario/key_names.hpp"
#include "scenario/scenario_json.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

void reset_reading_keys(Record& values) {
  for (const Parameter& row : values.table()) {
    if (row.reads_file) values.reset(row.key);
  }
}

void note_idle_keys(const Record& values, const std::string& prefix, bool has_table, Notes& notes) {
  for (const Parameter& row : values.table()) {
    const bool suits_table = has_table && row.kind == Kind::choice;
    if (row.reads_file && !suits_table && !values.is(row.key, row.initial))
      notes.push_back(text("file.note.no_file", {{"key", key_name(prefix + std::string(row.key))}}));
  }
}

/// The file's own length stands unless the key was given.
void take_length(Record& values, std::string_view key, double own, const GasRequest& request) {
  if (!values.is_given(key)) {
    values.write(key, plain(own, Dimension::length, 7));
  } else if (std::abs(own / values.number(key) - 1) > 0.01) {
    request.note("file.note.override",
                 {{"setting", setting_name(request.prefix + std::string(key), values[key].text)},
                  {"stated", readable(own, Dimension::length)}});
  }
}

/// The cosmic mean stands only if it was asked for and is near enough.
void suit_medium_to(const FeatureSpec& feature, Record& values, const std::string& label, Notes& notes) {
  if (!feature.holds_densities() || values["medium.density"].is_number() ||
      !values.is("medium.type", "hydrogen"))
    return;
  if (fits_medium(feature, hydrogen_density(values)) && values.is_given("medium.redshift")) return;
  values.set_number("medium.density", typical_density(feature));
  notes.push_back(
      text("file.note.medium", {{"name", label},
                                {"key", key_name("medium.density")},
                                {"value", readable(values.number("medium.density"), Dimension::density)}}));
}

}  // namespace

bool fits_medium(const FeatureSpec& feature, double density) {
  const std::vector<double> amounts = feature.amounts();
  return !feature.holds_densities() ||
         *std::max_element(amounts.begin(), amounts.end()) <= greatest_contrast * density;
}

double typical_density(const FeatureSpec& feature) {
  std::vector<double> densities = feature.amounts();
  std::erase(densities, 0.0);
  if (densities.empty()) return 1;
  const double least = 1.01 * *std::max_element(densities.begin(), densities.end()) / greatest_contrast;
  return round_to_digits(std::max(median_of(std::move(densities)), least), 3);
}

void take_spectrum(Scenario& scenario, OpenedFile& file, SpectrumReading& reading, Notes& notes) {
  reading.read(file, scenario.values, notes);
  scenario.set_spectrum_table(reading.table, file.label());
  reset_reading_keys(scenario.values);
}

void take_gas(Scenario& scenario, std::size_t index, OpenedFile& file, GasReading& reading, Notes& notes) {
  FeatureSpec& feature = scenario.features.at(index);
  const GasRequest request{feature, "medium.features." + std::to_string(index) + ".", scenario.values,
                           file.label(), notes};
  const bool is_map = feature.type->name == "map";
  is_map ? reading.read_map(file, request) : reading.read_profile(file, request);
  feature.set_rows(reading.rows, file.label());
  feature.values.write("quantity", reading.scale->is_density ? "density" : "contrast");
  if (reading.length) take_length(feature.values, is_map ? "extent" : "unit", *reading.length, request);
  reset_reading_keys(feature.values);
}

void FileReader::read(Scenario& scenario) {
  Notes notes;
  if (scenario.spectrum_file) {
    OpenedFile& file = opened(scenario.spectrum_file);
    SpectrumReading reading;
    take_spectrum(scenario, file, reading, notes);
  }
  note_idle_keys(scenario.values, "", scenario.values.is("source.spectrum.type", "table"), notes);
  for (std::size_t i = 0; i < scenario.features.size(); ++i) {
    FeatureSpec& feature = scenario.features[i];
    const std::string prefix = "medium.features." + std::to_string(i) + ".";
    if (feature.file) {
      OpenedFile& file = opened(feature.file);
      GasReading reading;
      take_gas(scenario, i, file, reading, notes);
      suit_medium_to(feature, scenario.values, file.label(), notes);
      if (feature.values.has("extent") && !feature.values.is_given("extent")) {
        notes.push_back(text("file.note.no_extent", {{"name", file.label()},
                                                     {"extent", key_name(prefix + "extent")},
                                                     {"value", feature.values["extent"].text}}));
      }
    }
    note_idle_keys(feature.values, prefix, false, notes);
  }
  check_alternatives(scenario);
  for (std::string& note : notes) {
    if (std::find(notes_.begin(), notes_.end(), note) == notes_.end()) notes_.push_back(std::move(note));
  }
}

Notes read_files(Scenario& scenario) {
  FileReader reader;
  reader.read(scenario);
  return reader.notes();
}

}  // namespace ionfront
