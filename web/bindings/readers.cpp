// The readers of data files, which the page runs in a worker, afresh for each file. web/readers/worker.ts has
// the types.
#include "expose.hpp"
#include "readers/preview.hpp"
#include "readers/scenario_files.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/key_names.hpp"
#include "scenario/limits.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/vocabulary.hpp"
#include "text/strings.hpp"

namespace ionfront::web {
namespace {

std::vector<DataFile> files;
std::optional<FilePreview> preview;

Json tick_json(const PreviewCard::Tick& tick) { return {{"place", tick.place}, {"label", tick.label}}; }

Json option_json(const PreviewCard::Option& option) { return {{"word", option.word}, {"label", option.label}}; }

Json fact_json(const PreviewCard::Fact& fact) { return {{"label", fact.label}, {"value", fact.value}}; }

template <typename Item>
Json list_json(const std::vector<Item>& items, Json (*item_json)(const Item&)) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(item_json(item));
  return list;
}

Json field_json(const PreviewCard::Field& field) {
  return {{"key", field.key},
          {"label", field.label},
          {"value", field.value},
          {"options", list_json(field.options, option_json)},
          {"isNeeded", field.is_needed}};
}

Json curve_json(const PreviewCard::Curve& curve) {
  return {{"x", curve.x},
          {"y", curve.y},
          {"xTicks", list_json(curve.x_ticks, tick_json)},
          {"yTicks", list_json(curve.y_ticks, tick_json)},
          {"xTitle", curve.x_title},
          {"yTitle", curve.y_title},
          {"threshold", curve.threshold ? tick_json(*curve.threshold) : Json()}};
}

Json image_json(const PreviewCard::Image& image) {
  return {{"columns", image.columns}, {"shades", image.shades}, {"low", image.low}, {"high", image.high}};
}

Json card_json(const PreviewCard& card) {
  return {{"title", card.title},
          {"fields", list_json(card.fields, field_json)},
          {"curve", card.curve ? curve_json(*card.curve) : Json()},
          {"image", card.image ? image_json(*card.image) : Json()},
          {"facts", list_json(card.facts, fact_json)},
          {"notes", card.notes},
          {"problem", card.problem}};
}

/// The first file is a scenario. A browser does not tell a file's folder, so the others are found by name
/// alone.
Json gather() {
  std::map<std::string, SharedFile> by_name;
  for (std::size_t i = 1; i < files.size(); ++i) {
    const auto file = std::make_shared<const DataFile>(std::move(files[i]));
    by_name[file->name] = file;
  }
  std::map<std::string, std::string> paths;
  const auto find = [&](Text path) {
    const std::string name = path.substr(path.find_last_of("/\\") + 1);
    const bool is_namesake = paths.emplace(name, path).first->second != path;
    if (!by_name.contains(name) || is_namesake) throw InputError("error.not_dropped", {{"name", quote(path)}});
    return by_name[name];
  };
  Scenario scenario = read_scenario(files.at(0).bytes, quote(files.at(0).name), find);
  Notes notes = read_files(scenario);
  for (std::string& warning : input_warnings(scenario)) notes.push_back(std::move(warning));
  return {{"scenario", scenario_json(scenario).dump()}, {"notes", notes}};
}

}  // namespace

EMSCRIPTEN_BINDINGS(readers) {
  expose("setLanguage", [](Text tag) { return set_language(tag); });
  expose("addFile", [](Text name, double size) {
    limits::data_bytes.check(size, quote(name));
    std::string& bytes =
        files.emplace_back(DataFile{name, std::string(static_cast<std::size_t>(size), '\0')}).bytes;
    return val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())));
  });
  expose("preview", [](Text json) {
    const LabelledKeys labelled;
    Scenario scenario = read_scenario(json, "scenario");
    use_words_of(scenario.values);
    return card_json(preview.emplace(std::move(files.at(0)), std::move(scenario)).card());
  });
  expose("choose", [](Text key, Text value) {
    const LabelledKeys labelled;
    preview.value().choose(key, value);
    return card_json(preview.value().card());
  });
  expose("gather", [] { return gather(); });
  expose("result", [] {
    const std::optional<Scenario>& scenario = preview.value().result();
    if (!scenario) return Json();
    return Json{{"scenario", scenario_json(*scenario).dump()}, {"kind", preview.value().kind()}};
  });
}

}  // namespace ionfront::web
