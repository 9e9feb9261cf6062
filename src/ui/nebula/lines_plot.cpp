// The spectrum at the probe: a spectrograph's coloured lines with their names, and a plot of their strengths.
#include "app/charts/nebula/line_names.hpp"
#include "app/charts/nebula/spectrum_layout.hpp"
#include "app/picture/image/ticks.hpp"
#include "nebula_plots.hpp"
#include "text/numbers.hpp"
#include "ui/landmarks.hpp"
#include "ui/plot.hpp"

namespace ionfront {
namespace {

constexpr float leader_height = 7;  // points

/// Its colour times `brightness`, with some `white` mixed in.
ImU32 wavelength_ink(double wavelength, float brightness, float white = 0) {
  const auto [red, green, blue] = wavelength_colour(wavelength);
  const auto mixed = [&](float part) { return ImLerp(part * brightness, 1.0F, white); };
  return ink({mixed(red), mixed(green), mixed(blue)});
}

struct LinesPlot {
  const SeenSpectrum& spectrum;
  const Plot& plot;
  PlotAxis strength;
  ImRect card;  // the black one, with the strip and a row of names on either side
  ImRect strip;
  std::vector<Slot> places;  // of the lines, in pixels

  /// A stroke down the middle of a line's place, on whole pixels.
  ImRect stroke(std::size_t line, float top, float bottom) const {
    const float left = ImFloor(static_cast<float>(places[line].centre) - px(2) / 2 + 0.5F);
    return {left, top, left + px(2), bottom};
  }

  /// On a linear axis the light on the screen is nearly in proportion.
  float brightness(double ratio) const {
    const double share = strength.logarithmic ? share_of({faintest_shown, spectrum.strongest}, true, ratio)
                                              : std::pow(ratio / spectrum.strongest, 0.4);
    return static_cast<float>(std::clamp(share, 0.0, 1.0));
  }

  void paint_strip() const {
    const auto glow_at = [&](double wavelength) {
      const auto after = std::find_if(spectrum.continuum.begin() + 1, spectrum.continuum.end() - 1,
                                      [&](const Point& point) { return point.x >= wavelength; });
      const Point before = after[-1];
      const double ratio = std::lerp(before.y, after->y, (wavelength - before.x) / (after->x - before.x));
      return wavelength_ink(wavelength, brightness(ratio));
    };
    constexpr double stride = 25;  // Å
    for (int i = 0; spectrograph_range.min + i * stride < spectrograph_range.max; ++i) {
      const double from = spectrograph_range.min + i * stride;
      const ImU32 left = glow_at(from);
      const ImU32 right = glow_at(from + stride);
      canvas().AddRectFilledMultiColor({plot.pixel({from, 1}).x, strip.Min.y},
                                       {plot.pixel({from + stride, 1}).x, strip.Max.y}, left, right, right,
                                       left);
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto& [line, seen, before_dust] = spectrum.lines[i];
      const ImRect core = stroke(i, strip.Min.y, strip.Max.y);
      const ImU32 halo = faded(wavelength_ink(line.wavelength, 1), 0.4F * std::pow(brightness(seen), 2.0F));
      const ImU32 clear = faded(halo, 0);
      canvas().AddRectFilledMultiColor(core.Min - px(6, 0), core.GetBL(), clear, halo, halo, clear);
      canvas().AddRectFilledMultiColor(core.GetTR(), core.Max + px(6, 0), halo, clear, clear, halo);
    }
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto& [line, seen, before_dust] = spectrum.lines[i];
      const ImRect core = stroke(i, strip.Min.y, strip.Max.y);
      canvas().AddRectFilled(core.Min, core.Max,
                             faded(wavelength_ink(line.wavelength, 1, 0.2F), brightness(seen)));
    }
  }

  /// Hydrogen's and helium's go above the strip, and the metals' below. Returns the line whose name is pointed
  /// at.
  std::optional<std::size_t> paint_names() const {
    ImFont* font = theme().small;
    const NameRoom room{{card.Min.x + px(1), card.Max.x - px(1)}, px(48), [&](const std::string& name) {
                          return text_size(font, name).x + px(7);
                        }};
    std::optional<std::size_t> pointed;
    for (const LineLabel& label : label_lines(spectrum, places, room, strength.logarithmic)) {
      const float edge = label.of_metal ? strip.Max.y + px(1) : strip.Min.y - px(1);
      const ImVec2 foot{static_cast<float>(label.slot.centre),
                        edge + px(label.of_metal ? leader_height : -leader_height)};
      const ImU32 colour = wavelength_ink(spectrum.lines[label.lines[0]].line.wavelength, 1, 0.55F);
      const ImRect box =
          paint_text(font, foot, label.of_metal ? anchor::top : anchor::bottom, colour, label.name);
      mark_readable("line:" + label.name, box);
      for (const std::size_t line : label.lines) {
        const ImVec2 tip{stroke(line, 0, 0).GetCenter().x - 0.5F, edge};
        canvas().AddLine(tip, foot - ImVec2(0.5F, 0), faded(colour, 0.7F), theme().scale);
      }
      if (box.Contains(ImGui::GetIO().MousePos)) pointed = label.lines[0];
    }
    return pointed;
  }

