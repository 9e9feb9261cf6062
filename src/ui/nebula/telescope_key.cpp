// The telescope's key, drawn.
#include <utility>

#include "app/story/nebula/colour_key.hpp"
#include "ui/stage.hpp"
#include "ui/tooltips.hpp"

namespace ionfront {
namespace {

/// In one row. With no room for their names, their lines stand for them.
void paint_swatches(ImRect box, std::vector<Swatch> swatches, bool with_lines) {
  ImFont* font = theme().small;
  const auto width_of = [&](const Swatch& swatch) { return px(13) + text_size(font, swatch.name).x; };
  const auto spare_width = [&] {
    float spare = box.GetWidth();
    for (const Swatch& swatch : swatches) spare -= width_of(swatch);
    return spare;
  };
  if (spare_width() < 0) {
    for (Swatch& swatch : swatches) swatch.name = std::exchange(swatch.lines, "");
  }
  const float gap = ImFloor(std::clamp(spare_width() / 2, px(3), px(16)));
  for (const Swatch& swatch : swatches) {
    const ImVec2 dot = box.Min + ImVec2(px(5), ImFloor(font->FontSize / 2));
    canvas().AddCircleFilled(dot, px(5), ink(rgb(swatch.colour)));
    if (theme().is_light) canvas().AddCircle(dot, px(5), colours().muted);
    const ImVec2 start = box.Min + px(13, 0);
    paint_text(font, start, anchor::top_left, colours().text,
               fitted(font, swatch.name, box.Max.x + px(10) - start.x));
    if (with_lines)
      paint_text(font, start + ImVec2(0, font->FontSize), anchor::top_left, colours().muted, swatch.lines);
    box.Min.x += width_of(swatch) + gap;
  }
}

}  // namespace

void draw_telescope_key(const Ui& ui, ImRect box, const Picture& picture) {
  const ColourKey key = colour_key(ui.experiment, picture);
  offer_tip("key", box, key.help);
  box.Expand(box.GetHeight() < px(70) ? px(-12, -3) : px(-14, -5));
  ImFont* font = theme().small;
  const auto fits = [&](const std::string& note, float rows_above) {
    return text_size(font, note, box.GetWidth()).y + rows_above * font->FontSize <= box.GetHeight() + px(2);
  };
  const bool with_lines = fits(key.note, 2);
  const std::string& note = fits(key.note, 1) ? key.note : key.brief_note;
  const float rows = with_lines ? 2 : 1;
  const float spare = box.GetHeight() - rows * font->FontSize - text_size(font, note, box.GetWidth()).y;
  const float margin = ImFloor(std::max(spare, 0.0F) / 3);
  box.Min.y += margin;
  paint_swatches(box, key.swatches, with_lines);
  paint_text(font, box.Min + ImVec2(0, rows * font->FontSize + margin), anchor::top_left, colours().muted, note,
             box.GetWidth());
}

}  // namespace ionfront
