// The scenario menu, the three main sliders, the drawing tools and the folds.
#include "scenario/presets.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

void heading(const std::string& words) {
  skip(12);
  paragraph(theme().body, colours().muted, words);
  skip(6);
}

void draw_scenario_menu(Ui& ui) {
  heading(text("scenario"));
  std::vector<Choice> choices;
  for (const std::string& name : preset_names()) choices.push_back({name, preset_title(name)});
  const auto picked = dropdown("preset", take_row(target_height()), scenario_title(ui.session), choices,
                               ui.session.document().preset);
  if (picked) ui.bench.open_preset(*picked);
  if (const std::string& name = ui.session.document().preset; !name.empty()) {
    skip(6);
    paragraph(theme().small, colours().muted, preset_description(name));
  }
  skip(4);
}

void draw_tools(Ui& ui) {
  skip(6);
  heading(text("view.tool"));
  ImRect row = take_row(target_height());
  const float side = target_height();
  // Where fingers need wide buttons there is no room for all five in a row.
  const bool two_rows = row.GetWidth() < 2 * side + px(175);
  if (two_rows) skip(5);
  const ImRect history =
      two_rows ? take_row(side) : ImRect(row.Max.x - 2 * side - px(5), row.Min.y, row.Max.x, row.Max.y);
  if (!two_rows) row.Max.x = history.Min.x - px(5);
  draw_segments(ui, "view.tool", row);
  command_button(ui, "undo", column_of(history, 0, 2), Icon::undo,
                 ui.session.can_undo() ? Look::filled : Look::disabled);
  command_button(ui, "redo", column_of(history, 1, 2), Icon::redo,
                 ui.session.can_redo() ? Look::filled : Look::disabled);
  if (ui.session.view().is("view.tool", "probe") || ui.bench.tutor) return;
  draw_control(ui, "view.brush_size");
  draw_control(ui, "view.brush_contrast");
}

void draw_features(Ui& ui) {
  heading(text("features"));
  for (std::size_t i = 0; i < ui.session.scenario().features.size(); ++i) {
    const ImRect row = take_row(target_height());
    const ImRect cross = box_at(row.Max, {row.GetHeight(), row.GetHeight()}, anchor::bottom_right);
    const std::string name = "feature:" + std::to_string(i);
    const std::string title = ImGui::IsRectVisible(row.Min, row.Max) ? feature_title(ui.session, i) : "";
    if (fold(name, {row.Min + px(8, 0), cross.GetBL()}, title)) {
      for (const std::string& key : keys_of_feature(ui.session, i)) draw_control(ui, key);
      skip(10);
    }
    if (icon_button("remove:" + name, cross, Icon::close, text("features.remove", {{"name", title}}))) {
      ui.bench.attempt([&] { remove_feature(ui.session, i); });
    }
  }
  skip(4);
  if (const auto type =
          dropdown("add", take_row(target_height()), text("features.add"), addable_features(), "")) {
    ui.bench.attempt([&] { add_feature(ui.session, *type); });
  }
  skip(6);
  paragraph(theme().small, colours().muted, text("features.help"));
}

void draw_folds(Ui& ui) {
  skip(12);
  for (const std::string_view group : control_groups) {
    const std::string name(group);
    if (!fold("fold:" + name, take_row(px(theme().touch ? 44 : 40)), text("group." + name))) continue;
    for (const std::string& key : keys_in_group(ui.session, group)) draw_control(ui, key);
    if (group == "gas") draw_features(ui);
    skip(14);
  }
}

/// A lesson offers only the control that its step needs, and only once a prediction is made.
void draw_lesson_control(Ui& ui, const Tutor& tutor) {
  const std::string& key = tutor.step().task.key;
 if (key == "time" && tutor.stage() == Tutor::Stage::explaining) return;
  if (tutor.stage() == Tutor::Stage::predicting || key == "time") {
    skip(12);
    paragraph(theme().body, colours().muted,
              text(tutor.stage() == Tutor::Stage::predicting ? "tutor.predict_first" : "tutor.use_timeline"));
  } else if (key == "draw") {
    draw_tools(ui);
  } else {
    draw_control(ui, key);
  }
  skip(8);
}

}  // namespace

void draw_main_controls(Ui& ui) {
  if (ui.bench.tutor) return draw_lesson_control(ui, *ui.bench.tutor);
  for (const std::string_view key : main_keys) draw_control(ui, key);
}

void draw_controls_panel(Ui& ui, bool sliders_first) {
  if (ui.bench.tutor) return draw_main_controls(ui);
  if (!sliders_first) draw_scenario_menu(ui);
  draw_main_controls(ui);
  if (sliders_first) draw_scenario_menu(ui);
  draw_tools(ui);
  draw_folds(ui);
}

}  // namespace ionfront
