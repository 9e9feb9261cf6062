// Many stars in numbers and in words.
#include "app/charts/readouts.hpp"
#include "engine/theory.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

Fillings star_counts(const Settings& settings, double time) {
  const auto shining = std::count_if(settings.stars.begin(), settings.stars.end(),
                                     [&](const PlacedStar& star) { return still_shines(star, time); });
  return {{"shining", std::to_string(shining)}, {"stars", std::to_string(settings.stars.size())}};
}

std::string ionised_area_text(const Picture* picture) {
  if (picture == nullptr || !picture->square) return "…";
  const std::string area = area_text(picture->bubbles.area);
  return picture->bubbles.reach_edge ? text("readout.over", {{"value", area}}) : area;
}

}  // namespace

std::string area_text(double area) {
  const Unit& unit = shown_unit(Dimension::length, area > 0 ? std::sqrt(area) : parsec);
  return readable_number(area / unit.size / unit.size, 3, true) + " " + std::string(unit.symbol) + "²";
}

std::vector<Readout> stars_readouts(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  const bool is_solved = picture != nullptr && picture->square;
  std::vector<Readout> rows{readout("area", ionised_area_text(picture))};
  if (const Run* pinned = experiment.pinned(); pinned != nullptr && !pinned->settings().stars.empty())
    rows.push_back(readout("pinned_area", ionised_area_text(pinned->picture())));
  rows.push_back(readout("bubbles", is_solved ? std::to_string(picture->bubbles.count) : "…"));
  rows.push_back(
      readout("shining", text("stars.some_of", star_counts(experiment.settings(), experiment.time()))));
  rows.push_back(
      readout("recombination", readable(recombination_time(experiment.settings()), Dimension::time, 3, true)));
  return rows;
}

std::string stars_settings_text(const Experiment& experiment) {
  const Settings& settings = experiment.settings();
  Fillings fillings = star_counts(settings, experiment.time());
  fillings.emplace_back("time", readable(experiment.time(), Dimension::time, 3, true));
  fillings.emplace_back("density", readable(settings.density, Dimension::density));
  return text("stars.settings", fillings);
}

std::string describe_stars(const Picture& picture) {
  Fillings fillings = star_counts(*picture.solution.settings, picture.solution.time);
  fillings.emplace_back("bubbles", std::to_string(picture.bubbles.count));
  fillings.emplace_back("area", ionised_area_text(&picture));
  return text("describe.stars", fillings);
}

}  // namespace ionfront
