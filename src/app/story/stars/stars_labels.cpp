// The labels of a scene with many stars.
#include "app/controls/star_editing.hpp"
#include "app/story/labels.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr std::size_t most_named_stars = 3;  // beyond that, only one that is being edited

Point moved(Point from, double angle, double distance) {
  const Point way = towards(angle, distance);
  return {from.x + way.x, from.y + way.y};
}

double distance_between(const PlacedStar& star, Point place) {
  return std::hypot(place.x - star.x, place.y - star.y);
}
double bearing_from(const PlacedStar& star, Point place) {
  return std::atan2(place.y - star.y, place.x - star.x);
}

/// Beside `target`, and failing that at the end of a line from it.
Label pointing_at(Label label, Point target, double first, double gap) {
  label.spot_count = 4 + 3 * bearing_count;
  label.spot = [=](int number) {
    if (number < 4) return Spot{target, bearing_number(4 * number, first), gap};
    return Spot{target, bearing_number(number - 4, first), gap_number(number - 4)};
  };
  return label;
}

/// At the end of a line from `target`: out in the neutral gas if that is near, and otherwise over the bubble.
Label led_from(Label label, const Picture& picture, Point target, double first) {
  label.spot_count = 5 * bearing_count;
  label.spot = [&picture, target, first](int number) -> std::optional<Spot> {
    const double bearing = bearing_number(number, first);
    if (number >= 2 * bearing_count)
      return Spot{target, bearing, gap_number(number - 2 * bearing_count), nullptr, true};
    const auto edge = front_distance(*picture.square, {target.x, target.y, bearing}, Crossing::outermost);
    if (edge > (number < bearing_count ? 0.25 : 0.5) * picture.extent) return std::nullopt;
    return Spot{target, bearing, leader_gaps[0], is_outside, false, edge.value_or(0)};
  };
  return label;
}

Label placed_star_label(const PlacedStar& star, std::size_t index, double time) {
  Label label{"star:" + std::to_string(index), star_title(index)};
  if (!still_shines(star, time))
    label.detail = text(time < star.birth ? "label.star.unborn" : "label.star.dead");
  return pointing_at(std::move(label), {star.x, star.y}, -pi / 2, 17);
}

/// In a crowd, so that each kind of mark is explained.
void add_one_of_each_kind(const Picture& picture, const std::vector<PlacedStar>& stars,
                          std::vector<Label>& labels) {
  const double time = picture.solution.time;
  const auto kind_of = [&](const PlacedStar& star) {
    return std::string(still_shines(star, time) ? "star" : time < star.birth ? "star_unborn" : "star_dead");
  };
  for (const char* kind : {"star", "star_unborn", "star_dead"}) {
    const auto found = std::find_if(stars.rbegin(), stars.rend(),
                                    [&](const PlacedStar& star) { return kind_of(star) == kind; });
    if (found != stars.rend())
      labels.push_back(led_from(titled(kind), picture, {found->x, found->y}, std::atan2(found->y, found->x)));
  }
}

/// Whether all the gas from a star to a place is ionised, so that its light arrives.
bool has_clear_way(const Picture& picture, const PlacedStar& star, Point place) {
  const auto front =
      front_distance(*picture.square, {star.x, star.y, bearing_from(star, place)}, Crossing::first);
  return still_shines(star, picture.solution.time) && ground_at(picture, {star.x, star.y}) == Ground::ionised &&
         ground_at(picture, place) == Ground::ionised && (!front || *front > distance_between(star, place));
}

/// The neck between the two shining stars, of those that share a bubble, that are the farthest from any other.
std::optional<Label> merger_label(const Picture& picture) {
  const std::vector<PlacedStar>& stars = picture.solution.settings->stars;
  const std::vector<int>& bubbles = picture.bubbles.of_star;
  std::optional<Label> label;
  double longest = 8 * picture.square->grid.cell_width();
  for (std::size_t i = 0; i < stars.size(); ++i) {
    const PlacedStar* nearest = nullptr;
    const Point place{stars[i].x, stars[i].y};
    for (std::size_t j = 0; j < stars.size(); ++j) {
      if (j == i || bubbles[j] != bubbles[i] || bubbles[i] < 0 || picture.solution.time <= stars[j].birth)
        continue;
      if (nearest == nullptr || distance_between(stars[j], place) < distance_between(*nearest, place))
        nearest = &stars[j];
    }
    if (nearest == nullptr || distance_between(*nearest, place) <= longest) continue;
    const double share = 1 / (1 + std::cbrt(nearest->photon_rate / stars[i].photon_rate));
    const Point neck{std::lerp(place.x, nearest->x, share), std::lerp(place.y, nearest->y, share)};
    if (!has_clear_way(picture, stars[i], neck) || !has_clear_way(picture, *nearest, neck)) continue;
    longest = distance_between(*nearest, place);
    label = led_from(titled("merged"), picture, neck, bearing_from(stars[i], neck) - pi / 2);
  }
  return label;
}