  void paint_stems() const {
    const float floor = plot.frame().Max.y;
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto& [line, seen, before_dust] = spectrum.lines[i];
      const ImRect stem = stroke(i, plot.pixel({line.wavelength, seen}).y, floor);
      canvas().AddRectFilled(
          stem.Min, stem.Max,
          theme().is_light ? wavelength_ink(line.wavelength, 0.75F) : wavelength_ink(line.wavelength, 1, 0.2F));
    }
  }

  std::size_t line_nearest(float x) const {
    const auto nearest = std::min_element(places.begin(), places.end(), [&](const Slot& a, const Slot& b) {
      return std::abs(a.centre - x) < std::abs(b.centre - x);
    });
    return static_cast<std::size_t>(nearest - places.begin());
  }

  void point_out(std::size_t index) const {
    const SeenLine& line = spectrum.lines[index];
    ImRect around = stroke(index, strip.Min.y, strip.Max.y);
    around.Expand(px(2));
    canvas().AddRect(around.Min, around.Max, stage_ink, 0, 0, theme().scale);
    const ImVec2 top{around.GetCenter().x, plot.pixel({line.line.wavelength, line.seen}).y};
    canvas().AddCircle(top, px(5), colours().handle, 0, 1.5F * theme().scale);
    paint_hover_card(line_readouts(spectrum, line), line_origin(line.line));
  }
};

PlotAxis strength_axis(const SeenSpectrum& spectrum, bool logarithmic) {
  const double strongest = std::max(spectrum.strongest, 3.0);  // Hα is always near that
  return {logarithmic ? Range{faintest_shown, 2 * strongest} : Range{0, 1.05 * strongest}, logarithmic, 1,
          text("lines.axis")};
}

}  // namespace

void draw_lines_plot(Ui& ui, ImRect area) {
  const Picture* picture = ui.experiment.seen_picture();
  if (picture == nullptr || picture->square) return;
  const SeenSpectrum& spectrum = nebula_plots(ui).spectrograph.at_probe(ui.experiment, *picture);
  paint_footnote(area, spectrum_note(ui.experiment, *picture, spectrum), 2);

  const float names = theme().small->FontSize + px(leader_height + 4);
  const float strip_height = ImFloor(std::clamp(0.12F * area.GetHeight(), px(26), px(60)));
  const ImRect card{area.Min, {area.Max.x, area.Min.y + 2 * names + strip_height}};
  canvas().AddRectFilled(card.Min, card.Max, IM_COL32_BLACK, px(6));
  mark("spectrograph", card);

  const Pen continuum{text("lines.continuum"), colours().muted};
  const PlotAxis strength = strength_axis(spectrum, ui.experiment.view().flag("view.log_value"));
  const Plot plot("plot:profile", {card.GetBL() + px(0, 6), area.Max},
                  {spectrograph_range, false, 1, text("lines.wavelength")}, strength, {continuum});
  if (spectrum.lines.empty()) {
    mark("no_light", paint_text(theme().small, card.GetCenter(), anchor::centre, stage_ink, why_unlit(spectrum),
                                card.GetWidth() - px(24)));
    return;
  }

  const ImRect frame = plot.frame();
  std::vector<Slot> places;
  for (const SeenLine& line : spectrum.lines)
    places.push_back({plot.pixel({line.line.wavelength, 1}).x, px(2) + px(1)});
  const LinesPlot lines{spectrum,
                        plot,
                        strength,
                        card,
                        {frame.Min.x, card.Min.y + names, frame.Max.x, card.Max.y - names},
                        spread_apart(std::move(places), {frame.Min.x, frame.Max.x})};
  lines.paint_strip();
  const std::optional<std::size_t> named = lines.paint_names();
  plot.line(spectrum.continuum, continuum);
  lines.paint_stems();

  const ImVec2 pointer = ImGui::GetIO().MousePos;
  if (ImGui::IsWindowHovered() && (named || lines.strip.Contains(pointer) || frame.Contains(pointer)))
    lines.point_out(named.value_or(lines.line_nearest(pointer.x)));
}

}  // namespace ionfront
