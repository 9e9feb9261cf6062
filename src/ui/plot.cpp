#include "plot.hpp"

#include "app/picture/image/ticks.hpp"
#include "landmarks.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

std::vector<double> ticks_of(const PlotAxis& axis, float pixels, float spacing) {
  const auto [least, most] = std::minmax(axis.range.min, axis.range.max);
  return ticks({least / axis.unit, most / axis.unit}, axis.logarithmic,
               static_cast<int>(pixels / px(spacing)) + 2);
}

std::string tick_label(const PlotAxis& axis, double tick) {
  // Mixing 0.001 with 10⁻⁴ on one axis reads badly.
  const bool powers =
      axis.logarithmic && (axis.range.min < 0.99e-2 * axis.unit || axis.range.max > 1.01e3 * axis.unit);
  return powers && tick != 1 ? power_of_ten(static_cast<int>(std::lround(std::log10(tick))))
                             : readable_number(tick, 5);
}

double value_at(const PlotAxis& axis, double share) {
  const auto [min, max] = axis.range;
  return axis.logarithmic ? min * std::pow(max / min, share) : std::lerp(min, max, share);
}

float width_of(const Pen& pen) {
  return theme().scale * (pen.kind == Pen::Kind::band ? 9 : pen.kind == Pen::Kind::dashed ? 1.4F : 2.2F);
}

/// Flows on from `place`, and returns the bottom of its last row.
float paint_pens(const std::vector<Pen>& pens, ImVec2 place, ImRect area) {
  ImFont* font = theme().small;
  for (const Pen& pen : pens) {
    const float width = px(18) + text_size(font, pen.label).x;
    if (place.x + width > area.Max.x + px(8)) place = {area.Min.x, place.y + font->FontSize};
    const ImVec2 start = place + ImVec2(0, ImFloor(font->FontSize / 2));
    if (pen.kind == Pen::Kind::round || pen.kind == Pen::Kind::square) {
      canvas().AddRectFilled(start + px(7, -3), start + px(14, 4), pen.colour,
                             pen.kind == Pen::Kind::round ? px(4) : 0);
    } else {
      paint_dashed({start, start + px(14, 0)}, pen.colour, width_of(pen),
                   px(pen.kind == Pen::Kind::dashed ? 3 : 40));
    }
    paint_text(font, place + px(18, 0), anchor::top_left, colours().text, pen.label);
    place.x += width + px(10);
  }
  return place.y + font->FontSize;
}

}  // namespace

PlotAxis quantity_axis(const std::string& title, Dimension dimension, double most,
                       std::optional<double> least) {
  const Unit& unit = shown_unit(dimension, most);
  return {{least.value_or(0), most},
          least.has_value(),
          unit.size,
          title + " (" + std::string(unit.on_screen) + ")"};
}

Plot::Plot(const std::string& name, ImRect area, PlotAxis x, PlotAxis y, const std::vector<Pen>& pens)
    : x_(std::move(x)), y_(std::move(y)) {
  ImFont* font = theme().small;
  frame_ = {area.Min + ImVec2(0, px(8)), area.Max - ImVec2(px(8), 2 * font->FontSize + px(8))};
  const ImRect title = paint_text(font, area.Min, anchor::top_left, colours().muted, y_.title);
  frame_.Min.y = std::min(paint_pens(pens, title.GetTR() + px(12, 0), area) + px(9), frame_.Max.y - px(20));
  const std::vector<double> y_ticks = ticks_of(y_, frame_.GetHeight(), 36);
  float margin = px(24);
  for (const double tick : y_ticks) margin = std::max(margin, text_size(font, tick_label(y_, tick)).x);
  frame_.Min.x += ImFloor(margin) + px(8);
  mark(name, frame_);

  const float hairline = std::max(ImFloor(theme().scale), 1.0F);
  for (const double tick : y_ticks) {
    const float at = ImFloor(pixel({x_.range.min, tick * y_.unit}).y);
    canvas().AddRectFilled({frame_.Min.x - px(4), at}, {frame_.Max.x, at + hairline}, colours().grid);
    paint_text(font, {frame_.Min.x - px(7), at}, anchor::right, colours().muted, tick_label(y_, tick));
  }
  for (const double tick : ticks_of(x_, frame_.GetWidth(), 52)) {
    const float at = ImFloor(pixel({tick * x_.unit, y_.range.min}).x);
    canvas().AddRectFilled({at, frame_.Min.y}, {at + hairline, frame_.Max.y + px(4)}, colours().grid);
    paint_text(font, {at, frame_.Max.y + px(5)}, anchor::top, colours().muted, tick_label(x_, tick));
  }
  canvas().AddRectFilled(frame_.Min, {frame_.Min.x + hairline, frame_.Max.y}, colours().track);
  canvas().AddRectFilled(frame_.GetBL(), {frame_.Max.x, frame_.Max.y + hairline}, colours().track);
  paint_text(font, {frame_.GetCenter().x, area.Max.y}, anchor::bottom, colours().muted, x_.title);
}

