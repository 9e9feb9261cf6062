#include "caption.hpp"

#include "app/charts/familiar.hpp"
#include "app/experiment/sky.hpp"
#include "engine/theory.hpp"
#include "scenario/presets.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

// In the order of Phase. "story.<name>" in the catalogue says why.
constexpr auto phase_names = std::to_array<std::string_view>(
    {"", "unlit", "no_front", "first_cell", "began_ionised", "outgrown", "racing", "speeding_up", "slowing",
     "repairing", "stalled", "shrinking", "pushing", "life_ends", "last_light", "fading", "left_behind"});

/// From the catalogue, with the source called what its label calls it.
std::string story(const std::string& name, const Settings& settings, Fillings fillings = {}) {
  const std::string& source = text(is_quasar(settings) ? "story.quasar" : "story.star");
  fillings.emplace_back("source", source);
  fillings.emplace_back("Source", capitalised(source));
  return text("story." + name, fillings);
}

bool heat_moves_gas(const Settings& settings) {
  return settings.gas_motion && settings.temperature_mode != TemperatureMode::fixed;
}

Phase phase_while_lit(const Picture& picture, const Trends& trends) {
  const Settings& settings = *picture.solution.settings;
  const double time = picture.solution.time;
  const double speed = *trends.speed;
  const double repairs = trends.light->repairs + trends.light->dust;  // neither makes the bubble grow
  // The radius goes as this power of time: a third in even gas, until ions recombine.
  const double growth = speed * time / picture.front->mean;
  if (settings.finite_light_speed && speed > 0.5 * signal_speed(settings)) return Phase::racing;
  if (growth < -0.03) return Phase::shrinking;
  if (heat_moves_gas(settings) && repairs > 0.7 && growth > 0.15) return Phase::pushing;
  if (repairs > 0.8 && growth < 0.08) return Phase::stalled;
  if (time >= settings.lifetime * (1 - 1e-9)) return Phase::life_ends;
  if (trends.speeding_up) return Phase::speeding_up;
  return repairs > 0.3 ? Phase::repairing : Phase::slowing;
}

std::string size_sentence(const Picture& picture, bool compares) {
  if (!picture.front) return "";
  const double across = 2 * picture.front->mean * picture.solution.scale_factor;
  const std::string like = picture.front->outgrown || !compares ? "" : compared_with_familiar(across);
  return text(picture.front->outgrown ? "story.size.over"
              : like.empty()          ? "story.size"
                                      : "story.size.like",
              {{"size", everyday_length(across)}, {"like", like}});
}

/// Never "100%" while there is anything else.
std::string share_in_words(double share) {
  return percent(share, share > 0.9995 ? 2 : share > 0.99 ? 3 : share < 0.1 ? 1 : 2);
}

std::string reason_sentence(const Picture& picture, Phase phase, const Trends& trends) {
  if (phase == Phase::unknown) return "";
  const Settings& settings = *picture.solution.settings;
  const double speed = std::abs(trends.speed.value_or(0)) * picture.solution.scale_factor;
  const double dust = trends.light.value_or(LightUse{}).dust;
  const bool tells_of_dust = dust > 0.05 && (phase == Phase::repairing || phase == Phase::stalled);
  return story(std::string(phase_names.at(static_cast<std::size_t>(phase))) + (tells_of_dust ? ".dust" : ""),
               settings,
               {{"speed", speed_in_words(speed, settings)},
                {"repairs", share_in_words(trends.light.value_or(LightUse{}).repairs)},
                {"dust", share_in_words(dust)},
                {"reformed", share_in_words(trends.reformed)},
                {"ago", everyday_time(std::max(picture.solution.time - settings.lifetime, 0.0))}});
}

/// Only what is sure: a front in thinning, moving or expanding gas may never stop by itself.
std::string outlook(const Settings& settings, Phase phase) {
  if (phase != Phase::racing && phase != Phase::slowing && phase != Phase::repairing) return "";
  if (settings.lifetime < 3 * recombination_time(settings))
    return story("until_death", settings, {{"age", everyday_time(settings.lifetime)}});
  const bool thins =
      std::any_of(settings.features.begin(), settings.features.end(), [](const Feature& feature) {
        return std::holds_alternative<PowerLaw>(feature) && cavity_of(feature) == nullptr;
      });
  const bool settles =
      !thins && !settings.expansion && !settings.gas_motion && std::isfinite(stromgren_radius(settings));
  return settles ? text("story.until_balance") : "";
}

