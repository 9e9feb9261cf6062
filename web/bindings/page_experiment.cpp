// Opening, changing, saving and exporting a run. web/page/core.ts has the types.
#include <malloc.h>

#include "app/controls/exports.hpp"
#include "app/controls/imports.hpp"
#include "io/link.hpp"
#include "page.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/key_names.hpp"
#include "scenario/limits.hpp"
#include "scenario/moments.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/square/square_result.hpp"
#include "text/strings.hpp"

namespace ionfront::web {
namespace {

/// The page asks for it after every frame, so it does not go through JSON.
struct Status {
  double revision = 0;
  double time = 0;
  bool playing = false;
  bool has_picture = false;
  bool exact = false;
  bool settled = false;
  std::string theme;
  std::string controls;
  bool in_gesture = false;
  bool drags_on_stage = false;
  std::string notice;
};

Status status() {
  const Record& view = experiment().view();
  const bool is_developed = browser::application().is_developed();
  return {.revision = static_cast<double>(experiment().revision()),
          .time = experiment().time(),
          .playing = experiment().playing(),
          .has_picture = experiment().run().picture() != nullptr,
          .exact = experiment().picture_is_exact() && is_developed,
          .settled = experiment().settled() && is_developed,
          .theme = view["view.theme"].text,
          .controls = view["view.controls"].text,
          .in_gesture = experiment().in_gesture(),
          .drags_on_stage =
              experiment().tool() != "probe" || experiment().shows_surface() || experiment().shows_telescope(),
          .notice = controller().notice()};
}

Json exports() {
  Json list = Json::array();
  for (const TextExport& file : text_exports(experiment())) {
    list.push_back({{"name", std::string(file.name)},
                    {"ending", std::string(file.ending)},
                    {"needsResults", file.needs_results}});
  }
  return list;
}

std::string export_text(Text name) {
  const auto files = text_exports(experiment());
  const auto found =
      std::find_if(files.begin(), files.end(), [&](const TextExport& file) { return file.name == name; });
  if (found == files.end() || (found->needs_results && !experiment().settled()))
    throw std::logic_error("cannot export " + name);
  return found->write(experiment());
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_experiment) {
  emscripten::value_object<Status>("Status")
      .field("revision", &Status::revision)
      .field("time", &Status::time)
      .field("playing", &Status::playing)
      .field("hasPicture", &Status::has_picture)
      .field("exact", &Status::exact)
      .field("settled", &Status::settled)
      .field("theme", &Status::theme)
      .field("controls", &Status::controls)
      .field("inGesture", &Status::in_gesture)
      .field("dragsOnStage", &Status::drags_on_stage)
      .field("notice", &Status::notice);
  emscripten::function("status", &status);
  expose("memoryInUse", [] { return Json(mallinfo().uordblks); });
  expose("setNotice", [](Text message) { controller().set_notice(message); });
  expose("warn", [](Text warning) { controller().warn({warning}); });
  expose("setReducedMotion", [](bool reduced) { controller().reduced_motion = reduced; });

  expose("openLink", [](Text address) { controller().open_link(address); });
  expose("openPreset", [](Text name) { controller().open_preset(name); });
  expose("openScenario", [](Text json) { controller().open_scenario(read_scenario(json, "scenario")); });
  expose("isScenarioFile", [](Text name, Text bytes) { return is_scenario_file(name, bytes); });
  expose("checkFileSize", [](Text name, double size) { limits::file_bytes.check(size, quote(name)); });
  expose("openFile", [](Text name, Text bytes) { controller().open_file(name, bytes); });
  expose("applyImport", [](Text json, int kind) {
    const LabelledKeys labelled;
    apply_import(experiment(), read_scenario(json, "scenario"), static_cast<FileKind>(kind));
  });

  expose("set", [](Text key, Text value) { controller().warn(experiment().set(key, value)); });
  expose("play", [] { experiment().play(); });
  expose("pause", [] { experiment().pause(); });
  expose("seek", [](Text time) {
    const Value moment = parse_moment(experiment().settings(), time, "time");
    experiment().seek(moment.number);
    experiment().pause();
    Notes doubts;
    add_doubt(doubts, "time", moment);
    controller().warn(doubts);
  });
  expose("command", [](Text name) { controller().command(name); });

  expose("snapshot", [](Text ray) {
    const double azimuth = parse_azimuth(ray, "ray");
    const Picture& picture = experiment().exact_picture();
    if (picture.square) return snapshot_json(*picture.square, azimuth);
    if (experiment().has_metals() && picture.nebula)
      return snapshot_json(picture.solution, azimuth, picture.nebula.get());
    return snapshot_json(picture.solution, azimuth);
  });
  expose("scenario", [] { return scenario_json(experiment().scenario()); });
  expose("scenarioText", [] { return scenario_json(experiment().scenario()).dump(); });
  expose("linkFragment", [] { return link_fragment(experiment().share()); });
  expose("save", [] { return write_state(experiment().save()); });
  expose("restore", [](Text state) { experiment().restore(read_state(state, text("link"))); });

  expose("exports", [] { return exports(); });
  expose("exportName", [](Text ending) { return export_name(experiment(), ending); });
  expose("exportText", [](Text name) { return export_text(name); });
}

}  // namespace ionfront::web
