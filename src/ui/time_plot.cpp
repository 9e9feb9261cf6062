// The plots against time: the front's radius, the radius–time map, and the photon ledger.
#include "engine/theory.hpp"
#include "plot.hpp"
#include "scenario/first_cell.hpp"
#include "scenario/ledger_entries.hpp"
#include "text/numbers.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();

// Okabe and Ito's colours, which stay distinct with any colour vision.
constexpr std::array<std::uint32_t, 7> ledger_colours{0xE69F00, 0x3D9BD9, 0xCC79A7, 0x009E73,
                                                      0x999999, 0xD55E00, 0x9A6B4F};

PlotAxis time_axis(const Ui& ui) {
  return quantity_axis(text("axis.time"), Dimension::time, ui.experiment.settings().end_time);
}

const Moment& moment_near(const TimeSeries& series, double time) {
  return *std::min_element(series.moments.begin(), series.moments.end(), [&](const Moment& a, const Moment& b) {
    return std::abs(a.time - time) < std::abs(b.time - time);
  });
}

/// It breaks where there is no front, or only a lower bound.
std::vector<Point> front_curve(const TimeSeries& series, double Spread::*part) {
  std::vector<Point> points;
  for (const Moment& moment : series.moments) {
    const bool is_known = moment.front && !moment.front->outgrown;
    points.push_back({moment.time, is_known ? *moment.front.*part : moment.time == 0 ? 0 : missing});
  }
  return points;
}

std::string length_text(const std::optional<Spread>& spread) {
  return spread ? readable(spread->mean, Dimension::length, 4) : text("readout.none");
}

std::string front_text(const Moment& moment) {
  if (!moment.front && moment.first_cell) return radius_under(moment.first_cell->radius);
  const std::string length = length_text(moment.front);
  return moment.front && moment.front->outgrown ? text("readout.over", {{"value", length}}) : length;
}

const TimeSeries* pinned_series(const Ui& ui) {
  const TimeSeries* series = ui.experiment.pinned() != nullptr ? ui.experiment.pinned()->series() : nullptr;
  return series != nullptr && !series->moments.empty() ? series : nullptr;
}

double top_radius(const Ui& ui) {
  const double own = ui.experiment.comparison().plot_radius(ui.experiment.run());
  return ui.experiment.pinned() != nullptr ? std::max(own, ui.experiment.pinned()->settings().grid.radius)
                                           : own;
}

std::string plot_help(Ui& ui) {
  return text("view.history_plot." + ui.control("view.history_plot").value + ".help");
}

void draw_front(Ui& ui, const TimeSeries& series, ImRect area) {
  const Settings& settings = ui.experiment.settings();
  const TimeSeries* pinned = pinned_series(ui);
  const double top = top_radius(ui);
  const double stromgren = stromgren_radius(settings);
  const bool extent = ui.experiment.view().flag("view.extent");
  // Moving gas can take long to follow in full, and until then the dot may lie off the curve.
  const Pen own{text(series.is_preview ? "plot.preview" : "plot.this_run"), colours().accent_fill};
  const Pen sharp{text("plot.sharp_front"), colours().muted, Pen::Kind::dashed};
  const Pen limit{text("readout.stromgren"), colours().accent, Pen::Kind::dashed};
  const Pen farthest{text("view.extent"), ink(rgb(0x3FA7E8))};
  const Pen kept{text("plot.pinned"), colours().pinned};
  const Pen spread{text("plot.spread"), faded(colours().accent_fill, 0.16F), Pen::Kind::band};
  std::vector<Pen> pens{own, sharp};
  if (settings.grid.rays() > 1) pens.push_back(spread);
  if (stromgren < top) pens.push_back(limit);
  if (extent) pens.push_back(farthest);
  if (pinned != nullptr) pens.push_back(kept);
  const Plot plot("plot:history", area, time_axis(ui),
                  quantity_axis(text("axis.radius"), Dimension::length, top), pens);

  if (settings.grid.rays() > 1)
    plot.band(front_curve(series, &Spread::min), front_curve(series, &Spread::max), spread.colour);
  if (stromgren < top) plot.line({{0, stromgren}, {settings.end_time, stromgren}}, limit);
  plot.line(series.sharp_front, sharp);
  if (extent) {
    std::vector<Point> points;
    for (const Moment& moment : series.moments)
      points.push_back({moment.time, moment.extent ? moment.extent->mean : missing});
    plot.line(points, farthest);
  }
  if (pinned != nullptr) plot.line(front_curve(*pinned, &Spread::mean), kept);
  plot.line(front_curve(series, &Spread::mean), own);
  const Picture* picture = ui.experiment.run().picture();
  if (picture != nullptr && picture->front && !picture->front->outgrown)
    plot.dot({picture->solution.time, picture->front->mean}, colours().handle);
  if (series.moments.empty()) return plot.note(text("plot.working"));
  if (settings.lifetime < 0.9 * settings.end_time) {
    plot.vertical(settings.lifetime, colours().track);
    paint_text(theme().small, plot.pixel({settings.lifetime, top / 2}) + px(6, 0), anchor::left,
               colours().muted, text("timeline.death"));
  }

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Moment& moment = moment_near(series, pointer->x);
  plot.vertical(moment.time, colours().muted);
  std::vector<Readout> rows{{text("axis.time"), readable(moment.time, Dimension::time)},
                            {own.label, front_text(moment)}};
  if (extent) rows.push_back({farthest.label, length_text(moment.extent)});
  if (pinned != nullptr) rows.push_back({kept.label, front_text(moment_near(*pinned, moment.time))});
  if (moment.front)
    rows.push_back({sharp.label, readable(sharp_front_radius(settings, moment.time), Dimension::length, 4)});
  paint_hover_card(rows, plot_help(ui));
}