ImVec2 Plot::pixel(Point point) const {
  // Held near the frame, so that a far-off point cannot make a line of endless dashes.
  const auto share = [](const PlotAxis& axis, double value) {
    return static_cast<float>(std::clamp(share_of(axis.range, axis.logarithmic, value), -1.0, 2.0));
  };
  return {ImLerp(frame_.Min.x, frame_.Max.x, share(x_, point.x)),
          ImLerp(frame_.Max.y, frame_.Min.y, share(y_, point.y))};
}

void Plot::line(const std::vector<Point>& points, const Pen& pen) const {
  std::vector<ImVec2> run;
  const auto flush = [&] {
    if (pen.kind == Pen::Kind::dashed) {
      paint_dashed(run, pen.colour, width_of(pen), px(4));
    } else {
      canvas().AddPolyline(run.data(), static_cast<int>(run.size()), pen.colour, 0, width_of(pen));
    }
    run.clear();
  };
  canvas().PushClipRect(frame_.Min - px(2, 2), frame_.Max + px(2, 2), true);
  for (const Point& point : points) {
    if (std::isnan(point.y)) {
      flush();
    } else if (const ImVec2 at = pixel(point);
               run.empty() || ImLengthSqr(at - run.back()) > 2 || &point == &points.back()) {
      run.push_back(at);
    }
  }
  flush();
  canvas().PopClipRect();
}

void Plot::band(const std::vector<Point>& lower, const std::vector<Point>& upper, ImU32 colour) const {
  const ImDrawListFlags flags = canvas().Flags;
  canvas().Flags &= ~ImDrawListFlags_AntiAliasedFill;  // smoothed edges would show as seams
  canvas().PushClipRect(frame_.Min, frame_.Max, true);
  for (std::size_t i = 1; i < lower.size(); ++i) {
    if (std::isnan(lower[i - 1].y + lower[i].y + upper[i - 1].y + upper[i].y)) continue;
    canvas().AddQuadFilled(pixel(upper[i - 1]), pixel(upper[i]), pixel(lower[i]), pixel(lower[i - 1]), colour);
  }
  canvas().PopClipRect();
  canvas().Flags = flags;
}

void Plot::dot(Point point, ImU32 colour) const {
  if (std::isnan(point.y)) return;
  const ImVec2 at = ImClamp(pixel(point), frame_.Min, frame_.Max);
  canvas().AddCircleFilled(at, px(6), colours().panel);
  canvas().AddCircleFilled(at, px(4), colour);
}

void Plot::vertical(double x, ImU32 colour) const {
  const float at =
      ImFloor(std::clamp(pixel({x, y_.range.min}).x, frame_.Min.x, std::max(frame_.Max.x, frame_.Min.x)));
  canvas().AddRectFilled({at, frame_.Min.y}, {at + px(1), frame_.Max.y}, colour);
}

void Plot::note(const std::string& words) const {
  paint_text(theme().small, frame_.GetCenter(), anchor::centre, colours().muted, words);
}

std::optional<Point> Plot::hovered() const {
  const ImVec2 pointer = ImGui::GetIO().MousePos;
  if (!ImGui::IsWindowHovered() || !frame_.Contains(pointer)) return std::nullopt;
  const ImVec2 share = (pointer - frame_.Min) / frame_.GetSize();
  return Point{value_at(x_, share.x), value_at(y_, 1 - share.y)};
}

}  // namespace ionfront
