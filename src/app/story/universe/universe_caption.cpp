// How far reionisation has got, and what comes next.
#include "app/charts/universe/observations.hpp"
#include "app/charts/universe/universe_readouts.hpp"
#include "app/controls/controls.hpp"
#include "app/story/caption.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

// Ionised shares of the volume.
constexpr double bubbles_join = 0.15;
constexpr double islands_remain = 0.7;

// The observations put the end of reionisation between about these redshifts.
constexpr Range observed_end{5, 6.5};

std::string cosmic_phase(const Picture& picture, double ionised) {
  if (picture.goal.settings->universe.escape_fraction == 0) return "dark";
  if (picture.goal.time == 0) return "start";
  return ionised < bubbles_join       ? "bubbles"
         : ionised < islands_remain   ? "joining"
         : ionised < reionised_volume ? "islands"
                                      : "clear";
}

std::string with_redshift(const std::string& key, double redshift) {
  return text("story.cosmos." + key, {{"redshift", readable_number(redshift, 2, true)}});
}

std::string next_milestone(const CosmicRun& run, double ionised) {
  const bool half_is_next = ionised < 0.5;
  const std::optional<double> redshift = redshift_when(run.history(), half_is_next ? 0.5 : reionised_volume);
  if (redshift) return with_redshift(half_is_next ? "half" : "end", *redshift);
  return run.is_complete() ? text("story.cosmos.never") : "";
}

std::string verdict_on(const CosmicRun& run) {
  const std::optional<double> end = redshift_when(run.history(), reionised_volume);
  if (!end) return run.is_complete() ? text("story.cosmos.never") : "";
  return with_redshift(*end > observed_end.max ? "early" : *end < observed_end.min ? "late" : "on_time", *end);
}

}  // namespace

Caption universe_caption(const Experiment& experiment, const Picture& picture) {
  const UniverseSolver& solver = universe_of(experiment.run());
  const double ionised = solver.mean_ionised().volume;
  const std::string when = age_in_words(picture.square->redshift);
  const std::string state = text("story.cosmos.state", {{"when", when}, {"ionised", box_share_text(ionised)}});
  Caption caption{state + " " + text("story.cosmos." + cosmic_phase(picture, ionised))};
  caption.brief = state;
  if (picture.image().request.quantity->name == "21cm" && !experiment.shows_surface()) {
    caption.next = text("story.cosmos.21cm");
    return caption;
  }
  if (experiment.shows_surface() && ionised >= bubbles_join && ionised < islands_remain) {
    caption.next = text("story.cosmos.crowded");
    return caption;
  }
  caption.invites = picture.goal.time >= picture.goal.settings->end_time;
  const CosmicRun& run = *solver.charted();
  caption.next =
      caption.invites || ionised >= reionised_volume ? verdict_on(run) : next_milestone(run, ionised);
  return caption;
}

}  // namespace ionfront
