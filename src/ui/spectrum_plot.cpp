// The source's light, as emitted and as it arrives at the probe.
#include "plot.hpp"
#include "text/numbers.hpp"
#include "ui.hpp"

namespace ionfront {

void draw_spectrum_plot(Ui& ui, ImRect area) {
  const Picture* picture = ui.experiment.run().picture();
  if (picture == nullptr || picture->square) return;
  const Grid& grid = picture->solution.grid();
  const double radius = ui.experiment.probe_distance(*picture);
  const SpectrumCurves curves =
      spectrum_at(picture->solution, ui.experiment.probe_ray(grid), grid.shell_at(radius));
  const double peak = *std::max_element(curves.emitted.begin(), curves.emitted.end());
  const double faintest = 1e-6;
  double hardest = 110 * electron_volt;
  std::vector<Point> emitted;
  std::vector<Point> arriving;
  for (std::size_t i = 0; i < curves.energy.size(); ++i) {
    emitted.push_back({curves.energy[i], curves.emitted[i] / peak});
    arriving.push_back({curves.energy[i], curves.arriving[i] / peak});
    if (emitted.back().y > faintest) hardest = std::max(hardest, 1.1 * curves.energy[i]);
  }
  for (auto* points : {&emitted, &arriving}) {
    if (points->size() == 1) points->insert(points->begin(), {points->front().x, 0});  // a line is a spike
  }

  const Pen sent{text("ledger.emitted"), colours().muted, Pen::Kind::dashed};
  const Pen there{text("plot.arriving", {{"radius", readable(radius, Dimension::length)}}),
                  colours().accent_fill};
  const Plot plot(
      "plot:profile", area,
      {{10 * electron_volt, hardest}, true, electron_volt, text("source.spectrum.energy") + " (eV)"},
      {{faintest, 1.5}, true, 1, text("axis.spectrum")}, {sent, there});
  plot.line(emitted, sent);
  plot.line(arriving, there);

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const auto after = std::lower_bound(curves.energy.begin(), curves.energy.end() - 1, pointer->x);
  const auto i = static_cast<std::size_t>(after - curves.energy.begin());
  plot.vertical(*after, colours().muted);
  paint_hover_card({{text("source.spectrum.energy"), readable(*after, Dimension::energy)},
                    {text("ledger.emitted"), readable_number(curves.emitted[i] / peak)},
                    {there.label, readable_number(curves.arriving[i] / peak)}},
                   text("view.profile_plot.spectrum.help"));
}

}  // namespace ionfront
