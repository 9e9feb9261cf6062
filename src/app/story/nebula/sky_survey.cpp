#include "sky_survey.hpp"

#include "app/picture/nebula/glow.hpp"
#include "app/picture/nebula/half_float.hpp"

namespace ionfront {
namespace {

constexpr int surveyed_lines = 320;
constexpr int steps_in_glow = 128;
constexpr int steps_in_front = 16;  // of the glow, where there is only dust

using Light3 = std::array<double, 3>;

struct Sighting {
  Point place;
  Light3 seen{};
  Light3 emitted{};
};

double sum_of(const Light3& light) { return light[0] + light[1] + light[2]; }

/// Which of `count` equal parts holds `share`.
std::size_t part_holding(double share, int count) {
  return static_cast<std::size_t>(std::clamp(share * count, 0.0, count - 1.0));
}

/// The shares of the way out, round and up: a Volume's coordinates.
Light3 volume_place(Vector3 place, double radius) {
  const double distance = length(place);
  return {distance / radius, std::atan2(place.y, place.x) / (2 * pi) + 1, (1 + place.z / distance) / 2};
}

std::size_t cell_at(const Grid& grid, const Light3& place) {
  const auto around = static_cast<std::size_t>(grid.azimuthal);
  const auto turn = static_cast<std::size_t>(place[1] * grid.azimuthal + 0.5) % around;
  return (part_holding(place[2], grid.polar) * around + turn) * static_cast<std::size_t>(grid.radial) +
         part_holding(place[0], grid.radial);
}

Sighting sight_through(const Glow& glow, const Orientation& sky, Point place, double lit_radius) {
  const double radius = glow.light.grid.radius;
  const auto half_chord = [&](double sphere) {
    return std::sqrt(sphere * sphere - place.x * place.x - place.y * place.y);
  };
  Sighting sighting{place};
  Light3 passed{1, 1, 1};
  const auto march = [&](double from, double to, int steps) {
    const double step = (from - to) / steps;
    for (int i = 0; i < steps; ++i) {
      const Light3 at =
          volume_place(place.x * sky.right + place.y * sky.up + (from - (i + 0.5) * step) * sky.towards, radius);
      const std::size_t cell = cell_at(glow.light.grid, at);
      const double dust = glow.dust ? from_half(glow.dust->values[cell_at(glow.dust->grid, at)]) * step : 0;
      for (std::size_t band = 0; band < 3; ++band) {
        const double light = from_half(glow.light.values[4 * cell + band]) * glow.unit[band] * step;
        const double half_way = 1 / (1 + dust * glow.opacity[band] / 2);  // near enough to an exponential
        sighting.emitted[band] += light;
        sighting.seen[band] += light * passed[band] * half_way;
        passed[band] *= half_way * half_way;
      }
    }
  };
  march(half_chord(radius), half_chord(lit_radius), steps_in_front);
  march(half_chord(lit_radius), -half_chord(lit_radius), steps_in_glow);
  return sighting;
}

/// On a sunflower's spiral, from the star outwards.
std::vector<Sighting> sightings_of(const Picture& picture, const Orientation& sky) {
  const Glow& glow = *picture.glow;
  const double radius = glow.light.grid.radius;
  const double lit_radius = picture.front ? std::min(1.05 * picture.front->max, radius) : radius;
  const Light3 gains = palette_gains(glow);
  std::vector<Sighting> sightings;
  for (int i = 0; i < surveyed_lines; ++i) {
    const Point place = towards(i * pi * (3 - std::sqrt(5.0)), lit_radius * std::sqrt((i + 2.0) / (surveyed_lines + 2)));
    Sighting& sighting = sightings.emplace_back(sight_through(glow, sky, place, lit_radius));
    for (std::size_t band = 0; band < 3; ++band) {
      sighting.seen[band] *= gains[band];
      sighting.emitted[band] *= gains[band];
    }
  }
  return sightings;
}

using SightingTest = std::function<bool(const Sighting&)>;
using SightingMeasure = std::function<double(const Sighting&)>;

/// The value that `share` of those that count are below; 0 if none counts.
double percentile_of(const std::vector<Sighting>& all, const SightingTest& counts, const SightingMeasure& measure,
                     double share) {
  std::vector<double> values;
  for (const Sighting& sighting : all) {
    if (counts(sighting)) values.push_back(measure(sighting));
  }
  std::sort(values.begin(), values.end());
  return values.empty() ? 0 : values[part_holding(share, static_cast<int>(values.size()))];
}

SkyRegion region_where(const std::vector<Sighting>& all, const SightingTest& belongs) {
  SkyRegion region{std::vector<std::optional<Point>>(all.size())};
  Light3 light{};
  int count = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (!belongs(all[i])) continue;
    region.places[i] = all[i].place;
    region.distance += (std::hypot(all[i].place.x, all[i].place.y) - region.distance) / ++count;
    for (std::size_t band = 0; band < 3; ++band) light[band] += all[i].seen[band];
  }
  if (count > 0) region.colour = hue_of(light);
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
    return usual * emitted(each) > 0.3 * brightest && passed(each) < 0.3 * usual && seen(each) < 0.2 * brightest;
  });
  if (!oxygen_is_bright(picture)) return survey;

  // Before dust, which would also redden the light.
  const std::size_t oxygen_band = picture.glow->palette == Palette::hubble ? 2 : 1;
  const auto oxygen = [&](const Sighting& each) { return each.emitted[oxygen_band] / emitted(each); };
  const auto is_clear = [&](const Sighting& each) { return is_bright(each) && passed(each) > 0.6 * usual; };
  const double most = percentile_of(all, is_clear, oxygen, 0.85);
  const double least = percentile_of(all, is_clear, oxygen, 0.1);
  survey.oxygen = region_where(all, [&](const Sighting& each) { return is_clear(each) && oxygen(each) >= most; });
  survey.rim = region_where(all, [&](const Sighting& each) { return is_clear(each) && oxygen(each) <= least; });
  if (survey.oxygen.colour == survey.rim.colour) survey.oxygen = survey.rim = {};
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
  return light.power_of("O III", 5007) > light.h_beta();
}

std::string_view hue_of(std::array<double, 3> light) {
  for (double& part : light) part = std::pow(std::max(part, 0.0), 1 / 2.2);  // as on a screen
  const auto [red, green, blue] = light;
  const auto [least, most] = std::minmax({red, green, blue});
  if (most - least <= 0.1 * most) return "white";
  const double angle = std::atan2(std::sqrt(3.0) * (green - blue), 2 * red - green - blue) / degree;
  constexpr std::array<std::pair<double, std::string_view>, 8> up_to{
      {{-165, "blue_green"}, {-100, "blue"}, {-75, "violet"}, {-12, "pink"}, {15, "red"}, {70, "gold"}, {145, "green"}, {181, "blue_green"}}};
  const std::string_view hue =
      std::find_if(up_to.begin(), up_to.end() - 1, [&](const auto& each) { return angle < each.first; })->second;
  return hue == "red" && least > 0.7 * most ? "pink" : hue;
}

}  // namespace ionfront
