// The scale bar, which is something familiar drawn to scale.
#include "app/charts/familiar.hpp"
#include "landmarks.hpp"
#include "stage.hpp"

namespace ionfront {
namespace {

constexpr ImU32 sun_colour = IM_COL32(255, 224, 130, 255);

/// A disc with its bulge, seen edge on, of which only `box` shows.
void paint_galaxy(ImVec2 centre, float radius, ImRect box) {
  canvas().PushClipRect(box.Min, box.Max, true);
  for (const float share : {1.0F, 0.7F, 0.45F, 0.25F})
    canvas().AddEllipseFilled(centre, share * radius, px(3) + (1 - share) * px(2), IM_COL32(200, 215, 255, 55),
                              0, 32);
  for (const float share : {1.0F, 0.7F, 0.4F})
    canvas().AddEllipseFilled(centre, 0.12F * share * radius, share * px(9), IM_COL32(255, 235, 200, 110), 0,
                              24);
  canvas().PopClipRect();
}

void paint_shape(Yardstick::Shape shape, ImVec2 from, ImVec2 to) {
  using Shape = Yardstick::Shape;
  const float length = to.x - from.x;
  const ImVec2 middle = (from + to) / 2;
  constexpr float sun_in_galaxy = 0.53F;  // of the disc's radius
  const ImRect strip{from - px(0, 10), to + px(0, 10)};
  if (shape == Shape::half_galaxy) paint_galaxy(to, length / sun_in_galaxy, strip);
  if (shape == Shape::galaxy) paint_galaxy(middle, length / 2, strip);
  if (shape == Shape::orbits) {
    for (const float au : {5.2F, 9.6F, 19.2F, 30.1F})  // of the giant planets, seen from the side
      canvas().AddEllipse(middle, au / 30.1F * length / 2, au / 30.1F * px(8), faded(stage_ink, 0.8F), 0, 40,
                          theme().scale);
  } else {
    canvas().AddLine(from, to, faded(stage_ink, shape == Shape::plain || shape == Shape::way ? 1 : 0.35F),
                     1.5F * theme().scale);
    for (const ImVec2 end : {from, to})
      canvas().AddLine(end - px(0, 5), end + px(0, 5), stage_ink, 1.5F * theme().scale);
  }
  if (shape == Shape::way) canvas().AddCircleFilled(to, px(4), stage_ink);
  if (shape == Shape::plain) return;
  const ImVec2 sun = shape == Shape::orbits   ? middle
                     : shape == Shape::galaxy ? middle - ImVec2(sun_in_galaxy * length / 2, 0)
                                              : from;
  canvas().AddCircleFilled(sun, px(3.5F), sun_colour);
}

}  // namespace

ImRect draw_yardstick(const StageView& view, const Picture& picture, float room) {
  if (picture.solution.settings->universe.enabled) return {};  // which has a scale of its own
  // The grid grows with an expanding universe, and familiar things do not.
  const double pixels_per_cm = view.pixels_per_cm / picture.solution.scale_factor;
  const Yardstick stick =
      yardstick(std::max(std::min(room - px(135), 0.56F * view.area.GetWidth()), px(40)) / pixels_per_cm);
  const auto length = static_cast<float>(stick.length * pixels_per_cm);
  ImFont* font = theme().small;
  const ImVec2 from = view.area.GetBL() + px(14, -13);
  std::string name = stick.name.empty() ? "" : text("familiar.to_scale", {{"thing", stick.name}});
  if (text_size(font, name).x > room) name = fitted(font, stick.name, room);
  std::string size = stick.size;
  if (length + px(10) + text_size(font, size).x > room) size = size.substr(0, size.find(" ("));
  const float width = std::max(text_size(font, name).x, length + px(10) + text_size(font, size).x);
  const ImRect box{from - px(8, 10) - ImVec2(0, name.empty() ? 0 : font->FontSize),
                   from + ImVec2(width, 0) + px(8, 10)};
  canvas().AddRectFilled(box.Min, box.Max, faded(stage_backing, 0.6F), px(7));
  paint_text(font, {from.x, box.Min.y + px(1)}, anchor::top_left, stage_ink, name);
  paint_text(font, from + ImVec2(length + px(10), 0), anchor::left, stage_ink, size);
  paint_shape(stick.shape, from, from + ImVec2(length, 0));
  mark_readable("scale", box);
  return box;
}

}  // namespace ionfront
