// The page's words and shaders, which come as files of their own, and what needs its second part.
// web/page/core.ts has the types.
#include <deque>

#include "engine/embedded.hpp"
#include "io/link.hpp"
#include "page.hpp"
#include "scenario/scenario_json.hpp"
#include "ui/landmarks.hpp"

namespace ionfront {
namespace {

std::vector<EmbeddedFile> arrived_words;
std::vector<EmbeddedFile> arrived_shaders;

}  // namespace

// The linker takes these in place of the embedded ones.
EmbeddedFiles locale_files() { return arrived_words; }
EmbeddedFiles shader_files() { return arrived_shaders; }

}  // namespace ionfront

namespace ionfront::web {
namespace {

EmbeddedFile kept_file(Text name, Text bytes) {
  static std::deque<std::string> kept;
  return {kept.emplace_back(name), kept.emplace_back(bytes)};
}

bool needs_scenes(const Settings& settings) { return geometry_of(settings) != Geometry::polar; }
bool needs_scenes(const Scenario& scenario) { return needs_scenes(resolve(scenario)); }
bool has_star_tool(const Record& view) { return view["view.tool"].text == "star"; }

bool needs_scenes(const SavedState& state) {
  return needs_scenes(state.document.scenario) || (state.pinned && needs_scenes(state.pinned->scenario)) ||
         has_star_tool(state.view);
}

bool needs_scenes(const Lesson& lesson) {
  return std::any_of(lesson.steps.begin(), lesson.steps.end(),
                     [](const LessonStep& step) { return needs_scenes(step.start); });
}

bool would_need_scenes(Text kind, Text given) {
  try {
    if (kind == "preset") return needs_scenes(preset_state(given));
    if (kind == "scenario") return needs_scenes(read_scenario(given, kind));
    if (kind == "state") return needs_scenes(read_state(given, kind));
    if (kind == "lesson") return needs_scenes(lesson(given));
    if (kind == "record") return needs_scenes(lesson(read_lesson_record(given).lesson));
    const Link link = read_link(given);
    return needs_scenes(link.state) || (!link.lesson.empty() && needs_scenes(lesson(link.lesson)));
  } catch (const InputError&) {
    return false;  // opening it will say what is wrong
  }
}

std::string scenes_wanted() {
  const Run* pinned = experiment().pinned();
  if (needs_scenes(experiment().settings()) || (pinned != nullptr && needs_scenes(pinned->settings())))
    return "now";
  if (has_star_tool(experiment().view())) return "for the tool";
  const auto tool = landmarks().find("view.tool=star");
  const bool points_at_tool = tool != landmarks().end() && tool->second.Contains(ImGui::GetIO().MousePos);
  return points_at_tool || landmarks().contains("list") ? "soon" : "no";
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_loading) {
  expose("addWords", [](Text name, Text json) { arrived_words.push_back(kept_file(name, json)); });
  expose("addShader", [](Text name, Text source) { arrived_shaders.push_back(kept_file(name, source)); });
  expose("onMissingFile", [](val listener) {
    static const val fetch = std::move(listener);
    fetch_missing_files = [](std::string_view wanted) { fetch(std::string(wanted)); };
  });
  expose("wouldNeedScenes", [](Text kind, Text given) { return would_need_scenes(kind, given); });
  expose("scenesWanted", [] { return scenes_wanted(); });
}

}  // namespace ionfront::web
