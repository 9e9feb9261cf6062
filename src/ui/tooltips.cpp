#include "tooltips.hpp"

#include <utility>

#include "landmarks.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double resting_time = 500;  // ms

struct Rest {
  std::string name;
  double since = 0;  // ms on the wall clock
  bool is_current = false;
  bool is_shown = false;
} rest;

/// A widget is named "<kind>:<key>=<word>", with either end left out. Its words are found by the key.
std::string control_tip(std::string_view name) {
  const std::size_t colon = name.find(':');
  const std::string kind(colon == std::string_view::npos ? "" : name.substr(0, colon));
  if (kind != "fold" && has_text("tip." + kind)) return text("tip." + kind);
  name.remove_prefix(kind.empty() ? 0 : colon + 1);
  std::string key(name.substr(0, name.find('=')));
  const std::string word(name.substr(std::min(key.size() + 1, name.size())));
  if (key.starts_with("medium.features.")) key = "feature" + key.substr(key.rfind('.'));
  const bool of_quantities = key == "view.field" || key == "view.profile_plot";
  const std::string of_word = "." + word + ".help";
  for (const std::string& entry :
       {key + of_word, of_quantities ? "quantity" + of_word : "", key == "add" ? "feature" + of_word : "",
        key == "preset" ? "preset" + of_word : "", kind == "fold" ? "group." + key + ".help" : "", "tip." + key,
        key + ".help", "command." + key}) {
    if (has_text(entry)) return text(entry) + (kind == "value" ? " " + text("tip.typing") : "");
  }
  return "";
}

}  // namespace

bool pointer_has_rested(const std::string& name) {
  if (rest.name != name) rest = {name, Budget::wall_clock()};
  rest.is_current = true;
  return rest.is_shown = tip_is_due();
}

bool offer_control_tip(const std::string& name, bool hovered, bool held) {
  const bool was_asked = by_finger() && rest.name == name && rest.is_shown;
  const bool rests = by_finger() ? held && !ImGui::IsMouseDragging(0, px(4)) : hovered && !held;
  if (rests && pointer_has_rested(name)) paint_hover_card({}, control_tip(name));
  return was_asked;
}

void offer_tip(const std::string& name, ImRect box, std::string_view words) {
  const bool is_free = !rest.is_current && ImGui::GetActiveID() == 0;
  const ImRect target = mark_readable(name, box);
  if (!is_free || !target.Contains(ImGui::GetIO().MousePos) || !ImGui::IsWindowHovered()) return;
  if (!pointer_has_rested(name) && by_finger()) rest = {name, 0, true, true};
  if (rest.is_shown) paint_hover_card({}, words);
}

void begin_tips() {
  if (!std::exchange(rest.is_current, false)) rest = {};
}

bool tip_is_coming() { return rest.is_current && !rest.is_shown; }

bool tip_is_due() { return rest.is_current && Budget::wall_clock() - rest.since > resting_time; }

}  // namespace ionfront
