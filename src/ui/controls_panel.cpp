// The scenario menu, the three main sliders, the drawing tools and the folds.
#include <utility>

#include "scenario/presets.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

void heading(const std::string& words) {
  skip(12);
  paragraph(theme().body, colours().muted, words);
  skip(6);
}

std::vector<Choice> grouped_presets() {
  std::vector<Choice> choices;
  std::string group;
  for (const std::string& name : preset_names()) {
    if (std::exchange(group, preset_group(name)) != preset_group(name))
      choices.push_back({"", text("gallery." + group)});
    choices.push_back({name, preset_title(name)});
  }
  return choices;
}

/// Takes room for them from the right of `row`.
void draw_undo_and_redo(Ui& ui, ImRect& row) {
  const ImRect both{row.Max.x - 2 * row.GetHeight() - px(5), row.Min.y, row.Max.x, row.Max.y};
  row.Max.x = both.Min.x - px(5);
  command_button(ui, "undo", column_of(both, 0, 2), Icon::undo,
                 ui.experiment.can_undo() ? Look::filled : Look::disabled);
  command_button(ui, "redo", column_of(both, 1, 2), Icon::redo,
                 ui.experiment.can_redo() ? Look::filled : Look::disabled);
}

void draw_scenario_menu(Ui& ui) {
  skip(8);
  const Document& document = ui.experiment.document();
  const std::string name = document.preset;
  const bool changed = ui.experiment.run().setup.is_changed;
  ImRect row = take_row(target_height());
  draw_undo_and_redo(ui, row);
  paint_text(theme().body, {row.Min.x, row.GetCenter().y}, anchor::left,
             changed ? colours().accent : colours().muted, text(changed ? "scenario.is_changed" : "scenario"));
  skip(6);
  row = take_row(target_height());
  if (ui.in_page) {
    menu_button("preset", row, scenario_title(ui.experiment));
  } else if (const auto picked =
                 dropdown("preset", row, scenario_title(ui.experiment), grouped_presets(), name)) {
    ui.controller.open_preset(*picked);
  }
  if (name.empty()) return;

  // The same room whether or not it is changed, so that no slider moves under the finger.
  skip(6);
  const std::string& description = preset_description(name);
  row = take_row(0);
  row = take_row(std::max(text_size(theme().small, description, row.GetWidth()).y, target_height()));
  if (!changed) {
    paint_text(theme().small, row.Min, anchor::top_left, colours().muted, description, row.GetWidth());
  } else if (button("revert", {row.Min, {row.Max.x, row.Min.y + target_height()}}, text("command.revert"))) {
    ui.controller.command("revert");
  }
}

void draw_tools(Ui& ui, bool with_choice) {
  if (ui.experiment.is_universe() || ui.experiment.shows_telescope()) return;
  if (with_choice) {
    heading(text("view.tool"));
    Control tool = ui.control("view.tool");
    std::erase_if(tool.choices, [](const Choice& each) { return each.word == "star"; });  // always on the stage
    if (const auto word = segments("panel:view.tool", take_row(target_height()), tool.choices, tool.value))
      ui.experiment.set("view.tool", *word);
  }
  if (ui.experiment.tool() == "probe" || ui.experiment.tool() == "star") return;
  draw_control(ui, "view.brush_size");
  draw_control(ui, "view.brush_contrast");
}

void draw_features(Ui& ui) {
  heading(text("features"));
  for (std::size_t i = 0; i < ui.experiment.scenario().features.size(); ++i) {
    const auto draw_its_controls = [&] {
      for (const std::string& key : keys_of_feature(ui.experiment, i)) draw_control(ui, key);
    };
    const std::string title = ImGui::IsRectVisible({1, target_height()}) ? feature_title(ui.experiment, i) : "";
    if (removable_fold("feature:" + std::to_string(i), title, draw_its_controls))
      ui.controller.attempt([&] { remove_feature(ui.experiment, i); });
  }
  skip(4);
  if (const auto type =
          dropdown("add", take_row(target_height()), text("features.add"), addable_features(), "")) {
    ui.controller.attempt([&] { add_feature(ui.experiment, *type); });
  }
  skip(6);
  paragraph(theme().small, colours().muted, text("features.help"));
}

void draw_folds(Ui& ui) {
  skip(12);
  for (const std::string_view group : control_groups) {
    const std::string name(group);
    if (ui.experiment.is_universe() && group == "star") continue;
    if (!fold("fold:" + name, take_row(px(theme().touch ? 44 : 40)), text("group." + name))) continue;
    for (const std::string& key : keys_in_group(ui.experiment, group)) {
      draw_control(ui, key);
      if (key != "medium.redshift") continue;
      skip(6);
      if (button("use_redshift", take_row(target_height()), text("command.use_redshift")))
        ui.controller.command("use_redshift");
    }
    if (group == "star" && ui.experiment.has_many_stars()) draw_star_list(ui);
    if (group == "gas" && !ui.experiment.is_universe()) draw_features(ui);
    skip(14);
  }
}

/// A lesson offers only the control that its step needs, and only once a prediction is made.
void draw_lesson_control(Ui& ui, const Tutor& tutor, bool in_one_row) {
  const std::string& key = tutor.step().task.key;
  if (key == "time" && tutor.stage() == Tutor::Stage::explaining) return;
  if (tutor.stage() == Tutor::Stage::predicting || key == "time") {
    skip(12);
    paragraph(theme().body, colours().muted,
              text(tutor.stage() == Tutor::Stage::predicting ? "tutor.predict_first" : "tutor.use_timeline"));
  } else if (key == "draw") {
    skip(6);
    ImRect row = take_row(target_height());
    draw_undo_and_redo(ui, row);
  } else {
    draw_control(ui, key, in_one_row);
  }
  skip(8);
}

}  // namespace

void draw_main_controls(Ui& ui, bool in_one_row) {
  if (ui.controller.tutor) return draw_lesson_control(ui, *ui.controller.tutor, in_one_row);
  const bool shows_star = ui.experiment.tool() == "star" && ui.experiment.view().is("view.controls", "full");
  for (const std::string& key : main_keys(ui.experiment)) {
    if (!shows_star || !key.starts_with("stars.")) draw_control(ui, key, in_one_row);
  }
}

void draw_controls_panel(Ui& ui, bool cramped, bool in_one_row) {
  if (!cramped) draw_scenario_menu(ui);
  if (ui.experiment.tool() == "star" && ui.experiment.has_many_stars())
    draw_star_controls(ui, ui.experiment.chosen_star(), in_one_row);
  draw_main_controls(ui, in_one_row);
  if (cramped) draw_scenario_menu(ui);
  draw_tools(ui, cramped);
  draw_folds(ui);
}

}  // namespace ionfront
