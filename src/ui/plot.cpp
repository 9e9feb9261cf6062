#include "plot.hpp"

#include "app/key_places.hpp"
#include "app/ticks.hpp"
#include "landmarks.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

std::vector<double> ticks_of(const PlotAxis& axis, float pixels, float spacing) {
  return ticks({axis.range.min / axis.unit, axis.range.max / axis.unit}, axis.logarithmic,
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

}  // namespace

PlotAxis quantity_axis(const std::string& title, Dimension dimension, double most,
                       std::optional<double> least) {
  const Unit& unit = shown_unit(dimension, most);
  return {{least.value_or(0), most},
          least.has_value(),
          unit.size,
          title + " (" + std::string(unit.on_screen) + ")"};
}

Plot::Plot(const std::string& name, ImRect area, PlotAxis x, PlotAxis y) : x_(std::move(x)), y_(std::move(y)) {
  ImFont* font = theme().small;
  frame_ = {area.Min + ImVec2(0, px(8)), area.Max - ImVec2(px(8), 2 * font->FontSize + px(8))};
  if (!y_.title.empty()) {
    paint_text(font, area.Min, anchor::top_left, colours().muted, y_.title);
    frame_.Min.y += font->FontSize + px(2);
  }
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

void Plot::line(const std::vector<Point>& points, ImU32 colour, const std::string& label, bool dashed) {
  const float width = theme().scale * (dashed ? 1.4F : 2.2F);
  if (!label.empty()) keys_.push_back({label, colour, dashed, width});
  std::vector<ImVec2> run;
  const auto flush = [&] {
    if (dashed) paint_dashed(run, colour, width, px(4));
    if (!dashed) canvas().AddPolyline(run.data(), static_cast<int>(run.size()), colour, 0, width);
    std::vector<Point>& drawn = lines_.emplace_back();
    for (const ImVec2 at : run) drawn.push_back({at.x - frame_.Min.x, at.y - frame_.Min.y});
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

void Plot::band(const std::vector<Point>& lower, const std::vector<Point>& upper, ImU32 colour,
                const std::string& label) {
  if (!label.empty()) keys_.push_back({label, colour, false, px(9)});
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

void Plot::legend() const {
  ImFont* font = theme().small;
  const ImVec2 room = frame_.GetSize() - px(3, 3);
  std::vector<double> widths;
  for (const Key& key : keys_) widths.push_back(text_size(font, key.label).x + px(36));
  if (lines_.empty() && !widths.empty())  // over bands, a ragged edge would show
    widths.assign(widths.size(), double{*std::max_element(widths.begin(), widths.end())});
  const std::vector<Point> places = key_places({room.x, room.y}, font->FontSize, widths, lines_);
  for (std::size_t i = 0; i < keys_.size(); ++i) {
    const Key& key = keys_[i];
    const ImVec2 corner = frame_.Min + ImVec2(static_cast<float>(places[i].x), static_cast<float>(places[i].y));
    const ImRect box = box_at(corner, {static_cast<float>(widths[i]), font->FontSize}, anchor::top_left);
    canvas().AddRectFilled(box.Min, box.Max, faded(colours().panel, 0.85F));
    const ImVec2 place{box.Min.x + px(5), box.GetCenter().y};
    if (key.dashed) paint_dashed({place, place + px(20, 0)}, key.colour, key.width, px(4));
    if (!key.dashed) canvas().AddLine(place, place + px(20, 0), key.colour, key.width);
    paint_text(font, place + px(26, 0), anchor::left, colours().text, key.label);
  }
}

std::optional<Point> Plot::hovered() const {
  const ImVec2 pointer = ImGui::GetIO().MousePos;
  if (!ImGui::IsWindowHovered() || !frame_.Contains(pointer)) return std::nullopt;
  const ImVec2 share = (pointer - frame_.Min) / frame_.GetSize();
  return Point{value_at(x_, share.x), value_at(y_, 1 - share.y)};
}

}  // namespace ionfront
