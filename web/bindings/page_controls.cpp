// What the page shows in HTML: words and controls. web/page/core.ts has the types.
#include "app/controls/star_editing.hpp"
#include "page.hpp"
#include "scenario/presets.hpp"

namespace ionfront::web {
namespace {

Json control_json(const Control& control) {
  return {{"key", control.key},
          {"kind", control.kind == Kind::flag     ? "flag"
                   : control.kind == Kind::choice ? "choice"
                   : control.kind == Kind::label  ? "label"
                                                  : "number"},
          {"label", control.label},
          {"caption", control.caption},
          {"help", control.help},
          {"value", control.value},
          {"shown", control.shown},
          {"typed", control.typed},
          {"digitsOnly", control.digits_only},
          {"position", control.position},
          {"choices", choices_json(control.choices)}};
}

Json outline() {
  Json groups = Json::array();
  for (const std::string_view group : control_groups)
    groups.push_back({{"name", std::string(group)}, {"keys", keys_in_group(experiment(), group)}});
  Json features = Json::array();
  for (std::size_t i = 0; i < experiment().scenario().features.size(); ++i) {
    features.push_back({{"title", feature_title(experiment(), i)}, {"keys", keys_of_feature(experiment(), i)}});
  }
  // The drawer lists the stars after the shapes, and adds and removes them in the same way.
  for (std::size_t i = 0; i < experiment().scenario().stars.size(); ++i)
    features.push_back({{"title", star_title(i)}, {"keys", keys_of_star(i)}});
  std::vector<Choice> addable = addable_features();
  addable.push_back({"star", text("label.star")});
  if (experiment().is_universe()) {
    features.clear();
    addable.clear();
  }
  return {{"preset", experiment().document().preset},
          {"title", scenario_title(experiment())},
          {"changed", experiment().run().setup.is_changed},
          {"mainKeys", main_keys(experiment())},
          {"groups", groups},
          {"features", features},
          {"addable", choices_json(addable)},
          {"universe", experiment().is_universe()},
          {"pinned", experiment().pinned() != nullptr},
          {"clock", clock_text(experiment())},
          {"progress", experiment().time() / experiment().settings().end_time}};
}

Json readouts_json(const std::vector<Readout>& rows) {
  Json list = Json::array();
  for (const Readout& row : rows) {
    list.push_back({{"label", row.label},
                    {"value", row.value + (row.aside.empty() ? "" : " (" + row.aside + ")")},
                    {"help", row.help}});
  }
  return list;
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_controls) {
  expose("text", [](Text key) { return text(key); });
  expose("language", [] { return language(); });
  expose("setLanguage", [](Text tag) { return set_language(tag); });
  expose("presets", [] { return named(preset_names(), [](Text name) { return preset_title(name); }); });
  expose("presetGroup", [](Text name) { return preset_group(name); });
  expose("shortcuts", [] {
    std::vector<Readout> rows;
    for (const Command& command : commands())
      if (!command.shortcut.empty())
        rows.push_back({text("command." + std::string(command.name)), std::string(command.shortcut)});
    return readouts_json(rows);
  });

  expose("outline", [] { return outline(); });
  expose("readouts", [] { return readouts_json(readouts(experiment())); });
  expose("description", [] { return describe_run(experiment()) + " " + describe_stage(experiment()); });
  expose("control", [](Text key) { return control_json(describe_control(experiment(), key)); });
  expose("slideControl", [](Text key, double position) { slide_control(experiment(), key, position); });
  expose("nudgeControl", [](Text key, int direction) { nudge_control(experiment(), key, direction); });
  expose("typeIntoControl",
         [](Text key, Text typed) { controller().warn(type_into_control(experiment(), key, typed)); });
  expose("setControl", [](Text key, Text value) { controller().warn(set_control(experiment(), key, value)); });
  expose("scrub", [](double share) { experiment().seek(share * experiment().settings().end_time); });
  expose("addFeature", [](Text type) {
    type == "star" ? controller().command("add_star") : add_feature(experiment(), type);
  });
  expose("removeFeature", [](unsigned index) {
    const std::size_t shapes = experiment().scenario().features.size();
    index < shapes ? remove_feature(experiment(), index) : remove_star(experiment(), index - shapes);
  });
}

}  // namespace ionfront::web
