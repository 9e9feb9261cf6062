#include "preview_figure.hpp"

#include "app/picture/image/quantities.hpp"
#include "ui/paint.hpp"

namespace ionfront {
namespace {

void paint_curve_part(const std::vector<ImVec2>& points, ImRect part, ImU32 line, ImU32 fill) {
  canvas().PushClipRect(part.Min - px(0, 2), part.Max, true);
  // Smoothed edges would show as seams between the strips.
  const ImDrawListFlags flags = std::exchange(canvas().Flags, ImDrawListFlags_None);
  for (std::size_t i = 1; i < points.size(); ++i)
    canvas().AddQuadFilled(points[i - 1], points[i], {points[i].x, part.Max.y}, {points[i - 1].x, part.Max.y},
                           fill);
  canvas().Flags = flags;
  canvas().AddPolyline(points.data(), static_cast<int>(points.size()), line, ImDrawFlags_None, px(2));
  canvas().PopClipRect();
}

void paint_preview_curve(const PreviewCard::Curve& curve, ImRect box) {
  const ThemeColours& c = colours();
  ImFont* font = theme().small;
  const ImRect plot{box.Min + px(48, 30), box.Max - px(10, 42)};
  const auto at = [&](double x, double y) {
    return ImLerp(plot.GetBL(), plot.GetTR(), ImVec2(static_cast<float>(x), static_cast<float>(y)));
  };
  paint_text(font, box.Min, anchor::top_left, c.muted, fitted(font, curve.y_title, box.GetWidth()));
  paint_text(font, {plot.GetCenter().x, box.Max.y}, anchor::bottom, c.muted, curve.x_title);
  for (const auto& [place, label] : curve.x_ticks) {
    canvas().AddLine(ImFloor(at(place, 0)), ImFloor(at(place, 1)), c.grid);
    paint_text(font, at(place, 0) + px(0, 5), anchor::top, c.muted, label);
  }
  for (const auto& [place, label] : curve.y_ticks) {
    canvas().AddLine(ImFloor(at(0, place)), ImFloor(at(1, place)), c.grid);
    paint_text(font, at(0, place) - px(7, 0), anchor::right, c.muted, label);
  }

  std::vector<ImVec2> points(curve.x.size());
  std::ranges::transform(curve.x, curve.y, points.begin(), at);
  const double edge = curve.threshold ? std::clamp(curve.threshold->place, 0.0, 1.0) : 0;
  paint_curve_part(points, {plot.Min, at(edge, 0)}, faded(c.muted, 0.7F), faded(c.muted, 0.1F));
  paint_curve_part(points, {at(edge, 1), plot.Max}, c.accent, faded(c.accent_fill, 0.28F));
  if (!curve.threshold) return;
  paint_dashed({at(edge, 0), at(edge, 1)}, faded(c.text, 0.6F), px(1), px(4));
  const bool on_left = edge > 0.7;
  paint_text(font, at(edge, 0) + px(on_left ? -6 : 6, -4), on_left ? anchor::bottom_right : anchor::bottom_left,
             c.text, curve.threshold->label);
}

void paint_shades(const std::vector<double>& shades, std::size_t columns, ImRect box) {
  const ColourMap map = colour_map(quantity("density").colour_map);
  const std::size_t rows = shades.size() / columns;
  const ImVec2 cell = box.GetSize() / ImVec2(static_cast<float>(columns), static_cast<float>(rows));
  const auto corner = [&](std::size_t column, std::size_t row) {
    return box.Min + cell * ImVec2(static_cast<float>(column), static_cast<float>(row));
  };
  for (std::size_t i = 0; i < shades.size(); ++i) {
    canvas().AddRectFilled(corner(i % columns, i / columns), corner(i % columns + 1, i / columns + 1),
                           ink(colour_at(map, shades[i])));
  }
}

void paint_preview_image(const PreviewCard::Image& image, ImRect box) {
  const ImRect bar = box_at({box.GetCenter().x, box.Max.y - px(8)},
                            {std::min(px(210), 0.4F * box.GetWidth()), px(10)}, anchor::centre);
  std::vector<double> ramp(128);
  for (std::size_t i = 0; i < ramp.size(); ++i) ramp[i] = static_cast<double>(i) / 127;
  paint_shades(ramp, ramp.size(), bar);
  paint_text(theme().small, {bar.Min.x - px(9), bar.GetCenter().y}, anchor::right, colours().muted, image.low);
  paint_text(theme().small, {bar.Max.x + px(9), bar.GetCenter().y}, anchor::left, colours().muted, image.high);

  box.Max.y -= px(28);
  const auto columns = static_cast<std::size_t>(image.columns);
  const std::size_t rows = image.shades.size() / columns;
  const ImVec2 shape{static_cast<float>(columns), static_cast<float>(rows)};
  const float scale = std::min(box.GetWidth() / shape.x, box.GetHeight() / shape.y);
  const ImRect picture = box_at(box.GetCenter(), shape * scale, anchor::centre);
  paint_shades(image.shades, columns, picture);
  for (const float glow : {12.0F, 10.0F, 8.0F})
    canvas().AddCircleFilled(picture.GetCenter(), px(glow), faded(stage_ink, 0.12F));
  canvas().AddCircleFilled(picture.GetCenter(), px(6), faded(stage_backing, 1));
  canvas().AddCircleFilled(picture.GetCenter(), px(4.4F), IM_COL32_WHITE);
}

}  // namespace

void paint_preview_figure(const PreviewCard& card, ImRect box) {
  canvas().AddRectFilled(box.Min, box.Max, colours().background, px(10));
  box.Expand(px(-13, -11));
  if (card.curve) return paint_preview_curve(*card.curve, box);
  if (card.image) return paint_preview_image(*card.image, box);
  paint_text(theme().small, box.GetCenter(), anchor::centre, colours().muted, text("preview.blank"));
}

}  // namespace ionfront
