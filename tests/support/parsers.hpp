// Our parsers, as the fuzzer and its replay in the tests call them. Each may throw only InputError.
#pragma once

#include <array>

#include "app/solving/run.hpp"
#include "io/link.hpp"
#include "readers/preview.hpp"
#include "readers/scenario_files.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/value_list.hpp"
#include "support/pictures.hpp"
#include "text/catalogue.hpp"

namespace ionfront::testing {

/// Whatever is accepted must also start, and come back from its own file.
inline void use_scenario(const Scenario& scenario) {
  input_warnings(scenario);
  const Setup setup({"", scenario});
  check(*setup.settings);
  const std::string file = write_scenario(scenario);
  try {
    read_scenario(file, "file");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a saved scenario does not open: ") + error.what());
  }
}

inline const Scenario& small_scene() {
  static const Scenario scene = read_scenario(R"({"grid": {"radius": "6 pc", "radial": 8}})", "scene");
  return scene;
}

/// As the page reads it, and then with one of the choices that it offers.
inline void use_preview(const DataFile& file, std::optional<FileKind> kind, std::size_t choice) {
  FilePreview preview(file, small_scene(), kind);
  const std::vector<PreviewCard::Field> fields = preview.card().fields;
  for (const PreviewCard::Field& field : fields) {
    if (field.is_needed || &field == &fields[choice % fields.size()])
      preview.choose(field.key,
                     field.options.empty() ? "2 pc" : field.options[choice / 3 % field.options.size()].word);
  }
  if (const auto& result = preview.result()) use_scenario(*result);
}

/// The file's length picks the keys. Only some lengths get a preview, which costs ten times as much.
inline void use_file(std::string_view bytes, std::initializer_list<FileKind> kinds) {
  const std::size_t choice = bytes.size();
  const auto file =
      std::make_shared<const DataFile>(DataFile{choice % 5 == 0 ? "file.sed" : "file", std::string(bytes)});
  if (choice % 29 == 0)
    use_preview(*file, choice % 2 == 0 ? std::optional(*kinds.begin()) : std::nullopt, choice);
  OpenedFile opened(file);
  for (const FileKind kind : kinds) {
    Scenario scenario = small_scene();
    Notes notes;
    try {
      if (kind == FileKind::spectrum) {
        SpectrumReading reading;
        if (choice % 3 == 0) scenario.values.write("source.spectrum.axis", choice % 2 == 0 ? "nm" : "eV");
        if (choice % 7 == 0) scenario.values.write("source.spectrum.logarithms", "both");
        take_spectrum(scenario, opened, reading, notes);
      } else {
        GasReading reading;
        Record& values = scenario.features.emplace_back(kind == FileKind::map ? "map" : "profile").values;
        if (choice % 3 == 0) values.write("quantity", "log_density");
        if (choice % 2 == 0)
          kind == FileKind::map ? values.write("missing", "medium") : values.write("unit", "1 pc");
        take_gas(scenario, 0, opened, reading, notes);
      }
    } catch (const InputError&) {
      continue;
    }
  }
}

struct Parser {
  std::string_view name;  // its samples in tests/fixtures/fuzz start with this
  void (*read)(std::string_view bytes);

  void attempt(std::string_view bytes) const {
    try {
      read(bytes);
    } catch (const InputError&) {
      return;
    }
  }
};

inline constexpr auto parsers = std::to_array<Parser>({
    {"quantities",
     [](std::string_view bytes) {
       if (bytes.empty()) return;
       const Parameter& row =
           scenario_table()[static_cast<std::size_t>(bytes[0] & 0x7F) % scenario_table().size()];
       // A first byte with its top bit set asks for a list.
       const Value value = (bytes[0] & 0x80) != 0 ? parse_list(row, bytes.substr(1), row.key).back()
                                                  : parse_value(row, bytes.substr(1), row.key);
       const Value again = parse_value(row, value.text, row.key);
       if (again != value || !again.doubt.empty()) throw std::logic_error("a value does not read back");
     }},
    {"spectra", [](std::string_view bytes) { use_file(bytes, {FileKind::spectrum}); }},
    {"gas",
     [](std::string_view bytes) {
       use_file(bytes, {FileKind::map, FileKind::profile});
     }},
    {"fits",
     [](std::string_view bytes) {
       use_file(bytes, {FileKind::map, FileKind::spectrum});
     }},
    {"npy",
     [](std::string_view bytes) {
       use_file(bytes, {FileKind::map, FileKind::spectrum});
     }},
    {"gzip",
     [](std::string_view bytes) {
       use_file(bytes, {FileKind::map, FileKind::spectrum});
     }},
    // Only the Exif block is ours to read, so it goes into a sound picture.
    {"exif",
     [](std::string_view bytes) {
       use_file(with_exif(grey_picture(3, {0, 50, 100, 150, 200, 250}, bytes.size() % 2 == 0), bytes),
                {FileKind::map});
     }},
    // A checksum guards what is packed, so that is fuzzed unpacked too.
    {"links",
     [](std::string_view bytes) {
       use_scenario(
           (bytes.starts_with('{') ? read_state(bytes, "link") : read_link(bytes).state).document.scenario);
     }},
    {"scenarios", [](std::string_view bytes) { use_scenario(read_scenario(bytes, "file")); }},
});

}  // namespace ionfront::testing
