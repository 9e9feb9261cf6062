// The colour bar and the key to the contours.
#include "app/ticks.hpp"
#include "landmarks.hpp"
#include "stage.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

struct ColourBar {
  std::string title;
  Range range;  // in the title's unit
  bool logarithmic = false;
  ColourMap colours;
  bool shows_gas = false;  // two quantities at once: ionised fraction across, and density upwards
};

ColourBar colour_bar_for(const Ui& ui, const Picture& picture) {
  if (ui.session.shows_surface()) {
    const Range radii = surface_range(picture);
    const Unit& unit = shown_unit(Dimension::length, radii.max);
    return {text("readout.front") + " (" + std::string(unit.on_screen) + ")",
            {radii.min / unit.size, radii.max / unit.size},
            false,
            colour_map(surface_colour_map)};
  }
  const Quantity& shown = *picture.sheet.request.quantity;
  return {shown.title_with_unit(), picture.sheet.range, shown.logarithmic, colour_map(shown.colour_map),
          shown.name == "ionised"};
}

void paint_bar(const ColourBar& bar, ImRect box) {
  mark("colour_bar", box);
  for (std::size_t i = 0; i + 1 < colour_stops; ++i) {
    const auto x = [&](std::size_t stop) {
      return ImFloor(ImLerp(box.Min.x, box.Max.x, static_cast<float>(stop) / (colour_stops - 1)));
    };
    const auto shade = [&](std::size_t stop, bool dense) {
      return ink(bar.shows_gas ? gas_colour(static_cast<float>(stop) / (colour_stops - 1), dense)
                               : bar.colours[stop]);
    };
    canvas().AddRectFilledMultiColor({x(i), box.Min.y}, {x(i + 1), box.Max.y}, shade(i, true),
                                     shade(i + 1, true), shade(i + 1, false), shade(i, false));
  }
  canvas().AddRect(box.Min, box.Max, colours().track);
  for (const double tick : ticks(bar.range, bar.logarithmic, static_cast<int>(box.GetWidth() / px(56)) + 2)) {
    const auto share = static_cast<float>(share_of(bar.range, bar.logarithmic, tick));
    const ImVec2 place{ImFloor(ImLerp(box.Min.x, box.Max.x - 1, share)), box.Max.y};
    canvas().AddLine(place, place + px(0, 3), colours().muted);
    const std::string label = bar.logarithmic && tick != 1
                                  ? power_of_ten(static_cast<int>(std::lround(std::log10(tick))))
                                  : readable_number(tick);
    paint_text(theme().small, place + px(0, 3),
               {share < 0.02F   ? 0
                : share > 0.98F ? 1
                                : 0.5F,
                0},
               colours().muted, label);
  }
}

void paint_backing(ImRect box) {
  box.Expand(px(6));
  canvas().AddRectFilled(box.Min, box.Max, faded(colours().background, 0.82F), px(8));
}

void draw_contour_key(const Ui& ui, ImVec2 corner, const Sheet& sheet) {
  std::vector<ContourLevel> levels = sheet.request.levels;
  std::stable_sort(levels.begin(), levels.end(), [](const auto& a, const auto& b) {
    return a.front != b.front ? a.front < b.front : a.level > b.level;
  });
  if (ui.session.pinned() != nullptr) levels.push_back({"pinned"});
  if (levels.empty()) return;
  const float line = px(20);
  const ImRect box =
      box_at(corner, {px(92), line * static_cast<float>(levels.size() + 1)}, anchor::bottom_left);
  paint_backing(box);
  ImVec2 place = box.Min + ImVec2(0, line / 2);
  paint_text(theme().small, place, anchor::left, colours().muted, text("legend.ionised"));
  for (const ContourLevel& level : levels) {
    place.y += line;
    const LineStyle style = contour_style(level.name);
    if (theme().is_light)
      canvas().AddRectFilled(place - px(0, 7), place + px(28, 8), ink(neutral_gas[1]), px(3));
    paint_dashed({place + px(2, 0), place + px(26, 0)}, ink(style.ink),
                 std::max(style.width, 1.5F) * theme().scale, px(style.dashed ? 4 : 40));
    paint_text(theme().small, place + px(34, 0), anchor::left, colours().text,
               level.name == "pinned" ? text("plot.pinned") : contour_label(level));
  }
}

}  // namespace

void draw_legend(const Ui& ui, ImRect area, const Picture& picture, bool as_strip) {
  const ColourBar bar = colour_bar_for(ui, picture);
  ImFont* font = theme().small;
  const std::string note = bar.shows_gas ? text("legend.brighter") : "";
  if (as_strip) {
    const float width = std::min(area.GetWidth() - px(16), px(440));
    const ImRect box = box_at({area.GetCenter().x, area.Max.y}, {width, px(34)}, anchor::bottom);
    const float words =
        std::min(std::max(text_size(font, bar.title).x, text_size(font, note).x), width * 0.58F);
    paint_text(font, box.Min - px(0, 2), anchor::top_left, colours().text, bar.title, words + 1);
    paint_text(font, box.Min + px(0, 14), anchor::top_left, colours().muted, fitted(font, note, words + 1));
    paint_bar(bar, {box.Min.x + ImFloor(words) + px(12), box.Min.y, box.Max.x, box.Min.y + px(12)});
    return;
  }
  const float width = ImFloor(std::max({px(156), text_size(font, bar.title).x, text_size(font, note).x}));
  const ImRect box = box_at(area.Max - px(6, 6), {width, px(note.empty() ? 52 : 68)}, anchor::bottom_right);
  paint_backing(box);
  paint_text(font, box.GetTR(), anchor::top_right, colours().text, bar.title);
  paint_bar(bar, {box.Min.x, box.Min.y + px(20), box.Max.x, box.Min.y + px(33)});
  paint_text(font, box.Max, anchor::bottom_right, colours().muted, note);
  if (!ui.session.shows_surface()) draw_contour_key(ui, area.GetBL() + px(6, -6), picture.sheet);
}

}  // namespace ionfront