void draw_map(Ui& ui, const TimeSeries& series, ImRect area) {
  const Quantity& ionised = quantity("ionised");
  const ColourMap map = colour_map(ionised.colour_map);
  std::vector<Pen> pens{{text("legend.ionised"), ink(map.back()), Pen::Kind::band},
                        {text("legend.neutral"), ink(map.front()), Pen::Kind::band}};
  const TimeSeries* pinned = pinned_series(ui);
  if (pinned != nullptr) pens.push_back({text("plot.pinned"), colours().pinned});
  const double top = top_radius(ui);
  const Plot plot("plot:history", area, time_axis(ui),
                  quantity_axis(text("axis.probe_radius"), Dimension::length, top), pens);
  if (!series.map) return plot.note(text("plot.working"));

  const ImRect frame = plot.frame();
  const auto placement = [&](const TimeSeries& of, bool whole_frame) {
    const Point scale{frame.GetWidth() * of.goal.settings->end_time / ui.experiment.settings().end_time,
                      frame.GetHeight() * of.map->radius / top};
    const ImRect covered{frame.Min.x, frame.Max.y - static_cast<float>(scale.y), frame.Max.x, frame.Max.y};
    return place_image(whole_frame ? frame : covered, frame.GetBL(), scale);
  };
  // The series is asked for again, since a change later in this frame may drop it.
  ui.draw_with_gl(
      [&experiment = ui.experiment, where = placement(series, false), &ionised](Renderer& renderer) {
        const TimeSeries* still_there = experiment.run().series();
        if (still_there == nullptr || !still_there->map) return;
        renderer.draw_image(*still_there->map, {&ionised, {0, 1}}, where, {});
        renderer.draw_contours(*still_there->map, where);
      });
  if (pinned != nullptr && pinned->map) {
    ui.draw_with_gl(
        [outline = Image{.request = pinned->map->request, .contours = pinned->map->contours},
         where = placement(*pinned, true)](Renderer& renderer) { renderer.draw_contours(outline, where); });
  }
  plot.vertical(ui.experiment.time(), IM_COL32(255, 255, 255, 170));

  const auto pointer = plot.hovered();
  const PolarImage& image = *series.map;
  if (!pointer || pointer->y > image.radius) return;
  const Moment& moment = moment_near(series, pointer->x);
  const Grid grid{image.radius, image.radial};
  const int shell = grid.shell_at(pointer->y);
  const float share =
      image.ionised[static_cast<std::size_t>((&moment - series.moments.data()) * image.radial + shell)];
  paint_hover_card({{text("axis.time"), readable(moment.time, Dimension::time)},
                    {text("axis.radius"), readable(grid.centre(shell), Dimension::length, 4)},
                    {ionised.title(), ionised.readable(share)}},
                   plot_help(ui));
}

void draw_ledger(Ui& ui, const TimeSeries& series, ImRect area) {
  std::vector<const LedgerEntry*> entries;
  std::vector<Pen> pens;
  for (std::size_t i = 0; i < ledger_entries().size(); ++i) {
    const LedgerEntry& entry = ledger_entries()[i];
    const auto matters = [&](const Moment& moment) { return share_of_use(moment.ledger, entry) > 1e-4; };
    if (std::none_of(series.moments.begin(), series.moments.end(), matters)) continue;
    entries.push_back(&entry);
    pens.push_back(
        {text("ledger." + std::string(entry.name)), ink(rgb(ledger_colours.at(i))), Pen::Kind::band});
  }
  const Plot plot("plot:history", area, time_axis(ui), {{0, 100}, false, 1, text("axis.share")}, pens);
  if (series.moments.empty()) return plot.note(text("plot.working"));
  std::vector<Point> lower;
  for (const Moment& moment : series.moments) lower.push_back({moment.time, 0});
  for (std::size_t i = 0; i < entries.size(); ++i) {
    std::vector<Point> upper = lower;
    for (std::size_t j = 0; j < upper.size(); ++j)
      upper[j].y +=
          series.moments[j].time > 0 ? 100 * share_of_use(series.moments[j].ledger, *entries[i]) : missing;
    plot.band(lower, upper, pens[i].colour);
    lower = std::move(upper);
  }
  plot.vertical(ui.experiment.time(), colours().handle);

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Moment& pointed = moment_near(series, pointer->x);
  std::vector<Readout> rows{{text("axis.time"), readable(pointed.time, Dimension::time)},
                            {text("ledger.emitted"), readable_number(pointed.ledger.emitted)}};
  for (std::size_t i = 0; i < entries.size() && pointed.ledger.emitted > 0; ++i)
    rows.push_back({pens[i].label, percent(share_of_use(pointed.ledger, *entries[i]), 3)});
  paint_hover_card(rows, plot_help(ui));
}

}  // namespace

void draw_time_plot(Ui& ui, ImRect area) {
  static const TimeSeries nothing_yet;
  const TimeSeries* series = ui.experiment.run().series();
  const std::string kind = ui.control("view.history_plot").value;
  if (kind == "bpt") return draw_bpt_plot(ui, area);
  (kind == "front" ? (ui.experiment.has_many_stars() ? draw_area_plot : draw_front)
   : kind == "map" ? draw_map
                   : draw_ledger)(ui, series != nullptr ? *series : nothing_yet, area);
}

}  // namespace ionfront
