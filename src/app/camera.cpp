#include "camera.hpp"

namespace ionfront {
namespace {

constexpr double easing_time = 0.12;  // s

double fitting_radius(const Session& session) {
  const double own = session.steady_setup().settings->grid.radius;
  const Run* pinned = session.pinned();
  // A pinned run of quite another size would shrink this one to a dot.
  return pinned != nullptr ? std::clamp(pinned->settings().grid.radius, own, 8 * own) : own;
}

}  // namespace

bool Camera::follow(const Session& session, double seconds) {
  const Record& view = session.view();
  const double radius = view["view.radius"].is_number() ? view.number("view.radius") : fitting_radius(session);
  const Point centre{view.number("view.x"), view.number("view.y")};
  const double gap = std::abs(radius_ - radius) + std::hypot(centre_.x - centre.x, centre_.y - centre.y);
  const double share = -std::expm1(-seconds / easing_time);
  const bool too_far_to_glide = radius_ < radius / 30 || gap > 30 * radius;
  if (gap < 1e-3 * radius || too_far_to_glide || share == 1) {
    centre_ = centre;
    radius_ = radius;
    return false;
  }
  radius_ *= std::pow(radius / radius_, share);
  centre_ = {std::lerp(centre_.x, centre.x, share), std::lerp(centre_.y, centre.y, share)};
  return true;
}

void Camera::zoom(Session& session, double factor, Point anchor, Point shift) {
  const double whole = fitting_radius(session);
  const double radius = std::clamp(radius_ / factor, whole / 2000, std::max(whole * 20, radius_));
  const double scale = radius / radius_;
  const auto moved = [&](double centre, double fixed, double by) {
    return std::clamp(fixed + (centre - fixed) * scale + by, -whole, whole);
  };
  session.set_view_number("view.radius", radius, 4);
  session.set_view_number("view.x", moved(centre_.x, anchor.x, shift.x), 6);
  session.set_view_number("view.y", moved(centre_.y, anchor.y, shift.y), 6);
  follow(session, std::numeric_limits<double>::infinity());
}

void Camera::fit(Session& session) {
  for (const char* key : {"view.radius", "view.x", "view.y"})
    session.set(key, session.view().parameter(key).initial);
}

bool Camera::is_fitted(const Session& session) {
  const Record& view = session.view();
  return !view["view.radius"].is_number() && view.number("view.x") == 0 && view.number("view.y") == 0;
}

}  // namespace ionfront
