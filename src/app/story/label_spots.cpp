#include "label_spots.hpp"

#include "text/catalogue.hpp"

namespace ionfront {

double bearing_number(int number, double first) {
  const int turns = (number % bearing_count + 1) / 2;
  return first + (number % 2 == 0 ? -turns : turns) * 2 * pi / bearing_count;
}

double gap_number(int number) {
  return leader_gaps.at(static_cast<std::size_t>(number / bearing_count) % leader_gaps.size());
}

Label titled(const std::string& name) {
  const std::string detail = "label." + name + ".detail";
  return {name, text("label." + name), has_text(detail) ? text(detail) : ""};
}

Label along_line(Label label, double first, std::function<double(double)> radius_at) {
  label.spot_count = 4 * bearing_count;
  label.spot = [first, radius_at = std::move(radius_at)](int number) -> std::optional<Spot> {
    const double angle = bearing_number(number, first);
    const double radius = radius_at(angle);
    if (!(radius > 0)) return std::nullopt;
    const Point target = towards(angle, radius);
    if (number < 2 * bearing_count) return Spot{target, angle, gap_number(number), is_outside};
    return Spot{target, number < 3 * bearing_count ? angle : angle + pi, 4, nullptr, true};
  };
  return label;
}

Label area_label(const std::string& name, bool (*suits)(Ground), double first, Point centre, Point corner) {
  Label label = titled(name);
  label.spot_count = 3 * bearing_count;
  label.spot = [=](int number) {
    const Point way = towards(bearing_number(number, first), 1);
    const double out = (number < bearing_count       ? 0.7
                        : number < 2 * bearing_count ? 0.82
                                                     : 0.58) /
                       std::max(std::abs(way.x), std::abs(way.y));
    return Spot{{centre.x + out * way.x * corner.x, centre.y + out * way.y * corner.y}, 0, 0, suits};
  };
  return label;
}

}  // namespace ionfront
