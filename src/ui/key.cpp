// The colour bar and the key to the contours. They lie beside the picture, and never over it.
#include "app/picture/image/ticks.hpp"
#include "landmarks.hpp"
#include "stage.hpp"
#include "text/numbers.hpp"
#include "tooltips.hpp"

namespace ionfront {
namespace {

void paint_bar(const char* name, ImRect box, std::string_view map_name, Range part = {0, 1}) {
  mark(name, box);
  const ColourMap map = colour_map(map_name);
  // It is cut at the map's own stops, so that it has just the colours that the picture has.
  for (double from = part.min; from < part.max;) {
    const double to =
        std::min((std::floor(from * (colour_stops - 1) + 1e-9) + 1) / (colour_stops - 1), part.max);
    const auto x = [&](double share) {
      return ImLerp(box.Min.x, box.Max.x, static_cast<float>(share_of(part, false, share)));
    };
    const ImU32 left = ink(colour_at(map, from));
    const ImU32 right = ink(colour_at(map, to));
    canvas().AddRectFilledMultiColor({x(from), box.Min.y}, {x(to), box.Max.y}, left, right, right, left);
    from = to;
  }
  canvas().AddRect(box.Min - ImVec2(1, 1), box.Max + ImVec2(1, 1), colours().track);
}

/// An end that some of the gas lies beyond says so.
void paint_ticks(ImRect bar, const ColourScale& scale, Range found) {
  const bool logarithmic = scale.quantity->logarithmic;
  std::vector<ImRect> taken;
  const std::vector<double> ticks =
      bar_ticks(scale.range, logarithmic, static_cast<int>(bar.GetWidth() / px(50)) + 2);
  const bool as_powers = logarithmic && (scale.range.max >= 1e6 || scale.range.min < 1e-3) &&
                         std::all_of(ticks.begin(), ticks.end(), [](double tick) {
                           return std::abs(std::remainder(std::log10(tick), 1.0)) < 1e-6;
                         });
  for (const double tick : ticks) {
    const auto share = static_cast<float>(share_of(scale.range, logarithmic, tick));
    const double spare = share_of(scale.range, logarithmic, taken.empty() ? found.min : found.max);
    const char* sign = taken.empty() && spare < -0.02 ? "< " : taken.size() == 1 && spare > 1.02 ? "> " : "";
    const std::string label = sign + (as_powers ? power_of_ten(static_cast<int>(std::lround(std::log10(tick))))
                                                : readable_number(tick, 2));
    const ImVec2 place{ImFloor(ImLerp(bar.Min.x, bar.Max.x - 1, share)), bar.Max.y};
    const ImVec2 side{taken.size() < 2 ? static_cast<float>(taken.size()) : 0.5F, 0};
    const ImRect box =
        box_at(place + px(0, 3), text_size(theme().small, label) + px(side.x == 0.5F ? 16 : 0, 0), side);
    if (std::any_of(taken.begin(), taken.end(), [&](const ImRect& other) { return other.Overlaps(box); }))
      continue;
    taken.push_back(box);
    canvas().AddLine(place, place + px(0, 3), colours().muted);
    paint_text(theme().small, place + px(0, 3), side, colours().muted, label);
  }
}

/// Hue is the row, and brightness the density.
void paint_lit_key(ImRect box, const std::string& ends) {
  ImFont* font = theme().small;
  const float line = font->FontSize;
  const std::array names{text("legend.ionised"), text("legend.neutral")};
  const float left =
      box.Min.x +
      ImFloor(std::min(std::max(text_size(font, names[0]).x, text_size(font, names[1]).x), px(90))) + px(8);
  for (std::size_t row = 0; row < names.size(); ++row) {
    const float y = box.Min.y + static_cast<float>(row) * line;
    paint_text(font, {box.Min.x, y}, anchor::top_left, colours().text, fitted(font, names[row], px(91)));
    paint_bar(row == 0 ? "colour_bar" : "colour_bar:neutral", {left, y + px(3), box.Max.x, y + line - px(2)},
              row == 0 ? lit_gas().colour_map : neutral_colour_map);
  }
  paint_text(font, {left, box.Min.y + 2 * line}, anchor::top_left, colours().muted, text(ends + "thin"));
  paint_text(font, {box.Max.x, box.Min.y + 2 * line}, anchor::top_right, colours().muted, text(ends + "dense"));
}

/// As many rows as `box` has room for; none if they would not all fit.
void paint_contour_key(const Ui& ui, ImRect box, const Image& image) {
  std::vector<ContourLevel> levels = image.request.levels;
  std::stable_sort(levels.begin(), levels.end(), [](const auto& a, const auto& b) {
    return a.front != b.front ? a.front < b.front : a.level > b.level;
  });
  if (ui.experiment.pinned() != nullptr) levels.push_back({"pinned"});
  ImFont* font = theme().small;
  ImVec2 place = box.Min;
  for (const ContourLevel& level : levels) {
    std::string label = level.name == "pinned" ? text("plot.pinned") : contour_label(level);
    if (level.name == "outer") label = text("legend.contours", {{"last", label}});
    const float width = px(19) + text_size(font, label).x;
    if (place.x + width > box.Max.x + px(6)) place = {box.Min.x, place.y + font->FontSize};
    if (place.y + font->FontSize > box.Max.y + px(6)) return;
    const ImVec2 line = place + ImVec2(0, ImFloor(font->FontSize / 2));
    const LineStyle style = contour_style(level.name);
    if (theme().is_light)
      canvas().AddRectFilled(line - px(1, 4), line + px(16, 5), IM_COL32(28, 41, 80, 255), px(3));
    paint_dashed({line + px(1, 0), line + px(14, 0)}, ink(style.ink),
                 std::max(style.width, 1.5F) * theme().scale, px(style.dashed ? 4 : 40));
    paint_text(font, place + px(19, 0), anchor::top_left, colours().text, label);
    place.x += width + px(9);
  }
}

}  // namespace

void draw_key(const Ui& ui, ImRect box, const Picture& picture) {
  if (box.GetWidth() < px(120)) return;
  canvas().AddRectFilled(box.Min, box.Max, colours().panel, px(10));
  if (shows_photograph(ui.experiment)) return draw_telescope_key(ui, box, picture);
  const ColourScale scale = ui.experiment.comparison().colours(picture.image());
  const Quantity& shown = *scale.quantity;
  const bool is_universe = ui.experiment.is_universe();
  const bool is_cube = is_universe && ui.experiment.shows_surface();
  const bool is_surface = !is_universe && ui.experiment.shows_surface();
  const bool only_emits = is_universe && shown.name == "21cm";
  offer_tip("key", box,
            text(is_cube      ? "legend.cube.help"
                 : is_surface ? "view.slice.surface.help"
                 : only_emits ? "story.cosmos.21cm"
                              : "quantity." + std::string(shown.name) + ".help"));

  const bool is_low = box.GetHeight() < px(70);
  box.Expand(is_low ? px(-12, -3) : px(-16, -7));
  ImFont* font = theme().small;
  ImRect lines{box.Min + ImVec2(0, 3 * font->FontSize + px(2)), box.Max};
  if (is_low && box.GetWidth() > px(330) && !picture.image().request.levels.empty() && !shown.ion &&
      !ui.experiment.shows_surface()) {
    lines = {box.Max.x - px(box.GetWidth() > px(500) ? 200 : 108), box.Min.y, box.Max.x, box.Max.y};
    box.Max.x = lines.Min.x - px(14);
  }
  box.Max.x = std::min(box.Max.x, box.Min.x + px(420));
  const ImRect bar{box.Min.x, box.Min.y + font->FontSize + px(2), box.Max.x,
                   box.Min.y + 2 * font->FontSize - px(2)};
  if (is_surface) {
    paint_text(font, box.Min, anchor::top_left, colours().text,
               fitted(font, text("legend.surface"), box.GetWidth()));
    paint_bar("colour_bar", bar, surface_colour_map);
    paint_text(font, bar.GetBL() + px(0, 3), anchor::top_left, colours().muted, text("legend.surface.away"));
    paint_text(font, bar.Max + px(0, 3), anchor::top_right, colours().muted, text("legend.surface.facing"));
    return;
  }
  if (&shown == &lit_gas() || is_cube) {
    paint_lit_key(box, is_cube ? "legend.cube." : "legend.");
  } else {
    paint_text(font, box.Min, anchor::top_left, colours().text,
               fitted(font, only_emits ? text("legend.emission") : shown.title_with_unit(), box.GetWidth()));
    paint_bar("colour_bar", bar, shown.colour_map, scale.part_of_map());
    paint_ticks(bar, scale, picture.image().found);
  }
  const bool has_lines = !picture.image().request.levels.empty() || ui.experiment.pinned() != nullptr;
  if (!is_universe || (has_lines && !is_cube)) return paint_contour_key(ui, lines, picture.image());
  if (!is_low)
    paint_text(font, lines.Min, anchor::top_left, colours().muted,
               fitted(font, universe_key_note(ui.experiment), lines.GetWidth() + px(10)));
}

}  // namespace ionfront
