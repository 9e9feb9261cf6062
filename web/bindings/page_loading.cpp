// The page's words, shaders and atomic data, which come as files of their own, and what needs its second part.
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
std::vector<EmbeddedFile> arrived_tables;

}  // namespace

// The linker takes these in place of the embedded ones.
EmbeddedFiles locale_files() { return arrived_words; }
EmbeddedFiles shader_files() { return arrived_shaders; }
EmbeddedFiles nebula_files() { return arrived_tables; }

}  // namespace ionfront

namespace ionfront::web {
namespace {

EmbeddedFile kept_file(Text name, Text bytes) {
  static std::deque<std::string> kept;
  return {kept.emplace_back(name), kept.emplace_back(bytes)};
}

bool needs_scenes(const Scenario& scenario, const Settings& settings) {
  const auto is_filaments = [](const FeatureSpec& feature) { return feature.type->name == "filaments"; };
  return geometry_of(settings) != Geometry::polar || settings.grid.adaptive || couples_cells(settings) ||
         settings.abundances.any() || settings.dust > 0 ||
         std::any_of(scenario.features.begin(), scenario.features.end(), is_filaments);
}
bool needs_scenes(const Scenario& scenario) { return needs_scenes(scenario, resolve(scenario)); }
bool needs_scenes(const Run& run) { return needs_scenes(run.setup.document.scenario, run.settings()); }

/// The first choice of the view that needs the second part, with a value that does not. Empty if there is none.
std::vector<std::string> view_that_needs_scenes(const Record& view) {
  constexpr std::array<std::array<const char*, 3>, 3> choices{{{"view.tool", "star", "probe"},
                                                               {"view.slice", "telescope", "equatorial"},
                                                               {"view.profile_plot", "lines", "ionised"}}};
  for (const auto& [key, needy, plain] : choices) {
    if (view.is(key, needy)) return {key, plain};
  }
  return {};
}

bool needs_scenes(const SavedState& state) {
  return needs_scenes(state.document.scenario) || (state.pinned && needs_scenes(state.pinned->scenario)) ||
         !view_that_needs_scenes(state.view).empty();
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

bool points_at(const char* name) {
  const auto found = landmarks().find(name);
  return found != landmarks().end() && found->second.Contains(ImGui::GetIO().MousePos);
}

std::string scenes_wanted() {
  const Run* pinned = experiment().pinned();
  if (needs_scenes(experiment().run()) || (pinned != nullptr && needs_scenes(*pinned))) return "now";
  if (!view_that_needs_scenes(experiment().view()).empty()) return "for the view";
  return points_at("view.tool=star") || points_at("telescope") || landmarks().contains("list") ? "soon" : "no";
}

void do_without_scenes() {
  for (std::vector<std::string> choice; !(choice = view_that_needs_scenes(experiment().view())).empty();)
    experiment().set(choice[0], choice[1]);
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_loading) {
  expose("addWords", [](Text name, Text json) { arrived_words.push_back(kept_file(name, json)); });
  expose("addShader", [](Text name, Text source) { arrived_shaders.push_back(kept_file(name, source)); });
  expose("addTable", [](Text name, Text csv) { arrived_tables.push_back(kept_file(name, csv)); });
  expose("onMissingFile", [](val listener) {
    static const val fetch = std::move(listener);
    fetch_missing_files = [](std::string_view wanted) { fetch(std::string(wanted)); };
  });
  expose("wouldNeedScenes", [](Text kind, Text given) { return would_need_scenes(kind, given); });
  expose("scenesWanted", [] { return scenes_wanted(); });
  expose("doWithoutScenes", [] { do_without_scenes(); });
}

}  // namespace ionfront::web
