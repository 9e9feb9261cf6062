#include "labels.hpp"

#include "app/controls/controls.hpp"
#include "app/experiment/sky.hpp"
#include "engine/theory.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

Label star_label(const Picture& picture) {
  const Settings& settings = *picture.solution.settings;
  const bool dead = !still_shines(settings, picture.solution.time);
  Label label = titled(std::string(is_quasar(settings) ? "quasar" : "star") + (dead ? "_dead" : ""));
  label.name = "star";
  label.spot_count = 4 + 3 * bearing_count;
  label.spot = [dead](int number) {
    if (number < 4) return Spot{{}, bearing_number(4 * number, -pi / 2), 12, dead ? nullptr : is_ionised};
    const double bearing = bearing_number(number - 4, -pi / 2);
    if (number < 4 + 2 * bearing_count) return Spot{{}, bearing, gap_number(number - 4), is_outside, true};
    return Spot{{}, bearing, 12, nullptr, true};  // a bubble too small to hold it, and too large to point into
  };
  return label;
}

Label front_label(const Picture& picture, const std::optional<Trends>& trends, double first) {
  Label label = titled("front");
  const Phase phase = phase_of(picture, trends);
  if (phase == Phase::stalled) {
    label.detail = text("label.front.still");
  } else if (phase != Phase::outgrown && trends && trends->speed && *trends->speed > 0) {
    const Bubble& bubble = *picture.front;
    const double speed = *trends->speed * picture.solution.scale_factor;
    label.detail = text(bubble.max < 1.05 * bubble.min ? "label.front.moving" : "label.front.moving_on_average",
                        {{"speed", speed_in_words(speed, *picture.solution.settings)}});
  }
  return along_line(std::move(label), first, [&picture](double angle) {
    const double reach = reach_towards(picture, angle);
    return reach > 0.8 * picture.front->mean && reach < picture.image().radius ? reach : 0;
  });
}

Label ionised_label(const Picture& picture) {
  Label label = titled("ionised");
  if (!picture.front && picture.solution.time > picture.solution.settings->lifetime)
    label.detail = text("label.ionised.fading");
  label.spot_count = 3 * bearing_count;
  label.spot = [&picture](int number) -> std::optional<Spot> {
    const double angle = bearing_number(number, -60 * degree);
    const Point inside = towards(angle, 0.58 * reach_towards(picture, angle));
    if (ground_at(picture, inside) != Ground::ionised) return std::nullopt;
    if (number < bearing_count) return Spot{inside, angle, 0, is_ionised};
    return Spot{inside, angle, gap_number(number), is_outside, true};
  };
  return label;
}

/// Where the hatching is too narrow to hold it, it points there.
Label unsolved_label(const Picture& picture, Point centre, Point corner) {
  Label label = area_label("unsolved", is_unsolved, 135 * degree, centre, corner);
  label.spot = [&picture, inside = label.spot, count = label.spot_count](int number) -> std::optional<Spot> {
    const Spot spot = *inside(number % count);
    if (number < count) return spot;
    if (ground_at(picture, spot.target) != Ground::unsolved) return std::nullopt;
    return Spot{spot.target, spot.target.x > 0 ? pi : 0, leader_gaps[0], nullptr, true};
  };
  label.spot_count *= 2;
  return label;
}

struct DenseCloud {
  double angle = 0;
  double distance = 0;
  double size = 0;
};

/// The last that was added, of those that the plane passes through, or of those that also cast a shadow.
std::optional<DenseCloud> last_cloud(const Picture& picture, bool with_shadow) {
  const Solution& solution = picture.solution;
  const SlicePlane& plane = *picture.image().request.plane;
  const std::vector<Feature>& features = solution.settings->features;
  for (auto feature = features.rbegin(); feature != features.rend(); ++feature) {
    const Cloud ball = ball_of(*feature);
    const Point middle = plane.in_picture(ball.centre);
    if (ball.contrast < 3 || length(ball.centre - plane.in_space(middle)) > ball.size / 2) continue;
    DenseCloud found{std::atan2(middle.y, middle.x), std::hypot(middle.x, middle.y), ball.size};
    const Grid& grid = solution.grid();
    const int ray = ray_towards(plane, grid, found.angle);
    int densest = grid.shell_at(found.distance);
    // Moving gas carries a cloud outwards, and may wear it away.
    for (int shell = densest; solution.settings->gas_motion && shell < grid.radial; ++shell) {
      if (solution.contrast->at(shell, ray) > solution.contrast->at(densest, ray)) densest = shell;
    }
    if (solution.settings->gas_motion) found.distance = grid.centre(densest);
    if (found.distance > grid.radius || solution.contrast->at(densest, ray) < 2.5) continue;
    const double reach = ionised_reach(solution, ray);
    const bool traps_front = picture.front && reach > found.distance - found.size &&
                             reach < found.distance + found.size && reach < 0.85 * picture.front->mean;
    if (traps_front || !with_shadow) return found;
  }
  return std::nullopt;
}

