// What is happening among many stars.
#include "app/charts/familiar.hpp"
#include "app/story/caption.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

struct Census {
  int born = 0;
  int shining = 0;
  int with_bubbles = 0;  // of those that shine
  int bubbles = 0;       // that those are in
};

Census census_of(const std::vector<PlacedStar>& stars, const PlaneBubbles& bubbles, double time) {
  Census census;
  std::vector<int> seen;
  for (std::size_t i = 0; i < stars.size() && i < bubbles.of_star.size(); ++i) {
    if (time <= stars[i].birth) continue;
    ++census.born;
    if (!still_shines(stars[i], time)) continue;
    ++census.shining;
    if (bubbles.of_star[i] < 0) continue;
    ++census.with_bubbles;
    if (std::find(seen.begin(), seen.end(), bubbles.of_star[i]) == seen.end())
      seen.push_back(bubbles.of_star[i]);
  }
  census.bubbles = static_cast<int>(seen.size());
  return census;
}

std::string situation(const Census& census, const Settings& settings) {
  if (census.born == 0) return "unlit";
  if (census.shining == 0) return "dark";
  if (settings.initial_ionised_fraction >= 0.5) return "began_ionised";
  if (census.with_bubbles == 0) return "no_front";
  if (census.with_bubbles == 1) return census.shining == 1 ? "one" : "one_bubble";
  if (census.bubbles == census.with_bubbles) return "apart";
  return census.bubbles == 1 ? "merged" : "merging";
}

/// The next birth, death or meeting within the run.
std::string next_event(const Experiment& experiment, const Picture& picture, const Census& now) {
  const Settings& settings = *picture.solution.settings;
  const double time = picture.solution.time;
  double soonest = settings.end_time * (1 - 1e-9);
  std::string key;
  const auto consider = [&](double when, const char* what) {
    if (when <= time || when >= soonest) return;
    soonest = when;
    key = what;
  };
  for (const PlacedStar& star : settings.stars) {
    consider(star.birth, "story.stars.next_birth");
    consider(star.birth + star.lifetime, "story.stars.next_death");
  }
  const TimeSeries* series = experiment.run().series();
  if (series != nullptr && series->goal.settings == picture.goal.settings && now.bubbles > 1) {
    for (const Moment& moment : series->moments) {
      if (census_of(settings.stars, moment.bubbles, moment.time).bubbles < now.bubbles)
        consider(moment.time, "story.stars.next_meeting");
    }
  }
  return key.empty() ? "" : text(key, {{"time", everyday_time(soonest)}});
}

}  // namespace

Caption stars_caption(const Experiment& experiment, const Picture& picture) {
  const Settings& settings = *picture.solution.settings;
  const Census census = census_of(settings.stars, picture.bubbles, picture.solution.time);
  const std::string brief =
      text("story.stars." + situation(census, settings),
           {{"stars", std::to_string(census.with_bubbles)}, {"bubbles", std::to_string(census.bubbles)}});
  Caption caption{brief, next_event(experiment, picture, census), false, brief};

  const std::optional<Trends> trends = trends_of(experiment);
  if (picture.bubbles.reach_edge && census.born > 0) {
    caption.now += " " + text("story.stars.outgrown");
  } else if (trends && trends->light && trends->light->repairs > 0.3 && census.with_bubbles > 0) {
    const double repairs = trends->light->repairs;
    caption.now += " " + text(repairs > 0.99 ? "story.stars.repairs.all" : "story.stars.repairs",
                              {{"repairs", percent(repairs)}});
  }

  const Record& view = experiment.view();
  const bool is_over = !experiment.playing() && experiment.time() >= settings.end_time;
  if (!view.is("view.controls", "full") || !(is_over || view.is("view.tool", "star"))) return caption;
  caption.next = text(view.is("view.tool", "star") ? "story.try.moving" : "story.try.star_tool");
  caption.invites = true;
  return caption;
}

}  // namespace ionfront
