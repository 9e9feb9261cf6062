// Why the telescope's picture has the colours that it has.
#include "app/picture/nebula/glow.hpp"
#include "app/story/caption.hpp"
#include "colour_key.hpp"
#include "sky_survey.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

/// The share of oxygen that is O III, along a few rays, weighted as hydrogen's glow is.
double doubly_ionised_share(const Solution& solution) {
  const Grid& grid = solution.grid();
  const auto o_iii =
      static_cast<std::size_t>(std::find(metal_ions.begin(), metal_ions.end(), "O III") - metal_ions.begin());
  std::vector<double> fractions;
  double part = 0;
  double whole = 0;
  for (int ray = grid.rays() / 14; ray < grid.rays(); ray += grid.rays() / 7 + 1) {
    ray_ion_fractions(solution, ray, o_iii, fractions);
    for (int shell = 0; shell < grid.radial; ++shell) {
      const double protons = solution.density(shell, ray) * solution.state.ionised_fraction(shell, ray);
      const double weight = protons * protons * grid.shell_area(shell);
      part += weight * fractions[static_cast<std::size_t>(shell)];
      whole += weight;
    }
  }
  return whole > 0 ? part / whole : 0;
}

/// "story.nebula.<name>" in the catalogue.
std::string colours_story(const Picture& picture, const SkySurvey& survey) {
  const Settings& settings = *picture.solution.settings;
  const std::string palette = picture.glow->palette == Palette::hubble ? ".hubble" : "";
  if (!settings.abundances.any()) return "hydrogen" + palette;
  if (survey.oxygen.exists())
    return (survey.oxygen.distance < 0.8 * survey.rim.distance ? "layers" : "patches") + palette;
  if (oxygen_is_bright(picture)) return "oxygen" + palette;
  if (settings.abundances.oxygen < solar_abundances(0.05).oxygen) return "little_oxygen";
  const double temperature = picture.nebula->mean_temperature;
  const bool is_too_cool =
      temperature < 5500 || (temperature < 8000 && doubly_ionised_share(picture.solution) > 0.4);
  if (!is_too_cool) return "faint_oxygen";
  return settings.temperature_mode == TemperatureMode::evolving ? "cool_oxygen" : "cold_oxygen";
}

}  // namespace

std::string describe_colours(const Experiment& experiment, const Picture& picture) {
  return colour_key(experiment, picture).help;
}

std::string ion_sentence(const Experiment& experiment, std::size_t ion) {
  const bool is_hollow = experiment.scenario().values.number("medium.cavity") > 0;
  return text("story.ion", {{"ion", std::string(metal_ions[ion])}}) +
         (is_hollow ? " " + text("story.ion.cavity") : "");
}

Caption nebula_caption(const Experiment& experiment, const Caption& of_slice) {
  const Picture* picture = experiment.seen_picture();
  if (picture == nullptr || !picture->glow) return {};
  if (!shows_photograph(experiment))
    return {text("story.nebula.slice"), picture->image().request.quantity->ion ? of_slice.next : of_slice.brief,
            false, text("story.nebula.slice.brief")};
  if (cutaway_of(experiment).cut > 0) return {text("story.nebula.cut")};
  const SkySurvey& survey = sky_survey(experiment, *picture);
  const double time = picture->solution.time;
  if (time == 0 || !survey.glow.exists()) return of_slice;
  if (!still_shines(*picture->solution.settings, time)) return {text("story.nebula.fading")};

  const auto hue = [](const SkyRegion& region) {
    return region.exists() ? text("hue." + std::string(region.colour)) : "";
  };
  const Fillings hues{{"colour", hue(survey.glow)}, {"inner", hue(survey.oxygen)}, {"outer", hue(survey.rim)}};
  const std::string key = "story.nebula." + colours_story(*picture, survey);
  const auto said = [&](const std::string& length) {
    const std::string lanes = survey.lanes.exists() ? " " + text("story.nebula.lanes" + length) : "";
    return text(has_text(key + length) ? key + length : key, hues) + lanes;
  };
  if (picture->front && picture->front->outgrown && survey.glow.reach > 0.95 * picture->solution.grid().radius)
    return {said(""), text("story.nebula.outgrown"), false, said(".brief")};
  const std::string next = experiment.view().is("view.controls", "none") ? ""
                           : experiment.has_metals() || !experiment.view().is("view.controls", "full")
                               ? text("story.nebula.try")
                               : text("story.nebula.try.metals");
  return {said(""), next, true, said(".brief")};
}

}  // namespace ionfront
