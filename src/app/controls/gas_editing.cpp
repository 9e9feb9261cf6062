#include "gas_editing.hpp"

#include "scenario/key_names.hpp"
#include "scenario/limits.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

Brush::Brush(const Experiment& experiment, double view_radius)
    : points_{experiment.plane().meridional ? 3 : 2, {}} {
  const Record& view = experiment.view();
  const double contrast = view.number("view.brush_contrast");
  stroke_.values.set_number("size", view.number("view.brush_size") * view_radius, 2);
  stroke_.values.set_number("contrast", view.is("view.tool", "void") ? 1 / contrast : contrast, 3);
  // Points are whole numbers of a unit near a pixel or two, which keeps links short.
  stroke_.values.set_number("unit", view_radius / 300, 1);
}

void Brush::move_to(Experiment& experiment, Point point) {
  if (last_ && std::hypot(point.x - last_->x, point.y - last_->y) < 0.35 * stroke_.values.number("size"))
    return;
  if (points_.count() == limits::stroke_points.most) return;
  const Vector3 place = (1 / stroke_.values.number("unit")) * experiment.plane().in_space(point);
  points_.numbers.insert(points_.numbers.end(), {std::round(place.x), std::round(place.y)});
  if (points_.columns == 3) points_.numbers.push_back(std::round(place.z));
  const LabelledKeys labelled;
  const FeatureSpec before = stroke_;
  stroke_.set_rows(points_, "stroke");
  experiment.edit([&](Scenario& scenario) {
    if (!scenario.features.empty() && scenario.features.back() == before) scenario.features.pop_back();
    scenario.features.push_back(stroke_);
  });
  last_ = point;
}

std::vector<Choice> addable_features() {
  std::vector<Choice> choices;
  for (const FeatureType& type : feature_types()) {
    if (type.data_key.empty())
      choices.push_back({std::string(type.name), text("feature." + std::string(type.name))});
  }
  return choices;
}

void add_feature(Experiment& experiment, std::string_view type) {
  const LabelledKeys labelled;
  FeatureSpec feature(type);
  const double radius = experiment.settings().grid.radius;
  const auto suggest = [&](std::string_view key, double number) {
    if (feature.values.has(key)) feature.values.set_number(key, number, 2);
  };
  suggest("distance", 0.4 * radius);
  suggest("size", 0.08 * radius);
  suggest("inner", 0.4 * radius);
  suggest("core", 0.5 * radius);
  suggest("scale", radius);
  suggest("width", 60 * degree);
  suggest("index", -1);
  suggest("azimuth", static_cast<double>((90 + 140 * experiment.scenario().features.size()) % 360) * degree);
  if (type == "cavity") suggest("size", 0.3 * radius);
  if (type == "filaments") {
    suggest("scale", 1.6 * radius);
    suggest("inner", 0.2 * radius);
    suggest("fade_in", 0.3 * radius);
  }
  experiment.edit([&](Scenario& scenario) {
    if (!feature.type->data_key.empty()) feature.set_rows({}, type);  // refused: these need points or a file
    scenario.features.push_back(feature);
  });
}

void remove_feature(Experiment& experiment, std::size_t index) {
  const LabelledKeys labelled;
  experiment.edit([&](Scenario& scenario) {
    if (index < scenario.features.size())
      scenario.features.erase(scenario.features.begin() + static_cast<std::ptrdiff_t>(index));
  });
}

}  // namespace ionfront
