// Where the stage, the panels and the timeline go on a wide screen, a tablet and a phone.
#include "ui.hpp"

namespace ionfront {
namespace {

/// Cuts a strip from one side of `area`, and the gap beside it.
ImRect cut(ImRect& area, ImGuiDir side, float size, float gap) {
  ImRect strip = area;
  if (side == ImGuiDir_Left) area.Min.x = (strip.Max.x = area.Min.x + size) + gap;
  if (side == ImGuiDir_Right) area.Max.x = (strip.Min.x = area.Max.x - size) - gap;
  if (side == ImGuiDir_Up) area.Min.y = (strip.Max.y = area.Min.y + size) + gap;
  if (side == ImGuiDir_Down) area.Max.y = (strip.Min.y = area.Max.y - size) - gap;
  return strip;
}

void draw_plots(Ui& ui, ImRect box) {
  panel("panel:measure", box, [&] { draw_measure_panel(ui, box.GetHeight()); });
}

/// One panel for everything. A lesson's single control goes above the plots.
void draw_shared_panel(Ui& ui, ImRect box, bool simple, bool sliders_first) {
  if (simple) return panel("panel:controls", box, [&] { draw_main_controls(ui); });
  if (ui.bench.tutor) {
    return panel("panel:lesson", box, [&] {
      draw_main_controls(ui);
      draw_measure_panel(ui, box.GetHeight() - px(100));
    });
  }
  const std::vector<Choice> tabs{{"controls", text("tab.controls")}, {"measure", text("tab.measure")}};
  const ImRect row = cut(box, ImGuiDir_Up, target_height(), px(5));
  const ImRect chosen = column_of(row, ui.shows_plots ? 1 : 0, 2);
  for (std::size_t i = 0; i < tabs.size(); ++i) {
    if (button("tab=" + tabs[i].word, column_of(row, i, 2), tabs[i].label, Look::plain))
      ui.shows_plots = i == 1;
  }
  canvas().AddRectFilled({chosen.Min.x + px(12), chosen.Max.y - px(3)}, chosen.Max - px(12, 0),
                         colours().accent_fill, px(2));
  if (ui.shows_plots) return draw_plots(ui, box);
  panel("panel:controls", box, [&] { draw_controls_panel(ui, sliders_first); });
}

}  // namespace

void draw_layout(Ui& ui, ImRect area) {
  const ImVec2 size = area.GetSize() / theme().scale;
  const float gap = px(size.x < 700 || size.y < 560 ? 6 : 14);
  area.Expand(-gap);
  if (ui.captioned || ui.session.view().is("view.controls", "none")) return draw_stage(ui, area, false);

  const bool simple = ui.session.view().is("view.controls", "simple");
  const float timeline = px(52);
  if (size.x >= 1140 && size.y >= 480 && !simple && !ui.bench.tutor) {
    const ImRect bar = cut(area, ImGuiDir_Down, timeline, gap);
    panel("panel:controls", cut(area, ImGuiDir_Left, px(300), gap), [&] { draw_controls_panel(ui, false); });
    const ImRect plots = cut(area, ImGuiDir_Right, px(size.x >= 1400 ? 370 : 320), gap);
    draw_stage(ui, area, true);
    draw_plots(ui, plots);
    draw_timeline(ui, bar);
  } else if (size.x > 1.1 * size.y && size.x >= 520) {
    const ImRect side = cut(area, ImGuiDir_Left, std::min(px(316), ImFloor(area.GetWidth() * 0.44F)), gap);
    const ImRect bar = cut(area, ImGuiDir_Down, timeline, gap);
    draw_shared_panel(ui, side, simple, size.y < 560);
    draw_stage(ui, area, true);
    draw_timeline(ui, bar);
  } else {
    // The sheet keeps room for the three sliders, or for a lesson's one, while the stage stays a useful size.
    const float wanted = ui.bench.tutor ? px(110) : px(simple ? 284 : 330);
    const float room = area.GetHeight() - timeline - 2 * gap;
    const float stage = ImFloor(std::min(area.GetWidth() + px(40), std::max(room - wanted, room * 0.5F)));
    draw_stage(ui, cut(area, ImGuiDir_Up, stage, gap), true);
    draw_timeline(ui, cut(area, ImGuiDir_Up, timeline, gap));
    draw_shared_panel(ui, area, simple, true);
  }
}

}  // namespace ionfront