/// Of the last dense cloud: whether it stops a star's light, and whether another star lights the gas behind it.
void add_shadow_labels(const Picture& picture, std::vector<Label>& labels) {
  const Settings& settings = *picture.solution.settings;
  std::optional<Cloud> ball;
  for (const Feature& feature : settings.features) {
    const Cloud each = ball_of(feature);
    if (each.contrast >= 3 && std::abs(each.centre.z) < each.size / 2) ball = each;
  }
  if (!ball || !picture.square->grid.holds(ball->centre.x, ball->centre.y)) return;
  const Point middle{ball->centre.x, ball->centre.y};
  Label cloud = titled("cloud");
  std::optional<Label> behind_it;
  for (const PlacedStar& star : settings.stars) {
    const double bearing = bearing_from(star, middle);
    if (!has_clear_way(picture, star, moved(middle, bearing, -1.2 * ball->size))) continue;
    const Point behind = moved(middle, bearing, 1.8 * ball->size);
    if (has_clear_way(picture, star, behind)) continue;
    // Where the shadow would be, and well clear of what is left of it.
    const auto is_filled = [&](Point place) {
      const auto lights_it = [&](const PlacedStar& other) { return has_clear_way(picture, other, place); };
      const auto is_lit_towards = [&](double turn) {
        return ground_at(picture, moved(place, bearing + turn, ball->size)) == Ground::ionised;
      };
      return is_lit_towards(pi / 2) && is_lit_towards(-pi / 2) &&
             std::any_of(settings.stars.begin(), settings.stars.end(), lights_it);
    };
    const auto is_lit_beside = [&](double turn) {
      return has_clear_way(picture, star,
                           moved({star.x, star.y}, bearing + turn, distance_between(star, behind)));
    };
    const double aside = 1.6 * ball->size / distance_between(star, middle);
    if (!is_lit_beside(aside) && !is_lit_beside(-aside)) continue;  // the light has not got that far anyway
    for (const double sizes : {2.0, 3.0, 4.0, 5.0}) {
      const Point place = moved(middle, bearing, sizes * ball->size);
      if (!behind_it && is_filled(place)) behind_it = led_from(titled("filled"), picture, place, bearing);
    }
    if (!behind_it && ground_at(picture, behind) == Ground::neutral) {
      behind_it = led_from(titled("shadow"), picture, behind, bearing);
      cloud.detail = text("label.cloud.shades");
    }
    if (behind_it) break;
  }
  if (behind_it) labels.push_back(*behind_it);
  labels.push_back(led_from(cloud, picture, middle, 130 * degree));
}

Label star_front_label(const Picture& picture, const PlacedStar& star) {
  Label label = titled("front");
  label.spot_count = 2 * bearing_count;
  label.spot = [&picture, star](int number) -> std::optional<Spot> {
    const double angle = bearing_number(number, 200 * degree);
    const auto front = front_distance(*picture.square, {star.x, star.y, angle}, Crossing::first);
    if (!front) return std::nullopt;
    return Spot{moved({star.x, star.y}, angle, *front), angle, gap_number(number), is_outside};
  };
  return label;
}

Label star_bubble_label(const Picture& picture, const PlacedStar& star, bool is_lit) {
  Label label = titled("ionised");
  if (!is_lit) label.detail = text("label.ionised.fading");
  label.spot_count = bearing_count;
  label.spot = [&picture, star](int number) -> std::optional<Spot> {
    const double angle = bearing_number(number, -60 * degree);
    const auto front = front_distance(*picture.square, {star.x, star.y, angle}, Crossing::first);
    const Point inside = moved({star.x, star.y}, angle, 0.58 * front.value_or(picture.image().radius / 2));
    if (ground_at(picture, inside) != Ground::ionised) return std::nullopt;
    return Spot{inside, angle, 0, is_ionised};
  };
  return label;
}

}  // namespace

void add_stars_labels(const Experiment& experiment, const Picture& picture, Point centre, Point corner,
                      std::vector<Label>& labels) {
  const std::vector<PlacedStar>& stars = picture.solution.settings->stars;
  const double time = picture.solution.time;
  // The marks follow the finger, so the names do too.
  const std::vector<PlacedStar>& marked = experiment.settings().stars;
  for (std::size_t i = 0; i < marked.size(); ++i) {
    if (marked.size() <= most_named_stars || (i == experiment.chosen_star() && experiment.tool() == "star"))
      labels.push_back(placed_star_label(marked[i], i, time));
  }
  if (marked.size() > most_named_stars) add_one_of_each_kind(picture, marked, labels);
  if (std::optional<Label> merger = merger_label(picture)) labels.push_back(std::move(*merger));
  add_shadow_labels(picture, labels);

  const auto brightness = [&](const PlacedStar& star) {
    return std::tuple(ground_at(picture, {star.x, star.y}) == Ground::ionised, still_shines(star, time),
                      star.photon_rate);
  };
  const PlacedStar& brightest = *std::max_element(
      stars.begin(), stars.end(),
      [&](const PlacedStar& a, const PlacedStar& b) { return brightness(a) < brightness(b); });
  const auto [has_bubble, is_lit, rate] = brightness(brightest);
  if (has_bubble && is_lit) labels.push_back(star_front_label(picture, brightest));
  if (has_bubble) labels.push_back(star_bubble_label(picture, brightest, is_lit));
  labels.push_back(area_label("neutral", is_neutral, 205 * degree, centre, corner));
}

}  // namespace ionfront