void add_cloud_labels(const Picture& picture, std::vector<Label>& labels) {
  const std::optional<DenseCloud> shading = last_cloud(picture, true);
  const std::optional<DenseCloud> cloud = shading ? shading : last_cloud(picture, false);
  if (!cloud) return;
  if (shading) {
    Label& shadow = labels.emplace_back(titled("shadow"));
    shadow.spot_count = 3;
    shadow.spot = [cloud = *cloud, edge = picture.front->mean](int number) -> std::optional<Spot> {
      const double behind = cloud.distance + cloud.size;
      if (behind >= edge) return std::nullopt;
      return Spot{towards(cloud.angle, std::lerp(behind, edge, 0.6 + 0.3 * number)), 0, 0, is_neutral};
    };
  }
  Label& label = labels.emplace_back(titled("cloud"));
  if (shading) label.detail = text("label.cloud.shades");
  // It glides outwards with the bubble, to one side: straight behind is the shadow's place.
  label.spot_count = 4 * 6;
  label.spot = [cloud = *cloud, edge = picture.front.value_or(Bubble{}).mean](int number) {
    const Point middle = towards(cloud.angle, cloud.distance);
    const auto ring = static_cast<std::size_t>(number / 6);
    if (ring == 3) return Spot{middle, bearing_number(number % 6, cloud.angle), 44, is_outside, true};
    const double turn = bearing_number(1 + (number + 2) % 6, 0);
    const double aside = cloud.distance * std::sin(turn);
    const double to_edge =
        std::sqrt(std::max(edge * edge - aside * aside, 0.0)) - cloud.distance * std::cos(turn);
    return Spot{middle, cloud.angle + turn, leader_gaps.at(ring), is_outside, false, std::max(to_edge, 0.0)};
  };
}

}  // namespace

Cloud ball_of(const Feature& feature) {
  if (const auto* cloud = std::get_if<Cloud>(&feature)) return *cloud;
  const auto* stroke = std::get_if<Stroke>(&feature);
  if (stroke == nullptr) return {.contrast = 0};
  return {stroke->points[stroke->points.size() / 2], stroke->size, stroke->contrast};
}

double light_circle(const Picture& picture) {
  const Settings& settings = *picture.solution.settings;
  // The light's own edge is worth showing only where it takes a good part of the run to cross the grid.
  const bool is_slow = settings.grid.radius > 0.1 * signal_speed(settings) * settings.end_time;
  if (!settings.finite_light_speed || !is_slow || picture.square) return 0;
  return first_light_radius(epoch_at(settings, picture.solution.time), signal_speed(settings));
}

double stromgren_circle(const Experiment& experiment, const Picture& picture) {
  if (!experiment.view().flag("view.stromgren") || picture.square) return 0;
  const double radius = stromgren_radius(*picture.solution.settings);
  return std::isfinite(radius) ? radius : 0;
}

std::vector<Label> labels_of(const Experiment& experiment, const Picture& picture,
                             const std::optional<Trends>& trends, Point centre, Point corner) {
  std::vector<Label> labels;
  if (shows_photograph(experiment)) {
    if (!experiment.view().flag("view.labels")) return labels;
    labels.push_back(star_label(picture));
    add_nebula_labels(experiment, picture, labels);
    return labels;
  }
  // These two keep the picture honest, and so stay when the others are turned off.
  if (has_unsolved_gas(picture)) labels.push_back(unsolved_label(picture, centre, corner));
  if (const Ghost* ghost = experiment.comparison().ghost();
      ghost != nullptr && ghost->outline.request.plane == picture.image().request.plane) {
    const std::string was = value_before(experiment, ghost->before);
    const Label label{"ghost", text(was.empty() ? "label.ghost" : "label.ghost.value", {{"value", was}})};
    // A change to one star among many leaves most of the old front where it was.
    const bool is_partial = picture.square || !ghost->before.settings->stars.empty();
    labels.push_back(along_line(
        label, 115 * degree, [&picture, is_partial, before = ghost->outline.radius_towards](double angle) {
          const double radius = before(angle);
          return is_partial && std::abs(radius - reach_towards(picture, angle)) < 0.08 * radius ? 0 : radius;
        }));
  }
  if (!experiment.view().flag("view.labels")) return labels;

  if (picture.square) {
    (experiment.is_universe() ? add_universe_labels : add_stars_labels)(experiment, picture, centre, corner,
                                                                        labels);
    return labels;
  }
  labels.push_back(star_label(picture));
  const bool star_in_view = std::abs(centre.x) <= corner.x && std::abs(centre.y) <= corner.y;
  const double in_view = std::atan2(centre.y, centre.x) + 0.4 * corner.y / std::hypot(centre.x, centre.y);
  if (picture.front) labels.push_back(front_label(picture, trends, star_in_view ? 170 * degree : in_view));
  labels.push_back(star_in_view ? ionised_label(picture)
                                : area_label("ionised", is_ionised, 160 * degree, centre, corner));
  labels.push_back(area_label("neutral", is_neutral, 205 * degree, centre, corner));
  add_cloud_labels(picture, labels);
  if (const double light = light_circle(picture); light > 0)
    labels.push_back(along_line(titled("light"), 45 * degree, [light](double /*angle*/) { return light; }));
  if (const double radius = stromgren_circle(experiment, picture); radius > 0)
    labels.push_back(
        along_line(titled("stromgren"), 45 * degree, [radius](double /*angle*/) { return radius; }));
  return labels;
}

}  // namespace ionfront
