#include "paint.hpp"

#include "landmarks.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

ImVec2 size_as_given(ImFont* font, std::string_view text, float wrap_width = 0) {
  return font->CalcTextSizeA(font->FontSize, FLT_MAX, wrap_width, text.data(), text.data() + text.size());
}

/// ImGui may break a line after a point or a comma, and 0.9999 would then read as 0.
bool could_split_number(std::string_view text, float wrap_width) {
  const auto is_inside_number = [](char sign, char next) {
    return (sign == '.' || sign == ',') && next >= '0' && next <= '9';
  };
  return wrap_width > 0 && std::adjacent_find(text.begin(), text.end(), is_inside_number) != text.end();
}

std::string in_lines(ImFont* font, std::string_view text, float wrap_width) {
  return broken_at_spaces(text, wrap_width - 0.1F,
                          [font](std::string_view word) { return size_as_given(font, word).x; });
}

void add_text(ImDrawList& list, ImFont* font, ImVec2 place, ImU32 colour, std::string_view text,
              float wrap_width = 0) {
  // No number should ever come out like this. The landmark lets a test see it, as it cannot read the canvas.
  for (const std::string_view word : {"nan", "inf"}) {
    const auto at = text.find(word);
    const auto is_letter = [&](std::size_t i) {
      return i < text.size() && static_cast<unsigned char>(text[i]) >= 'A';
    };
    if (at != std::string_view::npos && !is_letter(at - 1) && !is_letter(at + 3))
      landmarks()["not_a_number"] = {place, place};
  }
  const std::string lines = could_split_number(text, wrap_width) ? in_lines(font, text, wrap_width) : "";
  if (!lines.empty()) text = lines;
  if (!text.empty())
    list.AddText(font, font->FontSize, place, colour, text.data(), text.data() + text.size(), wrap_width);
}

/// Returns its top left corner.
ImVec2 paint_card_by_pointer(ImVec2 size) {
  const ImGuiIO& io = ImGui::GetIO();
  ImVec2 corner = io.MousePos + px(18, 18);
  if (corner.x + size.x > io.DisplaySize.x) corner.x = io.MousePos.x - size.x - px(18);
  if (corner.y + size.y > io.DisplaySize.y || (by_finger() && io.MousePos.y > size.y + px(36)))
    corner.y = io.MousePos.y - size.y - px(28);
  corner = ImFloor(ImMax(corner, px(4, 4)));
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  list.AddRectFilled(corner, corner + size, faded(colours().panel, 0.97F), px(8));
  list.AddRect(corner, corner + size, colours().track, px(8));
  landmarks()["tooltip"] = {corner, corner + size};
  return corner;
}

}  // namespace

ImRect box_at(ImVec2 place, ImVec2 size, ImVec2 anchor) {
  const ImVec2 corner = ImFloor(place - size * anchor + ImVec2(0.5F, 0.5F));
  return {corner, corner + size};
}

ImVec2 text_size(ImFont* font, std::string_view text, float wrap_width) {
  if (text.empty()) return {0, font->FontSize};
  return could_split_number(text, wrap_width)
             ? size_as_given(font, in_lines(font, text, wrap_width), wrap_width)
             : size_as_given(font, text, wrap_width);
}

ImRect paint_text(ImFont* font, ImVec2 place, ImVec2 anchor, ImU32 colour, std::string_view text,
                  float wrap_width) {
  const ImRect box = box_at(place, text_size(font, text, wrap_width), anchor);
  add_text(canvas(), font, box.Min, colour, text, wrap_width);
  return box;
}

std::string fitted(ImFont* font, std::string text, float width) {
  if (text_size(font, text).x <= width) return text;
  const char* end = text.data();
  font->CalcTextSizeA(font->FontSize, width - text_size(font, "…").x, 0, text.data(), text.data() + text.size(),
                      &end);
  text.resize(static_cast<std::size_t>(end - text.data()));
  return text + "…";
}

ImRect paint_tag(ImVec2 place, ImVec2 anchor, ImU32 colour, std::string_view text) {
  const ImRect box = box_at(place, text_size(theme().small, text) + px(10, 2), anchor);
  canvas().AddRectFilled(box.Min, box.Max, IM_COL32(10, 13, 21, 200), px(9));
  paint_text(theme().small, box.GetCenter(), anchor::centre, colour, text);
  return box;
}

