#include "universe_readouts.hpp"

#include "observations.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::size_t most_near_galaxies = 400;
constexpr double near_share = 1.0 / 32;  // of the box, on each side of the slice

std::string shining_text(const Experiment& experiment, const Picture& picture) {
  const std::span<const Galaxy> galaxies = universe_of(experiment.run()).galaxies();
  const auto shining = std::count_if(galaxies.begin(), galaxies.end(),
                                     [&](const Galaxy& galaxy) { return galaxy.birth < picture.goal.time; });
  return readable_number(static_cast<double>(shining), 6);
}

std::string met_text(const CosmicRun& run) {
  return text("cosmos.some_of", {{"some", std::to_string(observations_met(run.history()))},
                                 {"all", std::to_string(observations().size())}});
}

}  // namespace

std::string box_share_text(double share) {
  if (share < 0.001) return text("cosmos.under", {{"value", percent(0.001)}});
  if (share > 0.999) return text("cosmos.over", {{"value", percent(0.999, 3)}});
  return percent(share, share > 0.985 ? 3 : share < 0.01 ? 1 : 2);
}

std::string redshift_text(double time) {
  const double redshift = std::round(100 * std::max(redshift_at_time(time), 0.0)) / 100;
  return readable_number(redshift, redshift < 0.1 ? 1 : redshift < 1 ? 2 : 3, true);
}

std::string age_text(double time) {
  return readable(age_of_universe(Universe::first_redshift) + time, Dimension::time, 3, true);
}

std::string thomson_verdict_text(double thomson_depth) {
  return text("thomson." + std::string(depth_verdict(thomson_depth)));
}

double slice_height(const Picture& picture) {
  return picture.square->grid.centre(picture.image().request.plane.value_or(SlicePlane{}).layer);
}

std::vector<NearGalaxy> galaxies_near_slice(const Experiment& experiment, const Picture& picture) {
  const SquareGrid& grid = picture.square->grid;
  const double size = 2 * grid.half_width;
  const double reach = std::max(near_share * size, grid.cell_width());
  const double height = slice_height(picture);
  std::vector<NearGalaxy> near;
  for (const Galaxy& galaxy : universe_of(experiment.run()).galaxies()) {
    const double apart = std::abs(galaxy.place.z - height);
    const double gap = std::min(apart, size - apart);  // the box repeats
    if (gap < reach) near.push_back({galaxy, 1 - gap / reach});
    if (near.size() == most_near_galaxies) break;
  }
  return near;
}

std::vector<Readout> universe_readouts(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  if (picture == nullptr) return {};
  const UniverseSolver& solver = universe_of(experiment.run());
  const double photons = photons_per_atom(picture->goal.settings->universe, 0, picture->goal.time);
  std::vector<Readout> rows{readout("neutral_volume", box_share_text(1 - solver.mean_ionised().volume)),
                            readout("galaxies", shining_text(experiment, *picture)),
                            readout("photons_per_atom", readable_number(photons, 2, true))};
  const std::shared_ptr<const CosmicRun> run = solver.charted();
  const std::string rough = run->is_rough() ? text("cosmos.roughly") : "";
  const std::string unknown = "…";
  const std::optional<double> end = redshift_when(run->history(), reionised_volume);
  rows.push_back(readout("reionised",
                         end                  ? "z = " + readable_number(*end, 2, true)
                         : run->is_complete() ? text("cosmos.never")
                                              : unknown,
                         rough));
  rows.push_back(readout("observations_met", run->is_complete() ? met_text(*run) : unknown, rough));
  return rows;
}

std::string universe_clock_text(const Experiment& experiment) {
  return text("cosmos.clock",
              {{"redshift", redshift_text(experiment.time())}, {"age", age_text(experiment.time())}});
}

std::string universe_settings_text(const Experiment& experiment) {
  const Universe& universe = experiment.settings().universe;
  return text("cosmos.settings", {{"clock", universe_clock_text(experiment)},
                                  {"escape", readable_number(universe.escape_fraction)},
                                  {"galaxies", readable_number(universe.galaxies, 6)},
                                  {"cells", std::to_string(universe.cells)}});
}

std::string describe_universe(const Experiment& experiment, const Picture& picture) {
  const UniverseSolver& solver = universe_of(experiment.run());
  const double size = 2 * picture.image().radius;
  std::vector<std::string> sentences{
      text(experiment.shows_surface() ? "describe.cube" : "describe.cosmic_slice",
           {{"size", readable(size, Dimension::length)},
            {"height", percent(0.5 + slice_height(picture) / size)}}),
      text("describe.universe", {{"ionised", box_share_text(solver.mean_ionised().volume)},
                                 {"galaxies", shining_text(experiment, picture)}})};
  const std::shared_ptr<const CosmicRun> run = solver.charted();
  if (const std::optional<double> depth = run->thomson_depth()) {
    sentences.push_back(text("describe.observations", {{"met", met_text(*run)},
                                                       {"depth", readable_number(*depth, 2, true)},
                                                       {"verdict", thomson_verdict_text(*depth)}}));
  }
  if (picture.is_preview || run->is_rough()) sentences.push_back(text("describe.rough"));
  sentences.insert(sentences.end(), {text("choices.chosen"), text("choices.measured")});
  return join(sentences, " ");
}

}  // namespace ionfront
