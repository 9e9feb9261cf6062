#include "sky_survey.hpp"

#include "app/picture/nebula/sights.hpp"

namespace ionfront {
namespace {

constexpr int surveyed_lines = 320;
constexpr double surveyed_steps = 48;  // in the glow's radius

struct Sighting : Sight {
  Point place;
};

double sum_of(const Channels& light) { return light[0] + light[1] + light[2]; }

/// On a sunflower's spiral, from the star outwards, with the channels balanced as in the picture.
std::vector<Sighting> sightings_of(const Picture& picture, const Orientation& sky) {
  const Glow& glow = *picture.glow;
  const double edge = glow.light.grid.radius;
  const double radius = picture.front ? std::min(1.05 * picture.front->max / edge, 1.0) : 1;
  std::vector<Sighting> all;
  for (int i = 0; i < surveyed_lines; ++i) {
    const Point place = towards(i * golden_angle, radius * std::sqrt((i + 2.0) / (surveyed_lines + 2)));
    const Vector3 middle = place.x * sky.right + place.y * sky.up;
    all.push_back({sights_through(glow, middle, sky.towards, radius, surveyed_steps)[0],
                   {place.x * edge, place.y * edge}});
  }
  const Channels balance = balance_of(glow, {all.begin(), all.end()});
  for (Sighting& sighting : all) {
    for (std::size_t band = 0; band < 3; ++band) {
      sighting.seen[band] *= balance[band];
      sighting.emitted[band] *= balance[band];
    }
  }
  return all;
}

using SightingTest = std::function<bool(const Sighting&)>;
using SightingMeasure = std::function<double(const Sighting&)>;

/// The value that `share` of those that count are below; 0 if none counts.
double percentile_of(const std::vector<Sighting>& all, const SightingTest& counts,
                     const SightingMeasure& measure, double share) {
  std::vector<double> values;
  for (const Sighting& sighting : all) {
    if (counts(sighting)) values.push_back(measure(sighting));
  }
  std::sort(values.begin(), values.end());
  return values.empty() ? 0 : values[static_cast<std::size_t>(share * static_cast<double>(values.size()))];
}

SkyRegion region_where(const std::vector<Sighting>& all, const SightingTest& belongs) {
  SkyRegion region{std::vector<std::optional<Point>>(all.size())};
  Channels light{};
  int count = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (!belongs(all[i])) continue;
    region.places[i] = all[i].place;
    region.reach = std::hypot(all[i].place.x, all[i].place.y);
    region.distance += (region.reach - region.distance) / ++count;
    for (std::size_t band = 0; band < 3; ++band) light[band] += all[i].seen[band];
  }
  if (count == 0) return region;
  const auto [least, most] = std::minmax({light[0], light[1], light[2]});
  region.saturation = 1 - std::max(least, 0.0) / most;
  region.colour = hue_of(light);
  return region;
}

SkySurvey survey_of(const Picture& picture, const Orientation& sky) {
  const std::vector<Sighting> all = sightings_of(picture, sky);
  const auto seen = [](const Sighting& each) { return sum_of(each.seen); };
  const auto emitted = [](const Sighting& each) { return sum_of(each.emitted); };
  const auto passed = [&](const Sighting& each) { return seen(each) / emitted(each); };
  const auto shines = [&](const Sighting& each) { return emitted(each) > 0; };
  const double brightest = percentile_of(all, shines, seen, 0.95);
  const auto is_bright = [&](const Sighting& each) { return seen(each) > 0.15 * brightest; };
  SkySurvey survey{region_where(all, is_bright)};

  const double usual = percentile_of(all, is_bright, passed, 0.5);
  survey.lanes = region_where(all, [&](const Sighting& each) {
    return usual * emitted(each) > 0.3 * brightest && passed(each) < 0.3 * usual &&
           seen(each) < 0.2 * brightest;
  });
  if (!oxygen_is_bright(picture)) return survey;

  // Before dust, which would also redden the light.
  const std::size_t oxygen_band = picture.glow->palette == Palette::hubble ? 2 : 1;
  const auto oxygen = [&](const Sighting& each) { return each.emitted[oxygen_band] / emitted(each); };
  const auto is_clear = [&](const Sighting& each) { return is_bright(each) && passed(each) > 0.6 * usual; };
  const double most = percentile_of(all, is_clear, oxygen, 0.85);
  const double least = percentile_of(all, is_clear, oxygen, 0.1);
  survey.oxygen =
      region_where(all, [&](const Sighting& each) { return is_clear(each) && oxygen(each) >= most; });
  survey.rim = region_where(all, [&](const Sighting& each) { return is_clear(each) && oxygen(each) <= least; });
  if (survey.oxygen.colour != survey.rim.colour) return survey;
  if (survey.oxygen.saturation < survey.rim.saturation - 0.2) {
    survey.oxygen.colour = "pale";
  } else {
    survey.oxygen = survey.rim = {};
  }
  return survey;
}

}  // namespace

const SkySurvey& sky_survey(const Experiment& experiment, const Picture& picture) {
  // The labels ask on every frame.
  static std::tuple<std::uint64_t, std::uint64_t, Vector3> made_for;
  static SkySurvey survey;
  const Glow& glow = *picture.glow;
  const Orientation sky = sky_orientation(experiment);
  const std::tuple wanted{glow.light.serial, glow.dust ? glow.dust->serial : 0, sky.towards};
  if (std::exchange(made_for, wanted) != wanted) survey = survey_of(picture, sky);
  return survey;
}

bool oxygen_is_bright(const Picture& picture) {
  const NebulaLight& light = picture.nebula->light;
  const double least = picture.glow->palette == Palette::hubble ? 0.05 : 0.5;
  return light.power_of("O III", 5007) > least * light.h_beta();
}

std::string_view hue_of(std::array<double, 3> light) {
  for (double& part : light) part = std::pow(std::max(part, 0.0), 1 / 2.2);  // as on a screen
  const auto [red, green, blue] = light;
  const auto [least, most] = std::minmax({red, green, blue});
  if (most - least <= 0.1 * most) return "white";
  const double angle = std::atan2(std::sqrt(3.0) * (green - blue), 2 * red - green - blue) / degree;
  constexpr std::array<std::pair<double, std::string_view>, 8> up_to{{{-165, "blue_green"},
                                                                      {-100, "blue"},
                                                                      {-75, "violet"},
                                                                      {-12, "pink"},
                                                                      {15, "red"},
                                                                      {70, "gold"},
                                                                      {145, "green"},
                                                                      {181, "blue_green"}}};
  const std::string_view hue = std::find_if(up_to.begin(), up_to.end() - 1, [&](const auto& each) {
                                 return angle < each.first;
                               })->second;
  return hue == "red" && least > 0.7 * most ? "pink" : hue;
}

}  // namespace ionfront