void paint_dashed(const std::vector<ImVec2>& points, ImU32 colour, float width, float dash) {
  // Only dashes near the window are made: zoomed in, a line can be millions of pixels long.
  const ImRect clip(canvas().GetClipRectMin(), canvas().GetClipRectMax());
  const float reach = std::sqrt(ImLengthSqr(clip.GetSize())) / 2 / dash + 2;
  float phase = 0;  // in dashes: the first half of each two is drawn
  for (std::size_t i = 1; i < points.size(); ++i) {
    const ImVec2 line = points[i] - points[i - 1];
    const float length = std::sqrt(ImLengthSqr(line)) / dash;
    if (length == 0) continue;
    const float nearest = ImDot(clip.GetCenter() - points[i - 1], line) / (length * dash * dash);
    const float first = 2 * std::floor(std::max(nearest - reach, 0.0F) / 2) - phase;
    for (int count = 0; static_cast<float>(count) <= reach + 1; ++count) {
      const float start = first + 2 * static_cast<float>(count);
      if (start >= length) break;
      const float from = std::max(start, 0.0F);
      const float to = std::min(start + 1.2F, length);
      if (to > from)
        canvas().AddLine(points[i - 1] + line * (from / length), points[i - 1] + line * (to / length), colour,
                         width);
    }
    phase = std::fmod(phase + length, 2.0F);
  }
}

void paint_hover_card(const std::vector<Readout>& rows, std::string_view note) {
  if (rows.empty() && note.empty()) return;
  ImFont* font = theme().small;
  float width = 0;
  for (const Readout& row : rows)
    width = std::max(width, text_size(font, row.label).x + text_size(font, row.value).x + px(16));
  const float wrap = std::max(width, px(260));
  const ImVec2 note_size = note.empty() ? ImVec2() : text_size(font, note, wrap) + px(0, 3);
  width = std::max(width, note_size.x);
  const float line = font->FontSize + px(3);
  ImVec2 place =
      paint_card_by_pointer(ImVec2(width, line * static_cast<float>(rows.size()) + note_size.y) + px(20, 12)) +
      px(10, 7);
  ImDrawList& list = *ImGui::GetForegroundDrawList();
  for (const Readout& row : rows) {
    add_text(list, font, place, colours().muted, row.label);
    add_text(list, font, {place.x + width - text_size(font, row.value).x, place.y}, colours().text, row.value);
    place.y += line;
  }
  add_text(list, font, place, colours().text, note, wrap);
}

void paint_icon(Icon icon, ImVec2 centre, ImU32 colour) {
  ImDrawList& list = canvas();
  const float unit = theme().scale;
  const float side = icon == Icon::step_back || icon == Icon::redo ? -1 : 1;  // these two are mirror images
  const auto at = [&](float x, float y) { return centre + ImVec2(side * x, y) * unit; };
  const auto line = [&](float x0, float y0, float x1, float y1) {
    list.PathLineTo(at(x0, y0));
    list.PathLineTo(at(x1, y1));
    list.PathStroke(colour, 0, 1.8F * unit);
  };
  const auto triangle = [&](ImVec2 a, ImVec2 b, ImVec2 c) {
    // ImGui smooths only clockwise edges.
    list.AddTriangleFilled(a, side > 0 ? b : c, side > 0 ? c : b, colour);
  };
  const auto arc = [&](float from, float to) {
    for (int i = 0; i <= 20; ++i) {
      const float angle = ImLerp(from, to, static_cast<float>(i) / 20);
      list.PathLineTo(at(7 * std::cos(angle), 1 + 7 * std::sin(angle)));
    }
    list.PathStroke(colour, 0, 1.8F * unit);
  };
  switch (icon) {
    case Icon::play:
      return triangle(at(-6, -9), at(9, 0), at(-6, 9));
    case Icon::pause:
      list.AddRectFilled(ImFloor(at(-7, -8)), ImFloor(at(-2, 8)), colour);
      return list.AddRectFilled(ImFloor(at(2, -8)), ImFloor(at(7, 8)), colour);
    case Icon::restart:
      arc(-1.7F, 3.3F);
      return triangle(at(0, -10.5F), at(0, -1.5F), at(-6, -6));
    case Icon::undo:
    case Icon::redo:
      arc(-2.4F, 1.4F);
      return triangle(at(-8.5F, -8), at(-1, -1), at(-8.5F, -1));
    case Icon::step:
    case Icon::step_back:
      line(5, -6, 5, 6);
      return triangle(at(-6, -6), at(3, 0), at(-6, 6));
    case Icon::plus:
      line(0, -6, 0, 6);
      [[fallthrough]];
    case Icon::minus:
      return line(-6, 0, 6, 0);
    case Icon::close:
      line(-5, -5, 5, 5);
      return line(-5, 5, 5, -5);
    case Icon::closed_fold:
      return triangle(at(-3, -4), at(4, 0), at(-3, 4));
    case Icon::open_fold:
      return triangle(at(-4, -3), at(4, -3), at(0, 4));
    case Icon::telescope:
      list.AddQuadFilled(at(-10.5F, -1.5F), at(7, -11), at(10, -4), at(-9, 2), colour);
      line(0, 0, -5, 10);
      return line(0, 0, 5, 10);
  }
}

}  // namespace ionfront
