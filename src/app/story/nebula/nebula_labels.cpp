// Names the telescope's colours, each at a place that has it.
#include "app/picture/nebula/glow.hpp"
#include "app/story/labels.hpp"
#include "sky_survey.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// The words lie beside the nebula if there is room, so as to hide none of it. Each label starts from its own
/// `side`, which keeps their lines apart.
Label pointing_into(const SkyRegion& region, const std::string& name, double side, double edge) {
  Label label = titled(name);
  label.title = capitalised(text("label." + name, {{"colour", text("hue." + std::string(region.colour))}}));
  label.name = name.substr(0, name.find('.'));
  const auto count = static_cast<int>(region.places.size());
  static constexpr std::array ways_out{1.0, 1.0, 0.8, 0.6, 0.0};  // to the edge, on each round of the places
  label.spot_count = static_cast<int>(ways_out.size()) * count;
  label.spot = [places = region.places, count, side, edge](int number) -> std::optional<Spot> {
    const std::optional<Point>& place = places[static_cast<std::size_t>(number % count)];
    if (!place) return std::nullopt;
    const auto round = static_cast<std::size_t>(number / count);
    const double bearing = std::atan2(place->y, place->x);
    if (round == 0 && std::cos(bearing - side) < 0.7) return std::nullopt;
    const double to_edge = std::max(ways_out[round] * edge - std::hypot(place->x, place->y), 0.0);
    return Spot{*place, bearing, 24, nullptr, true, to_edge};
  };
  return label;
}

}  // namespace

void add_nebula_labels(const Experiment& experiment, const Picture& picture, std::vector<Label>& labels) {
  const Settings& settings = *picture.solution.settings;
  const bool is_lit = still_shines(settings, picture.solution.time);
  if (!picture.glow || cutaway_of(experiment).cut > 0 || !is_lit) return;
  const SkySurvey& survey = sky_survey(experiment, picture);
  const auto add = [&](const SkyRegion& region, const std::string& name, double side) {
    if (region.exists()) labels.push_back(pointing_into(region, name, side, survey.glow.reach));
  };
  add(survey.oxygen, "oxygen", 180 * degree);
  const bool is_washed_out = survey.oxygen.colour == "white" || survey.oxygen.colour == "pale";
  if (is_washed_out && picture.glow->palette != Palette::hubble)
    labels.back().detail = text("label.oxygen.mixed");
  add(survey.rim, picture.glow->palette == Palette::hubble ? "rim.hubble" : "rim", 0);
  add(survey.lanes, "lane", 130 * degree);
  if (!settings.abundances.any()) add(survey.glow, "hydrogen", 0);
}

}  // namespace ionfront
