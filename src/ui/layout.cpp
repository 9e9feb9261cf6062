// Where the stage, the panels and the timeline go on a wide screen, a tablet and a phone.
#include "ui.hpp"

namespace ionfront {
namespace {

// In points.
constexpr float key_height = 92;
constexpr float low_key_height = 54;
constexpr float narrow_caption_height = 100;

struct Room {
  Ui& ui;
  ImRect area;
  float gap;

  /// Cuts a strip from one side of `from`, and the gap beside it.
  ImRect cut(ImRect& from, ImGuiDir side, float size) const {
    ImRect strip = from;
    if (side == ImGuiDir_Left) from.Min.x = (strip.Max.x = from.Min.x + size) + gap;
    if (side == ImGuiDir_Right) from.Max.x = (strip.Min.x = from.Max.x - size) - gap;
    if (side == ImGuiDir_Up) from.Min.y = (strip.Max.y = from.Min.y + size) + gap;
    if (side == ImGuiDir_Down) from.Max.y = (strip.Min.y = from.Max.y - size) - gap;
    return strip;
  }
  ImRect cut(ImGuiDir side, float points) { return cut(area, side, px(points)); }

  // A caption would tell a pupil the answer.
  bool has_caption() const { return ui.experiment.view().flag("view.caption") && !ui.controller.tutor; }
  bool has_close_up() const { return !ui.experiment.is_universe(); }
  bool shows_close_up() const { return has_close_up() && ui.experiment.view().flag("view.magnifier"); }

