#include "bpt.hpp"

#include "app/charts/readouts.hpp"
#include "text/numbers.hpp"

namespace ionfront {

std::optional<Point> bpt_point(const NebulaLight& light) {
  const Point point{light.power_of("N II", 6583.5) / light.power_of("H I", 6562.8),
                    light.power_of("O III", 5006.8) / light.h_beta()};
  return std::isnormal(point.x) && std::isnormal(point.y) ? std::optional(point) : std::nullopt;
}

std::optional<Point> bpt_point(const Run* run) {
  const Picture* picture = run != nullptr ? run->picture() : nullptr;
  return picture != nullptr && picture->nebula ? bpt_point(picture->nebula->light) : std::nullopt;
}

double BptCurve::height_at(double across) const {
  const double short_of = std::log10(across) - asymptote;
  return short_of < 0 ? std::pow(10.0, 0.61 / short_of + ceiling) : 0;
}

std::string describe_bpt(const Experiment& experiment) {
  const std::optional<Point> point = bpt_point(&experiment.run());
  if (!point) return text("view.history_plot.bpt") + ". " + text("bpt.no_lines");
  const int curves_above = (point->y < kauffmann_curve.height_at(point->x) ? 1 : 0) +
                           (point->y < kewley_curve.height_at(point->x) ? 1 : 0);
  return text("bpt.described", {{"across", readable_number(point->x, 2)},
                                {"up", readable_number(point->y, 2)},
                                {"place", text("bpt.curves_above." + std::to_string(curves_above))}});
}

void BptTrail::follow(const Experiment& experiment) {
  constexpr std::size_t longest = 40;
  if (std::exchange(scene_, experiment.scene()) != experiment.scene()) points_.clear();
  const std::optional<Point> point = bpt_point(&experiment.run());
  if (!point) return;
  const std::shared_ptr<const Settings>& settings = experiment.run().picture()->goal.settings;
  if (std::exchange(settings_, settings) == settings && !points_.empty()) points_.pop_back();
  points_.push_back(*point);
  if (points_.size() > longest) points_.pop_front();
}

}  // namespace ionfront
