#include "app/controls/star_editing.hpp"

#include "engine/theory.hpp"
#include "scenario/key_names.hpp"
#include "scenario/presets.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

std::vector<Point> star_places(const Settings& settings) {
  std::vector<Point> places;
  for (const PlacedStar& star : settings.stars) places.push_back({star.x, star.y});
  if (places.empty()) places.emplace_back();
  return places;
}

/// Lists the one star, on as many square cells as follow a finger. The physics is left to be refused by name.
Notes begin_star_list(Scenario& scenario, const Settings& settings) {
  if (!scenario.stars.empty()) return {};
  scenario.add_star();
  Record& values = scenario.values;
  const int most = is_plain_hydrogen(settings) ? 128 : 64;
  values.write("grid.radial", std::to_string(std::min(settings.grid.radial, most)));
  values.reset("grid.azimuthal");
  if (settings.grid.polar == 1 && !settings.grid.adaptive) return {};
  values.reset("grid.polar");
  values.reset("grid.adaptive");
  return {text("stars.flattened")};
}

Notes place_star(Experiment& experiment, std::size_t index, Point place) {
  const LabelledKeys labelled;
  const Settings& settings = experiment.settings();
  Notes notes;
  experiment.edit([&](Scenario& scenario) {
    notes = begin_star_list(scenario, settings);
    if (index == scenario.stars.size()) scenario.add_star();
    scenario.stars.at(index).set_number("x", place.x, 4);
    scenario.stars.at(index).set_number("y", place.y, 4);
    // A grid that was sized for one star would cut the new bubble off.
    const Settings placed = resolve(scenario);
    if (automatic_radius(placed) > placed.grid.radius) scenario.values.reset("grid.radius");
  });
  choose_star(experiment, index);
  return notes;
}

}  // namespace

std::optional<std::size_t> star_near(const Experiment& experiment, Point place, double reach) {
  std::optional<std::size_t> nearest;
  const std::vector<Point> places = star_places(experiment.settings());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const double distance = std::hypot(places[i].x - place.x, places[i].y - place.y);
    if (distance > reach) continue;
    reach = distance;
    nearest = i;
  }
  return nearest;
}

void choose_star(Experiment& experiment, std::size_t index) {
  if (experiment.view().whole("view.star") != static_cast<int>(index) + 1)
    experiment.set_view_number("view.star", static_cast<double>(index + 1), 0);
}

Notes add_star(Experiment& experiment, Point place) {
  return place_star(experiment, star_places(experiment.settings()).size(), place);
}

Notes move_star(Experiment& experiment, std::size_t index, Point place) {
  return place_star(experiment, index, place);
}

Point free_place(const Experiment& experiment) {
  const std::vector<Point> places = star_places(experiment.settings());
  const double golden_angle = pi * (3 - std::sqrt(5.0));
  Point best;
  double most_room = -1;
  for (int turn = 0; turn < 200; ++turn) {
    const Point place =
        towards(golden_angle * turn, 0.65 * experiment.view_radius() * std::sqrt(1 - turn / 200.0));
    double room = std::numeric_limits<double>::infinity();
    for (const Point& other : places) room = std::min(room, std::hypot(other.x - place.x, other.y - place.y));
    if (room <= most_room) continue;
    most_room = room;
    best = place;
  }
  return best;
}

void remove_star(Experiment& experiment, std::size_t index) {
  const LabelledKeys labelled;
  if (experiment.scenario().stars.size() < 2) throw InputError("error.last_star");
  const std::string name = experiment.document().preset;
  experiment.edit([&](Scenario& scenario) {
    std::vector<Record>& stars = scenario.stars;
    if (index < stars.size()) stars.erase(stars.begin() + static_cast<std::ptrdiff_t>(index));
    if (stars.size() > 1 || stars[0] != Record(star_table())) return;
    stars.clear();
    if (name.empty() || !preset(name).stars.empty()) return;
    for (const char* key : {"grid.radius", "grid.radial", "grid.cell_size", "grid.azimuthal"})
      scenario.values.write(key, preset(name).values[key].text);
  });
  if (!experiment.has_many_stars()) experiment.fit();
}

std::vector<std::string> keys_of_star(std::size_t index) {
  std::vector<std::string> keys;
  for (const char* key : {"photon_rate", "birth", "lifetime", "x", "y"})
    keys.push_back(star_prefix(index) + key);
  return keys;
}

std::string star_title(std::size_t index) {
  return text("stars.title", {{"number", std::to_string(index + 1)}});
}

}  // namespace ionfront
