// The part of Experiment that says how much of the gas is in view.
#include "experiment.hpp"

namespace ionfront {
namespace {

constexpr double front_fills = 0.92;  // of the view, at most, while that follows it

double off_centre(const Record& view) { return std::hypot(view.number("view.x"), view.number("view.y")); }

}  // namespace

double Experiment::view_radius() const {
  return view()["view.radius"].is_number() ? view().number("view.radius") : fitted_radius();
}

double Experiment::fitted_radius() const {
  const double own = settings().grid.radius;
  // A pinned run of quite another size would shrink this one to a dot.
  return pinned_ ? std::clamp(pinned_->settings().grid.radius, own, 8 * own) : own;
}

bool Experiment::is_fitted() const { return !view()["view.radius"].is_number() && off_centre(view()) == 0; }

void Experiment::fit() {
  for (const char* key : {"view.radius", "view.x", "view.y"}) set(key, view().parameter(key).initial);
  comparison_.release_scales();
}

void Experiment::hold_view_radius(double radius) {
  const double fitted = fitted_radius();
  // A typed value can leave nothing at all to see at the old scale.
  if (!in_gesture() && fitted < radius / 1000) return fit();
  if (std::abs(radius / fitted - 1) < 1e-4) return editor_.view().set("view.radius", "auto");
  editor_.view().set_number("view.radius", radius, 6);
}

bool Experiment::front_is_in_view() const {
  const Picture* picture = run_.picture();
  return picture != nullptr && off_centre(view()) + picture->extent <= view_radius();
}

void Experiment::keep_front_in_view() {
  const Picture* picture = run_.picture();
  const Scenario& before = steady_setup().document.scenario;
  const bool drawing = in_gesture() && (before.stars != scenario().stars ||
                                        (before.values == scenario().values && tool() != "probe"));
  // The gas also holds still between one placing of a star and the next.
  const bool placing = tool() == "star" && !playing();
  if (!follows_front_ || drawing || placing || picture == nullptr || picture->extent == 0) return;
  if (!in_gesture() && picture->goal.settings != run_.setup.settings) return;
  const double wanted = off_centre(view()) + std::min(picture->extent / front_fills, picture->image().radius);
  if (wanted > 1.001 * view_radius()) hold_view_radius(wanted);
}

}  // namespace ionfront