  /// In points. The universe's has its light cone.
  float timeline_height() const {
    if (!ui.experiment.is_universe() || !has_room_for_light_cone()) return 52;
    return ImGui::GetIO().DisplaySize.x >= px(900) && ImGui::GetIO().DisplaySize.y >= px(760) ? 108 : 96;
  }
  bool is_simple() const { return ui.experiment.view().is("view.controls", "simple"); }
};

/// The key and the caption go beside the picture or below it, whichever leaves it larger.
StageBoxes divide_stage(const Room& room, ImRect area, ImRect* timeline = nullptr) {
  StageBoxes boxes;
  const auto take_timeline = [&] {
    if (timeline != nullptr) *timeline = room.cut(area, ImGuiDir_Down, px(room.timeline_height()));
  };
  const float height = area.GetHeight() - (timeline != nullptr ? px(room.timeline_height()) + room.gap : 0);
  const float column = ImFloor(std::clamp(area.GetWidth() - 1.25F * height, px(215), px(300)));
  const bool one_row = area.GetWidth() >= px(760);
  const float below = px(!room.has_caption() ? low_key_height
                         : one_row           ? key_height
                                             : key_height + low_key_height);
  const bool is_low = height < px(340);
  const bool is_wide = area.GetWidth() > 1.3F * height;
  if ((room.has_caption() || is_low) && (is_wide || !room.ui.is_for_file()) &&
      std::min(area.GetWidth() - column, height) > height - below + px(10)) {
    if (!is_low) take_timeline();
    ImRect beside = room.cut(area, ImGuiDir_Right, column);
    if (is_low) take_timeline();
    if (is_low && timeline != nullptr)
      boxes.buttons = room.cut(beside, ImGuiDir_Up, 2 * target_height() + px(5));
    boxes.key = room.cut(beside, ImGuiDir_Down, px(is_low ? low_key_height : key_height));
    if (room.has_caption()) boxes.caption = beside;
  } else {
    take_timeline();
    if (room.has_caption()) boxes.caption = room.cut(area, ImGuiDir_Down, px(key_height));
    boxes.key = room.has_caption() && one_row ? room.cut(boxes.caption, ImGuiDir_Right, px(290))
                                              : room.cut(area, ImGuiDir_Down, px(low_key_height));
  }
  boxes.picture = area;
  return boxes;
}

void draw_plots(Ui& ui, ImRect box) {
  panel("panel:measure", box, [&] { draw_measure_panel(ui, box.GetHeight()); });
}

void draw_close_up_panel(Ui& ui, ImRect box) {
  panel("panel:close_up", box, [&] { draw_close_up(ui, box.GetHeight()); });
}

/// Takes a row for them from `box`. Returns the one that is chosen.
std::string draw_tabs(const Room& room, ImRect& box, bool with_controls) {
  Ui& ui = room.ui;
  std::vector<std::string> tabs{"measure"};
  if (room.has_close_up()) tabs.insert(tabs.begin(), "close_up");
  if (with_controls) tabs.insert(tabs.begin(), "controls");
  if (tabs.size() == 1) return tabs[0];
  const auto chosen = [&]() -> std::string {
    if (with_controls && !ui.shows_measures) return "controls";
    return room.shows_close_up() ? "close_up" : "measure";
  };
  const ImRect row = Room{ui, {}, px(3)}.cut(box, ImGuiDir_Up, target_height());
  for (std::size_t i = 0; i < tabs.size(); ++i) {
    const ImRect tab = column_of(row, i, tabs.size());
    if (button("tab=" + tabs[i], tab, text("tab." + tabs[i]), Look::plain)) {
      ui.shows_measures = tabs[i] != "controls";
      if (ui.shows_measures) ui.experiment.set("view.magnifier", tabs[i] == "close_up" ? "true" : "false");
      if (tabs[i] == "close_up") ui.controller.narrator.run_magnifier();
    }
    if (tabs[i] == chosen())
      canvas().AddRectFilled({tab.Min.x + px(12), tab.Max.y - px(3)}, tab.Max - px(12, 0),
                             colours().accent_fill, px(2));
  }
  return chosen();
}

/// One panel for everything. A lesson's single control goes above the plots.
void draw_shared_panel(const Room& room, ImRect box, bool cramped, bool in_one_row) {
  Ui& ui = room.ui;
  if (room.is_simple() || ui.controller.tutor) {
    return panel(room.is_simple() ? "panel:controls" : "panel:lesson", box, [&] {
      draw_main_controls(ui, in_one_row);
      // The universe's sliders are tuned to its observations, so those stay even with simple controls.
      if (!room.is_simple() || ui.experiment.is_universe())
        draw_measure_panel(ui, box.GetHeight() - ImGui::GetCursorPosY());
    });
  }
  if (ui.experiment.is_universe() && box.GetWidth() >= px(680)) {
    draw_plots(ui, room.cut(box, ImGuiDir_Right, ImFloor(box.GetWidth() / 2)));
    return panel("panel:controls", box, [&] { draw_controls_panel(ui, cramped, in_one_row); });
  }
  const std::string tab = draw_tabs(room, box, true);
  if (tab == "measure" && ui.experiment.is_universe() && box.GetHeight() >= px(380)) {
    return panel("panel:measure", box, [&] {
      draw_control(ui, main_keys(ui.experiment)[0]);
      draw_measure_panel(ui, box.GetHeight() - ImGui::GetCursorPosY());
    });
  }
  if (tab != "controls") return (tab == "measure" ? draw_plots : draw_close_up_panel)(ui, box);
  panel("panel:controls", box, [&] { draw_controls_panel(ui, cramped, in_one_row); });
}

void lay_out_wide(Room room) {
  Ui& ui = room.ui;
  const float width = room.area.GetWidth() / theme().scale;
  const ImRect timeline = room.cut(ImGuiDir_Down, room.timeline_height());
  ImRect left = room.cut(ImGuiDir_Left, 300);
  ImRect right = room.cut(ImGuiDir_Right, width >= 1370 ? 350 : 320);
  StageBoxes stage{.key = room.cut(left, ImGuiDir_Down, px(key_height))};
  panel("panel:controls", left, [&] { draw_controls_panel(ui, false); });
  if (width >= 2100) {
    draw_plots(ui, right);
    if (room.shows_close_up()) draw_close_up_panel(ui, room.cut(ImGuiDir_Right, 330));
  } else {
    (draw_tabs(room, right, false) == "measure" ? draw_plots : draw_close_up_panel)(ui, right);
  }
  if (room.has_caption()) stage.caption = room.cut(ImGuiDir_Down, key_height);
  stage.picture = room.area;
  draw_stage(ui, stage);
  draw_timeline(ui, timeline);
}

void lay_out_landscape(Room room) {
  const ImVec2 size = room.area.GetSize() / theme().scale;
  ImRect timeline;
  StageBoxes stage;
  ImRect side;
  if (room.ui.controller.tutor) {
    const bool is_universe = room.ui.experiment.is_universe();  // whose lesson is read from the plot
    side = room.cut(ImGuiDir_Left, is_universe ? std::clamp(0.34F * size.x, 240.0F, 440.0F)
                                               : std::clamp(size.x - size.y - 30, 210.0F, 300.0F));
    stage.key = room.cut(side, ImGuiDir_Down, px(size.y < 500 || is_universe ? low_key_height : key_height));
    timeline = room.cut(ImGuiDir_Down, room.timeline_height());
    stage.picture = room.area;
  } else {
    side = room.cut(ImGuiDir_Left, std::min(size.y < 400 ? 272.0F : 316.0F, 0.44F * size.x));
    stage = divide_stage(room, room.area, &timeline);
  }
  draw_shared_panel(room, side, size.y < 530 || stage.picture.GetWidth() < px(560), false);
  room.ui.lens_tether.reset();
  draw_stage(room.ui, stage);
  draw_timeline(room.ui, timeline);
}

void lay_out_portrait(Room room) {
  Ui& ui = room.ui;
  const ImVec2 size = room.area.GetSize() / theme().scale;
  // The sheet keeps room for the three sliders, or for a lesson's one, while the picture stays a useful size.
  const bool needs_time = !ui.controller.tutor || ui.controller.tutor->step().task.key == "time";
  const float lesson_sheet = ui.experiment.is_universe() ? 290 : 72;
  const bool has_timeline = needs_time || size.y > size.x + 148 + lesson_sheet;
  const float fixed = low_key_height + (room.has_caption() ? narrow_caption_height : 0) +
                      3 * room.gap / theme().scale + (has_timeline ? room.timeline_height() : 0);
  const float sheet = ui.controller.tutor ? (needs_time ? 0 : lesson_sheet) : room.is_simple() ? 186 : 232;
  const float picture = std::min(size.x + 40, std::max(size.y - fixed - sheet, 0.36F * size.y));
  StageBoxes stage{room.cut(ImGuiDir_Up, picture)};
  stage.key = room.cut(ImGuiDir_Up, low_key_height);
  if (room.has_caption()) stage.caption = room.cut(ImGuiDir_Up, narrow_caption_height);
  if (has_timeline) draw_timeline(ui, room.cut(ImGuiDir_Up, room.timeline_height()));
  draw_shared_panel(room, room.area, true, room.area.GetHeight() < px(340));
  ui.lens_tether.reset();
  draw_stage(ui, stage);
}

/// A caption that stands in a tall column shares it with the close-up.
void lay_out_without_controls(const Room& room) {
  StageBoxes stage = divide_stage(room, room.area);
  const float spare = stage.caption.GetHeight() - px(210);
  if (room.shows_close_up() && spare >= px(430))
    draw_close_up_panel(room.ui, room.cut(stage.caption, ImGuiDir_Down, spare));
  draw_stage(room.ui, stage);
}

void lay_out_for_file(Room room) {
  Ui& ui = room.ui;
  const bool is_plot = ui.subject != Ui::Subject::stage;
  std::string title = scenario_title(ui.experiment);
  const bool against_time = ui.subject == Ui::Subject::time_plot;
  if (is_plot && ui.experiment.is_universe()) {
    title += " · " + text(against_time ? "history" : "cone");
  } else if (is_plot) {
    title += " · " + ui.control(against_time ? "view.history_plot" : "view.profile_plot").shown;
  }
  const ImRect head = room.cut(ImGuiDir_Up, 36);
  paint_text(theme().bold, head.Min, anchor::top_left, colours().text, title);
  paint_text(theme().small, head.Min + px(0, 21), anchor::top_left, colours().muted,
             settings_text(ui.experiment));
  if (!is_plot) return draw_stage(ui, divide_stage(room, room.area));
  if (ui.experiment.is_universe()) return draw_universe_figure(ui, room.area);
  (against_time ? draw_time_plot : draw_profile_plot)(ui, room.area);
}

}  // namespace

void draw_layout(Ui& ui, ImRect area) {
  const ImVec2 size = area.GetSize() / theme().scale;
  Room room{ui, area, px(size.x < 700 || size.y < 560 ? 6 : 12)};
  room.area.Expand(-room.gap);
  ui.lens_tether.reset();
  ui.shows_probe_plot = ui.controller.narrator.magnifier_in_view = false;
  if (ui.is_for_file()) {
    lay_out_for_file(room);
  } else if (ui.experiment.view().is("view.controls", "none")) {
    lay_out_without_controls(room);
  } else if (size.x >= 1180 && size.y >= 480 && !room.is_simple() && !ui.controller.tutor) {
    lay_out_wide(room);
  } else if (size.x > 1.1 * size.y && size.x >= 500) {
    lay_out_landscape(room);
  } else {
    lay_out_portrait(room);
  }
}

}  // namespace ionfront
