// What the stage offers: the quantity shown, 3D, the telescope, the drawing tools, the labels and the zoom.
#include "app/controls/star_editing.hpp"
#include "stage.hpp"

namespace ionfront {
namespace {

/// Hands out boxes along a row, from its left or its right.
struct ButtonRow {
  Ui& ui;
  ImRect room;

  static float width_for(const std::string& label, float padding = 22) {
    return std::max(ImFloor(text_size(theme().body, label).x) + px(padding), target_height());
  }
  ImRect take(float width, bool from_right) {
    width = std::min(width, room.GetWidth());
    const ImRect box = box_at(from_right ? room.GetTR() : room.Min, {width, target_height()},
                              from_right ? anchor::top_right : anchor::top_left);
    if (from_right) room.Max.x -= width + px(5);
    if (!from_right) room.Min.x += width + px(5);
    return ui.stage_buttons.emplace_back(box);
  }
  bool add(const std::string& name, const std::string& label, bool on, bool from_right) {
    return button(name, take(width_for(label), from_right), label, on ? Look::chosen : Look::filled);
  }
};

/// Without room for them all, two buttons turn the Star tool, and the cloud tool or the brush in use, on and
/// off.
void draw_tool_buttons(ButtonRow& row, bool all) {
  Experiment& experiment = row.ui.experiment;
  if (experiment.is_universe()) {
    const float width = std::clamp(row.room.GetWidth() - px(210), px(140), px(260));
    return draw_depth_control(row.ui, row.take(width, true));
  }
  const std::string chosen = experiment.tool();
  const bool is_narrow = row.room.GetWidth() < px(680);
  const std::optional<Tutor>& tutor = row.ui.controller.tutor;
  const std::string brush = chosen == "void" || chosen == "cloud" ? chosen
                            : tutor                               ? tutor->step().start.view["view.tool"].text
                                                                  : "cloud";
  for (const std::string tool : {"void", "cloud", "star", "probe"}) {
    const bool is_offered =
        tool == "star" ? !tutor && !experiment.settings().medium.enabled : all || tool == brush;
    const std::string key = "view.tool." + tool;
    const bool is_short = tool == "star" && is_narrow;
    if (is_offered && row.add("view.tool=" + tool, text(is_short ? key + ".short" : key),
                              tool == chosen && tool != "probe", true))
      experiment.set("view.tool", tool == chosen ? "probe" : tool);
  }
}

/// Under the tools.
void draw_remove_button(Ui& ui, ImRect picture, bool is_apart) {
  if (ui.experiment.tool() != "star" || ui.experiment.settings().stars.size() < 2) return;
  ButtonRow row{ui, {picture.Min + px(6, 6), picture.Max - px(6, 6)}};
  if (!is_apart) row.room.Min.y += target_height() + px(5);
  const std::string label = text("features.remove", {{"name", star_title(ui.experiment.chosen_star())}});
  if (row.add("remove_star", label, false, true)) ui.controller.command("remove_star");
}

void draw_3d_button(ButtonRow& row, bool from_right) {
  Ui& ui = row.ui;
  if (ui.experiment.settings().grid.dimensions == 2 || ui.experiment.has_many_stars()) return;
  if (row.add("3d", text("view.slice.surface"), ui.experiment.shows_surface(), from_right))
    ui.controller.command("3d");
}

void draw_telescope_button(ButtonRow& row, bool is_named) {
  Ui& ui = row.ui;
  if (!ui.experiment.suits_telescope()) return;
  const bool on = ui.experiment.shows_telescope();
  if (!is_named)
    return command_button(ui, "telescope", row.take(target_height(), false), Icon::telescope,
                          on ? Look::chosen : Look::filled);
  if (row.add("telescope", text("view.slice.telescope"), on, false)) ui.controller.command("telescope");
}

void draw_palette_choice(ButtonRow& row) {
  const bool is_roomy = row.room.GetWidth() >= px(230);
  (is_roomy ? draw_segments : draw_dropdown)(row.ui, "view.palette", row.take(px(is_roomy ? 230 : 104), false),
                                             "stage:");
}

void draw_show_menu(ButtonRow& row) {
  Ui& ui = row.ui;
  if (ui.experiment.shows_surface()) return;
  if (shows_photograph(ui.experiment)) return draw_palette_choice(row);
  const Control field = ui.control("view.field");
  ImRect box = row.take(ButtonRow::width_for(field.shown, 40), false);
  draw_dropdown(ui, "view.field", box, "stage:");
  if (field.value != "ion") return;
  const ImVec2 size{px(88), target_height()};
  box = row.room.GetWidth() >= size.x
            ? row.take(size.x, false)
            : ui.stage_buttons.emplace_back(box_at(box.GetBL() + px(0, 5), size, anchor::top_left));
  draw_dropdown(ui, "view.ion", box, "stage:");
}

/// Upwards from the bottom right corner.
void draw_zoom_buttons(Ui& ui, ImRect picture) {
  ImVec2 corner = picture.Max - px(6, 6);
  const auto take = [&](float width) {
    const ImRect box = box_at(corner, {width, target_height()}, anchor::bottom_right);
    corner.y -= target_height() + px(5);
    return ui.stage_buttons.emplace_back(box);
  };
  const bool is_roomy = picture.GetWidth() >= px(440) && picture.GetHeight() >= px(340);
  const std::string& fit = text("stage.fit");
  const bool is_fitted = ui.experiment.is_fitted();
  if ((is_roomy || !is_fitted) &&
      button("fit", take(ButtonRow::width_for(fit, 16)), fit, is_fitted ? Look::disabled : Look::filled))
    ui.controller.command("fit");
  if (!is_roomy) return;
  command_button(ui, "zoom_out", take(target_height()), Icon::minus, Look::filled);
  command_button(ui, "zoom_in", take(target_height()), Icon::plus, Look::filled);
}

}  // namespace

void draw_stage_buttons(Ui& ui, ImRect picture, ImRect box) {
  draw_zoom_buttons(ui, picture);
  const bool is_apart = box.GetWidth() > 0;
  ButtonRow row{ui, is_apart ? box : ImRect(picture.Min + px(6, 6), picture.Max - px(6, 6))};
  if (ui.controller.tutor) {
    const Tutor& tutor = *ui.controller.tutor;
    if (tutor.step().task.key == "draw" && tutor.stage() != Tutor::Stage::predicting)
      draw_tool_buttons(row, false);
    return;
  }
  const float width = row.room.GetWidth();
  ButtonRow below{ui, {row.room.Min + ImVec2(0, target_height() + px(5)), row.room.Max}};
  const bool is_telescope = ui.experiment.shows_telescope();
  if (is_telescope) {
    if (is_apart) draw_3d_button(below, false);
    const float room = is_apart ? width : width - 2 * target_height() - px(18);
    draw_cutaway_slider(ui, (is_apart ? below : row).take(std::min(room, px(280)), true));
  } else if (!ui.experiment.shows_surface()) {
    draw_tool_buttons(is_apart ? below : row, width >= px(530));
    draw_remove_button(ui, picture, is_apart);
    if (is_apart) draw_3d_button(below, false);
  } else if (ui.experiment.is_universe()) {
    draw_tool_buttons(row, false);
  }
  if (!is_apart || ui.experiment.shows_surface()) draw_3d_button(row, false);
  draw_telescope_button(row, width >= px(720));
  // Beside the slider or the tools, a phone has no room for it.
  if (shows_photograph(ui.experiment)) below.room.Max.x = below.room.Min.x + px(170);
  draw_show_menu(!is_apart && row.room.GetWidth() < px(104) ? below : row);
  const std::string& labels =
      text(ui.experiment.view().flag("view.labels") ? "stage.hide_labels" : "stage.show_labels");
  const bool has_room = row.room.GetWidth() >= ButtonRow::width_for(labels) + px(24);
  const bool goes_below =
      !has_room && !is_apart && width >= px(500) && ui.experiment.suits_telescope() && !is_telescope;
  if ((has_room || goes_below) && !ui.experiment.shows_surface() &&
      (goes_below ? below : row).add("labels", labels, false, goes_below))
    ui.controller.command("labels");
}

}  // namespace ionfront
