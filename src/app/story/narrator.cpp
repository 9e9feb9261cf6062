#include "narrator.hpp"

#include <utility>

#include "app/experiment/sky.hpp"
#include "labels.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

// Seconds for which words stand.
constexpr double reading_time_playing = 0.5;
constexpr double reading_time_dragging = 0.15;

}  // namespace

bool Narrator::follow(const Experiment& experiment, double seconds) {
  magnifier_time_left_ = std::max(magnifier_time_left_ - seconds, 0.0);
  magnifier_runs_ = magnifier_in_view && (experiment.playing() || magnifier_time_left_ > 0);
  if (magnifier_runs_) magnifier_.advance(seconds);

  since_edition_ += seconds;
  since_turn_ += seconds;
  const Picture* picture = experiment.seen_picture();
  const TimeSeries* series = experiment.run().series();
  const Source source{
      experiment.revision(),
      picture != nullptr ? picture->image().serial : 0,
      series != nullptr && !trends_ ? series->moments.size() : 0,
      experiment.run().series_solver.finished_count() + experiment.run().picture_solver->plots_edition(),
      magnifier_in_view,
      language()};
  if (source == source_) return magnifier_runs_;
  const bool new_scene = std::exchange(scene_, experiment.scene()) != experiment.scene();
  const double reading_time = experiment.in_gesture() ? reading_time_dragging
                              : experiment.playing()  ? reading_time_playing
                                                      : 0;
  // A turn of the telescope opens no gesture, and its words are dear to find, so they wait until it rests.
  const std::pair turn(experiment.view().number("view.yaw"), experiment.view().number("view.pitch"));
  if (std::exchange(turn_, turn) != turn && experiment.shows_telescope()) since_turn_ = 0;
  if (!new_scene && is_turning()) return true;
  if (!new_scene && !caption_.now.empty() && since_edition_ < reading_time) return true;

  source_ = source;
  since_edition_ = 0;
  ++edition_;
  caption_ = caption_of(experiment);
  trends_ = trends_of(experiment);
  if (picture != nullptr && magnifier_in_view) magnifier_.show(probed_gas(experiment, *picture));
  return magnifier_runs_;
}

bool Narrator::is_turning() const { return since_turn_ < reading_time_dragging; }

std::string describe_stage(const Experiment& experiment) {
  const Picture* picture = experiment.seen_picture();
  if (picture == nullptr) return "";
  const Caption caption = caption_of(experiment);
  const std::optional<Trends> trends = trends_of(experiment);
  const bool is_photograph = shows_photograph(experiment);
  std::vector<std::string> sentences{
      caption.now, caption.next,
      is_photograph ? describe_colours(experiment, *picture)
                    : text("quantity." + std::string(picture->image().request.quantity->name) + ".help")};
  if (const auto [shown, range] = experiment.comparison().colours(picture->image());
      shown != &lit_gas() && !is_photograph) {
    sentences.push_back(text("describe.bar", {{"title", shown->title_with_unit()},
                                              {"least", readable_number(range.min)},
                                              {"most", readable_number(range.max)}}));
  }

  std::vector<std::string> names;
  for (const Label& label : labels_of(experiment, *picture, trends, {},
                                      {1.5 * picture->image().radius, 1.5 * picture->image().radius})) {
    const bool is_area = label.name == "ionised" || label.name == "neutral";
    const auto is_there = [&](int number) {
      const std::optional<Spot> spot = label.spot(number);
      return spot && (spot->suits == nullptr || (label.name == "ionised" && !picture->square) ||
                      spot->suits(ground_at(*picture, spot->target)));
    };
    bool found = !is_area;
    for (int number = 0; number < label.spot_count && !found; ++number) found = is_there(number);
    if (found) names.push_back(label.title + (label.detail.empty() ? "" : " (" + label.detail + ")"));
  }
  if (!names.empty()) sentences.push_back(text("describe.labels", {{"labels", join(names, "; ")}}));

  const ProbedGas gas = probed_gas(experiment, *picture);
  if (!experiment.is_universe() && !is_photograph)
    sentences.insert(sentences.end(), {probed_share_text(gas) + ".", probed_events_text(gas)});
  if (trends && trends->light) {
    std::vector<std::string> parts;
    for (const LightPart& part : light_parts(*trends->light))
      parts.push_back(text("light." + std::string(part.name)) + " " + part.shown);
    sentences.push_back(text("light") + ": " + join(parts, "; ") + ".");
  }
  std::erase(sentences, "");
  return join(sentences, " ");
}

}  // namespace ionfront
