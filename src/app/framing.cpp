// The part of Session that says how much of the gas is in view.
#include "session.hpp"

namespace ionfront {
namespace {

constexpr double front_fills = 0.92;  // of the view, at most, while that follows it

double off_centre(const Record& view) { return std::hypot(view.number("view.x"), view.number("view.y")); }

}  // namespace

double Session::view_radius() const {
  return view_["view.radius"].is_number() ? view_.number("view.radius") : fitted_radius();
}

double Session::fitted_radius() const {
  const double own = settings().grid.radius;
  // A pinned run of quite another size would shrink this one to a dot.
  return pinned_ ? std::clamp(pinned_->settings().grid.radius, own, 8 * own) : own;
}

bool Session::is_fitted() const { return !view_["view.radius"].is_number() && off_centre(view_) == 0; }

void Session::fit() {
  for (const char* key : {"view.radius", "view.x", "view.y"}) set(key, view_.parameter(key).initial);
  comparison_.release_scales();
}

void Session::hold_view_radius(double radius) {
  const double fitted = fitted_radius();
  // A typed value can leave nothing at all to see at the old scale.
  if (!in_gesture() && fitted < radius / 1000) return fit();
  if (std::abs(radius / fitted - 1) < 1e-4) return view_.set("view.radius", "auto");
  view_.set_number("view.radius", radius, 6);
}

bool Session::front_is_in_view() const {
  const Picture* picture = run_.picture();
  return picture != nullptr && off_centre(view_) + picture->front.value_or(Bubble{}).max <= view_radius();
}

void Session::keep_front_in_view() {
  const Picture* picture = run_.picture();
  const bool drawing = in_gesture() && before_gesture_->document.scenario.values == scenario().values &&
                       !view_.is("view.tool", "probe");
  if (!follows_front_ || drawing || picture == nullptr || !picture->front) return;
  if (!in_gesture() && picture->goal.settings != run_.setup.settings) return;
  const double wanted = off_centre(view_) + std::min(picture->front->max / front_fills, picture->sheet.radius);
  if (wanted > 1.001 * view_radius()) hold_view_radius(wanted);
}

}  // namespace ionfront