std::string invitation(const Experiment& experiment) {
  const Scenario& scenario = experiment.scenario();
  const bool has_drawn = std::any_of(scenario.features.begin(), scenario.features.end(),
                                     [](const FeatureSpec& feature) { return feature.type->name == "stroke"; });
  const bool has_all_controls = experiment.view().is("view.controls", "full");
  if (experiment.shows_surface()) return text("story.try.turning");
  if (has_all_controls && !has_drawn && !experiment.settings().gas_motion) return text("story.try.drawing");
  const std::string& name = experiment.document().preset;
  if (!name.empty() && scenario.values == preset(name).values)
    return story("try.brighter", experiment.settings());
  return has_all_controls ? text("story.try.scenes") : "";
}

}  // namespace

bool is_quasar(const Settings& settings) {
  return !settings.medium.enabled && settings.photon_rate > 1e54;  // no star comes near that
}

Phase phase_of(const Picture& picture, const std::optional<Trends>& trends) {
  const Settings& settings = *picture.solution.settings;
  const double time = picture.solution.time;
  if (time == 0) return Phase::unlit;
  if (!still_shines(settings, time)) {
    if (picture.front) return Phase::last_light;
    if (hydrogen_recombination(settings) == 0) return Phase::left_behind;
    return trends ? Phase::fading : Phase::unknown;
  }
  if (!picture.front && picture.first_cell) return Phase::first_cell;
  if (!picture.front)
    return settings.initial_ionised_fraction >= 0.5 && ionised_reach(picture.solution, 0) > 0
               ? Phase::began_ionised
               : Phase::no_front;
  if (picture.front->outgrown) return Phase::outgrown;
  return trends && trends->speed && trends->light ? phase_while_lit(picture, *trends) : Phase::unknown;
}

std::optional<Trends> trends_of(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  const TimeSeries* series = experiment.run().series();
  if (picture == nullptr || series == nullptr) return std::nullopt;
  if (!experiment.in_gesture() && picture->goal.settings != series->goal.settings) return std::nullopt;
  return trends_at(*series, picture->solution.time);
}

Caption caption_of(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  if (picture == nullptr) return {};
  if (picture->square)
    return (experiment.is_universe() ? universe_caption : stars_caption)(experiment, *picture);
  const std::optional<Trends> trends = trends_of(experiment);
  const Phase phase = phase_of(*picture, trends);
  const std::string reason = reason_sentence(*picture, phase, trends.value_or(Trends{}));
  const auto now = [&](bool compares) {
    return std::string(trim(size_sentence(*picture, compares) + " " + reason));
  };
  Caption caption{now(true), outlook(experiment.settings(), phase), false, now(false)};
  const std::optional<std::size_t> ion = picture->image().request.quantity->ion;
  const bool shows_ion =
      ion && experiment.has_metals() && !experiment.shows_surface() && !shows_photograph(experiment);
  if (shows_ion) caption.next = ion_sentence(experiment, *ion);
  if (experiment.shows_telescope()) return nebula_caption(experiment, caption);
  if (shows_ion || experiment.view().is("view.controls", "none")) return caption;

  const bool is_a_dot = picture->front && picture->front->max < 0.08 * experiment.view_radius() &&
                        experiment.fitted_radius() < experiment.view_radius() / 2;
  const bool is_over = !experiment.playing() && experiment.time() >= experiment.settings().end_time;
  const bool about_to_draw = !experiment.view().is("view.tool", "probe") && !experiment.shows_surface() &&
                             !experiment.run().setup.is_changed;
  const std::string next = is_a_dot                                    ? text("story.try.fit")
                           : experiment.view().is("view.tool", "star") ? text("story.try.placing")
                           : about_to_draw ? story("try.dragging", experiment.settings())
                           : is_over       ? invitation(experiment)
                                           : "";
  return next.empty() ? caption : Caption{caption.now, next, true, caption.brief};
}

std::string speed_in_words(double speed, const Settings& settings) {
  const double share = speed / signal_speed(settings);
  if (settings.finite_light_speed && share > 0.1)
    return share > 0.97 ? text("story.nearly_light_speed")
                        : text("story.of_light_speed", {{"share", percent(share)}});
  return readable(speed, Dimension::speed, 2);
}

}  // namespace ionfront
