#include "close_up.hpp"

#include "app/charts/familiar.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {

ProbedGas probed_gas(const Experiment& experiment, const Picture& picture) {
  if (picture.square) return probed_square_cells(experiment, picture);
  const Solution& solution = picture.solution;
  const Settings& settings = *solution.settings;
  const int ray = experiment.probe_ray(solution.grid());
  const double radius = experiment.probe_distance(picture);
  const Profile profile = ray_profile(solution, ray);
  const std::vector<double> rates = photoionisation_rates(solution, ray);

  ProbedGas gas;
  gas.on_front = !experiment.view()["view.probe_radius"].is_number() && picture.front && radius > 0 &&
                 radius < solution.grid().radius;
  const auto outer = static_cast<std::size_t>(
      std::lower_bound(profile.radius.begin() + 1, profile.radius.end() - 1, radius) - profile.radius.begin());
  const std::size_t inner = outer - 1;
  const std::vector<double>& ionised = profile.ionised_fraction;
  const double along = (radius - profile.radius[inner]) / (profile.radius[outer] - profile.radius[inner]);
  const bool straddles = gas.on_front && ionised[inner] >= 0.5 && ionised[outer] < 0.5;
  const double blend = straddles     ? (ionised[inner] - 0.5) / (ionised[inner] - ionised[outer])
                       : along < 0.5 ? 0
                                     : 1;
  gas.on_front = straddles;

  for (const auto& [cell, weight] : {std::pair(inner, 1 - blend), std::pair(outer, blend)}) {
    const double distance = profile.radius[cell] * solution.scale_factor;
    const double area = settings.grid.dimensions == 2 ? 2 * pi * distance : 4 * pi * distance * distance;
    gas.ionised += weight * ionised[cell];
    gas.splitting += weight * rates[cell] * profile.neutral_fraction[cell];
    gas.reforming += weight * profile.recombination_rate[cell] / profile.density[cell];
    gas.light += weight * std::min(profile.photon_flux[cell] * area / settings.photon_rate, 1.0);
  }
  if (std::max(gas.splitting, gas.reforming) * settings.end_time < 1e-3) gas.splitting = gas.reforming = 0;
  return gas;
}

std::string probed_share_text(const ProbedGas& gas) {
  if (gas.on_front) return text("close_up.on_front");
  if (gas.ionised < 5e-4) return text("close_up.none");
  const double nines = -std::log10(std::max(1 - gas.ionised, 1e-9));
  if (nines > 5) return text("close_up.all");
  return text("close_up.share", {{"share", percent(gas.ionised, 2 + static_cast<int>(nines))}});
}

std::string probed_events_text(const ProbedGas& gas) {
  const auto [less, more] = std::minmax(gas.splitting, gas.reforming);
  if (more == 0) return text(gas.light < 0.01 ? "close_up.dark" : "close_up.quiet");
  if (more < 1.15 * less) return text("close_up.balanced");
  const std::string key = gas.splitting > gas.reforming ? "close_up.splitting" : "close_up.reforming";
  return more > 1000 * less ? text(key + ".only") : text(key, {{"count", readable_number(more / less, 2)}});
}

std::string probed_place_text(const Experiment& experiment, const Picture& picture) {
  const Solution& solution = picture.solution;
  const double distance = experiment.probe_distance(picture);
  const std::string share = probed_share_text(probed_gas(experiment, picture));
  std::string words =
      picture.square ? share + "."
                     : text("story.touched", {{"share", share},
                                              {"distance", everyday_length(distance * solution.scale_factor)}});
  const Quantity& shown = *picture.image().request.quantity;
  if (&shown == &lit_gas() || shown.name == "ionised") return words;
  const double value = picture.square ? square_cell_value(picture, experiment.probe_place(picture), shown)
                                      : nearest_cell(along_probe(experiment, picture, shown), distance).y;
  return words + " " + shown.title() + ": " + shown.readable(value) + ".";
}

std::vector<LightPart> light_parts(const LightUse& use) {
  std::vector<LightPart> parts{{"new_gas", use.new_gas}, {"repairs", use.repairs}, {"escaping", use.escaping}};
  if (use.travelling > 0.02) parts.push_back({"travelling", use.travelling});
  if (use.dust > 0.005) parts.push_back({"dust", use.dust});
  if (use.lost > 0.02) parts.push_back({"lost", use.lost});
  double total = 0;
  for (const LightPart& part : parts) total += part.share;
  double sum = 0;
  for (LightPart& part : parts) {
    part.whole_percent = -static_cast<int>(std::lround(100 * sum / total));
    sum += part.share;
    part.whole_percent += static_cast<int>(std::lround(100 * sum / total));
    part.shown = percent(part.whole_percent / 100.0, 3);
  }
  if (parts[0].whole_percent == 0 && use.new_gas > 1e-4) {
    parts[0].shown = "< " + percent(0.01);
    if (parts[1].whole_percent == 100) parts[1].shown = "> " + percent(0.99);
  }
  return parts;
}

}  // namespace ionfront
