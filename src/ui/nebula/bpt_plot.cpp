// The BPT diagram, with the nebula on it.
#include "nebula_plots.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "ui/landmarks.hpp"
#include "ui/plot.hpp"

namespace ionfront {
namespace {

constexpr Range nitrogen_ratios{2e-3, 9};
constexpr Range oxygen_ratios{6e-3, 55};

struct BptMark {
  Point point;
  Pen pen;
};

Point held_on_chart(Point point) {
  return {std::clamp(point.x, nitrogen_ratios.min, nitrogen_ratios.max),
          std::clamp(point.y, oxygen_ratios.min, oxygen_ratios.max)};
}

/// From the left edge to the right, and along the bottom once it has plunged.
std::vector<Point> points_of(const BptCurve& curve) {
  constexpr int steps = 160;
  std::vector<Point> points;
  for (int i = 0; i <= steps; ++i) {
    const double across =
        nitrogen_ratios.min * std::pow(nitrogen_ratios.max / nitrogen_ratios.min, 1.0 * i / steps);
    points.push_back({across, std::max(curve.height_at(across), 0.5 * oxygen_ratios.min)});
  }
  return points;
}

void paint_bpt_regions(const Plot& plot, const Pen& kauffmann, const Pen& kewley) {
  const std::vector<Point> young = points_of(kauffmann_curve);
  const std::vector<Point> harder = points_of(kewley_curve);
  std::vector<Point> bottom = young;
  std::vector<Point> lower = young;
  std::vector<Point> upper = young;
  std::vector<Point> top = young;
  for (std::size_t i = 0; i < young.size(); ++i) {
    bottom[i].y = oxygen_ratios.min;
    std::tie(lower[i].y, upper[i].y) = std::minmax(young[i].y, harder[i].y);
    top[i].y = oxygen_ratios.max;
  }
  plot.band(bottom, lower, ink(rgb(0x3D9BD9), 0.16F));
  plot.band(upper, top, ink(rgb(0xCC79A7), 0.16F));
  plot.line(young, kauffmann);
  plot.line(harder, kewley);

  ImFont* font = theme().small;
  const ImRect frame = plot.frame();
  paint_text(font, frame.GetBL() + px(6, -3), anchor::bottom_left, colours().text, text("bpt.young"));
  // In short lines, to leave room for a planetary nebula.
  ImVec2 corner = frame.GetTR() + px(-3, 0);
  for (const std::string& line : split(text("bpt.harder"), '\n'))
    corner = paint_text(font, corner, anchor::top_right, colours().text, line).Max;
}

void paint_bpt_trail(const Plot& plot, const std::deque<Point>& points) {
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (held_on_chart(points[i - 1]) != points[i - 1] && held_on_chart(points[i]) != points[i]) continue;
    const float newness = static_cast<float>(i + 1) / static_cast<float>(points.size());
    plot.line({points[i - 1], points[i]}, {"", faded(colours().accent_fill, 0.1F + 0.6F * newness)});
  }
}

/// One that lies beyond the axes is an arrowhead at their edge, pointing its way.
void paint_bpt_mark(const Plot& plot, const BptMark& shown) {
  const ImVec2 at = plot.pixel(held_on_chart(shown.point));
  const ImVec2 beyond = plot.pixel(shown.point) - at;
  const ImU32 colour = shown.pen.colour;
  if (ImLengthSqr(beyond) > 0) {
    const ImVec2 way = beyond * (px(6) / std::sqrt(ImLengthSqr(beyond)));
    const ImVec2 side{-way.y, way.x};
    canvas().AddTriangleFilled(at + way * 0.5F, at - way * 1.5F + side, at - way * 1.5F - side, colour);
  } else if (shown.pen.kind == Pen::Kind::square) {
    canvas().AddRectFilled(at - px(5, 5), at + px(5, 5), colours().panel);
    canvas().AddRectFilled(at - px(4, 4), at + px(4, 4), colour);
  } else {
    canvas().AddCircleFilled(at, px(7), colours().panel);
    canvas().AddCircleFilled(at, px(5.5F), colour);
  }
}

/// The probe's is there while its spectrum is shown.
std::vector<BptMark> bpt_marks(Ui& ui) {
  const Experiment& experiment = ui.experiment;
  std::vector<BptMark> marks;
  const auto add = [&](const std::optional<Point>& point, Pen pen) {
    if (!point) return;
    if (held_on_chart(*point) != *point) pen.label = text("bpt.off_chart", {{"name", pen.label}});
    marks.push_back({*point, std::move(pen)});
  };
  const Picture* picture = experiment.run().picture();
  if (picture == nullptr || picture->square) return marks;
  add(bpt_point(&experiment.run()),
      {text(picture->is_preview ? "plot.preview" : "plot.this_run"), colours().accent_fill, Pen::Kind::round});
  add(bpt_point(experiment.pinned()), {text("plot.pinned"), colours().pinned, Pen::Kind::round});
  const Picture* seen = experiment.seen_picture();
  if (seen != nullptr && experiment.view().is("view.profile_plot", "lines")) {
    const SeenSpectrum& spectrum = nebula_plots(ui).spectrograph.at_probe(experiment, *seen);
    if (!spectrum.lines.empty())
      add(bpt_point(spectrum.light.emitted), {text("bpt.probe"), colours().handle, Pen::Kind::square});
  }
  return marks;
}

}  // namespace

void draw_bpt_plot(Ui& ui, ImRect area) {
  BptTrail& trail = nebula_plots(ui).trail;
  trail.follow(ui.experiment);
  const std::vector<BptMark> marks = bpt_marks(ui);
  const Picture* picture = ui.experiment.run().picture();
  const bool lacks_lines = picture != nullptr && picture->nebula && !bpt_point(&ui.experiment.run());
  paint_footnote(area, text(lacks_lines ? "bpt.no_lines" : "bpt.use"));

  const Pen kauffmann{text("bpt.kauffmann"), colours().muted, Pen::Kind::dashed};
  const Pen kewley{text("bpt.kewley"), colours().muted};
  std::vector<Pen> pens{kauffmann, kewley};
  for (const BptMark& each : marks) pens.insert(pens.end() - 2, each.pen);
  const Plot plot("plot:history", area, {nitrogen_ratios, true, 1, text("bpt.across")},
                  {oxygen_ratios, true, 1, text("bpt.up")}, pens);
  paint_bpt_regions(plot, kauffmann, kewley);
  paint_bpt_trail(plot, trail.points());
  std::for_each(marks.rbegin(), marks.rend(), [&](const BptMark& each) { paint_bpt_mark(plot, each); });
  if (const std::optional<Point> own = bpt_point(&ui.experiment.run()))
    mark("bpt_point", box_at(plot.pixel(held_on_chart(*own)), px(12, 12), anchor::centre));

  if (!plot.hovered()) return;
  std::vector<Readout> rows;
  for (const auto& [point, pen] : marks) {
    rows.insert(rows.end(), {{pen.label},
                             {"  " + text("bpt.up"), readable_number(point.y, 2)},
                             {"  " + text("bpt.across"), readable_number(point.x, 2)}});
  }
  paint_hover_card(rows, text("bpt.help"));
}

}  // namespace ionfront
