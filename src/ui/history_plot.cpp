// The plots against time: the front's radius, the radius–time map, and the photon ledger.
#include "engine/physics/sharp_front.hpp"
#include "plot.hpp"
#include "scenario/ledger_entries.hpp"
#include "text/numbers.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

constexpr double missing = std::numeric_limits<double>::quiet_NaN();

// Okabe and Ito's colours, which stay distinct with any colour vision.
constexpr std::array<std::uint32_t, 6> ledger_colours{0xE69F00, 0x0072B2, 0xCC79A7,
                                                      0x009E73, 0x999999, 0xD55E00};

PlotAxis time_axis(const Ui& ui) {
  return quantity_axis(text("axis.time"), Dimension::time, ui.session.settings().end_time);
}

const Moment& moment_near(const History& history, double time) {
  return *std::min_element(
      history.moments.begin(), history.moments.end(),
      [&](const Moment& a, const Moment& b) { return std::abs(a.time - time) < std::abs(b.time - time); });
}

std::vector<Point> curve(const History& history, std::optional<Spread> Moment::*which, double Spread::*part) {
  std::vector<Point> points;
  for (const Moment& moment : history.moments) {
    points.push_back({moment.time, moment.*which ? *(moment.*which).*part : moment.time == 0 ? 0 : missing});
  }
  return points;
}

std::string length_text(const std::optional<Spread>& spread) {
  return spread ? readable(spread->mean, Dimension::length, 4) : text("readout.none");
}

void draw_front(Ui& ui, const History& history, ImRect area) {
  const Settings& settings = ui.session.settings();
  const History* pinned = ui.session.pinned() != nullptr ? ui.session.pinned()->history() : nullptr;
  double top = ui.session.steady_setup().settings->grid.radius;
  if (pinned != nullptr) top = std::max(top, pinned->goal.settings->grid.radius);
  Plot plot("plot:history", area, time_axis(ui), quantity_axis(text("axis.radius"), Dimension::length, top));

  if (settings.grid.rays() > 1) {
    plot.band(curve(history, &Moment::front, &Spread::min), curve(history, &Moment::front, &Spread::max),
              faded(colours().accent_fill, 0.13F));
  }
  const double stromgren = stromgren_radius(settings);
  if (stromgren < top)
    plot.line({{0, stromgren}, {settings.end_time, stromgren}}, colours().accent, text("readout.stromgren"),
              true);
  plot.line(history.sharp_front, colours().muted, text("plot.sharp_front"), true);
  const bool extent = ui.session.view().flag("view.extent");
  if (extent)
    plot.line(curve(history, &Moment::extent, &Spread::mean), ink(rgb(0x3FA7E8)), text("view.extent"));
  if (pinned != nullptr)
    plot.line(curve(*pinned, &Moment::front, &Spread::mean), colours().pinned, text("plot.pinned"));
  // Moving gas can take long to follow in full, and until then the dot may lie off the curve.
  const std::string& this_run = text(history.is_preview ? "plot.preview" : "plot.this_run");
  plot.line(curve(history, &Moment::front, &Spread::mean), colours().accent_fill, this_run);
  plot.legend();
  const Picture* picture = ui.session.run().picture();
  if (picture != nullptr && picture->front)
    plot.dot({picture->solution.time, picture->front->mean}, colours().handle);

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Moment& moment = moment_near(history, pointer->x);
  plot.vertical(moment.time, colours().muted);
  std::vector<Readout> rows{{text("axis.time"), readable(moment.time, Dimension::time)},
                            {this_run, length_text(moment.front)}};
  if (extent) rows.push_back({text("view.extent"), length_text(moment.extent)});
  if (pinned != nullptr)
    rows.push_back({text("plot.pinned"), length_text(moment_near(*pinned, moment.time).front)});
  rows.push_back(
      {text("plot.sharp_front"), readable(sharp_front_radius(settings, moment.time), Dimension::length, 4)});
  paint_hover_card(rows);
}

void draw_map(Ui& ui, const History& history, ImRect area) {
  if (!history.map) return;
  const Sheet& sheet = *history.map;
  const Plot plot("plot:history", area, time_axis(ui),
                  quantity_axis(text("axis.probe_radius"), Dimension::length, sheet.radius));
  const ImRect frame = plot.frame();
  const Placement placement = place_sheet(frame, frame.GetBL(), {frame.GetWidth(), frame.GetHeight()});
  ui.draw_with_gl([&sheet, placement](Renderer& renderer) {
    renderer.draw_sheet(sheet, placement, {});
    renderer.draw_contours(sheet, placement);
  });
  plot.vertical(ui.session.time(), IM_COL32(255, 255, 255, 170));

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Moment& moment = moment_near(history, pointer->x);
  const Grid grid{sheet.radius, sheet.radial};
  const int shell = grid.shell_at(pointer->y);
  const float ionised =
      sheet.ionised[static_cast<std::size_t>((&moment - history.moments.data()) * sheet.radial + shell)];
  paint_hover_card({{text("axis.time"), readable(moment.time, Dimension::time)},
                    {text("axis.radius"), readable(grid.centre(shell), Dimension::length, 4)},
                    {quantity("ionised").title(), quantity("ionised").readable(ionised)}});
}

void draw_ledger(Ui& ui, const History& history, ImRect area) {
  Plot plot("plot:history", area, time_axis(ui), {{0, 100}, false, 1, text("axis.share")});
  const auto pointer = plot.hovered();
  const Moment& pointed = moment_near(history, pointer ? pointer->x : 0);
  std::vector<Readout> rows{{text("axis.time"), readable(pointed.time, Dimension::time)},
                            {text("ledger.emitted"), readable_number(pointed.ledger.emitted)}};
  std::vector<Point> lower;
  for (const Moment& moment : history.moments) lower.push_back({moment.time, 0});
  for (std::size_t i = 0; i < ledger_entries().size(); ++i) {
    const LedgerEntry& entry = ledger_entries()[i];
    std::vector<Point> upper = lower;
    bool matters = false;
    for (std::size_t j = 0; j < upper.size(); ++j) {
      const double part =
          history.moments[j].time > 0 ? 100 * share_of_use(history.moments[j].ledger, entry) : missing;
      upper[j].y += part;
      matters = matters || part > 0.01;
    }
    if (!matters) continue;
    const std::string& label = text("ledger." + std::string(entry.name));
    plot.band(lower, upper, ink(rgb(ledger_colours.at(i))), label);
    if (pointed.ledger.emitted > 0)
      rows.push_back({label, readable_number(100 * share_of_use(pointed.ledger, entry)) + "%"});
    lower = std::move(upper);
  }
  plot.vertical(ui.session.time(), colours().handle);
  plot.legend();
  if (pointer) paint_hover_card(rows);
}

}  // namespace

void draw_history_plot(Ui& ui, ImRect area) {
  const History* history = ui.session.run().history();
  if (history == nullptr) return;
  const std::string& kind = ui.session.view()["view.history_plot"].text;
  (kind == "front" ? draw_front : kind == "map" ? draw_map : draw_ledger)(ui, *history, area);
}

}  // namespace ionfront
