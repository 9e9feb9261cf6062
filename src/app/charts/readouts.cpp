#include "readouts.hpp"

#include "app/controls/controls.hpp"
#include "app/experiment/sky.hpp"
#include "engine/theory.hpp"
#include "familiar.hpp"
#include "scenario/first_cell.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::string length_text(double length) { return readable(length, Dimension::length, 3, true); }

Readout length_readout(const std::string& name, double length) {
  return readout(name, length_text(length), in_light_years(length, true));
}

Readout front_readout(const std::string& name, const Run& run) {
  const Picture* picture = run.picture();
  if (picture == nullptr) return readout(name, "…");
  if (!picture->front)
    return readout(name,
                   picture->first_cell ? radius_under(picture->first_cell->radius) : text("readout.none"));
  if (!picture->front->outgrown) return length_readout(name, picture->front->mean);
  return readout(name, text("readout.over", {{"value", length_text(picture->front->mean)}}));
}

std::string front_type_text(const Solution& solution, int ray) {
  if (const auto type = front_type(solution, ray))
    return text(*type == FrontType::r_type ? "readout.r_type" : "readout.d_type");
  return text(first_cell_around_front(solution, ray) ? "readout.unresolved" : "readout.none");
}

std::string describe_front(const Picture& picture) {
  if (!picture.front && picture.first_cell)
    return text("describe.first_cell", {{"radius", length_text(picture.first_cell->radius)}});
  if (!picture.front) return text("describe.no_front");
  const auto [min, mean, max] = Spread(*picture.front);
  if (picture.front->outgrown) return text("describe.outgrown", {{"radius", length_text(max)}});
  if (max < 1.02 * min) return text("describe.round", {{"mean", length_text(mean)}});
  return text("describe.uneven",
              {{"mean", length_text(mean)}, {"min", length_text(min)}, {"max", length_text(max)}});
}

}  // namespace

Readout readout(const std::string& name, std::string value, std::string aside) {
  return {text("readout." + name), std::move(value), std::move(aside), text("readout." + name + ".help")};
}

std::vector<Readout> readouts(const Experiment& experiment) {
  if (experiment.is_universe()) return universe_readouts(experiment);
  if (experiment.has_many_stars()) return stars_readouts(experiment);
  const Settings& settings = experiment.settings();
  std::vector<Readout> rows{front_readout(settings.grid.rays() > 1 ? "mean_front" : "front", experiment.run())};
  if (experiment.pinned() != nullptr) rows.push_back(front_readout("pinned_front", *experiment.pinned()));
  const Picture* picture = experiment.run().picture();
  if (picture != nullptr && picture->square) picture = nullptr;  // from before a change
  if (settings.gas_motion && picture != nullptr) {
    rows.push_back(readout("front_type",
                           front_type_text(picture->solution, experiment.probe_ray(picture->solution.grid()))));
  }
  if (settings.grid.adaptive && picture != nullptr) {
    RayOutline outline;
    ray_outline(picture->solution, experiment.probe_ray(picture->solution.grid()), outline);
    rows.push_back(readout("cells", std::to_string(outline.ionised_fraction.size())));
  }
  if (settings.expansion) {
    rows.push_back(readout(
        "redshift",
        readable_number(picture != nullptr ? picture->solution.redshift() : settings.redshift, 3, true)));
  }
  if (experiment.has_metals() || settings.dust > 0) add_nebula_readouts(experiment, rows);
  if (experiment.has_metals()) return rows;
  rows.push_back(length_readout("stromgren", stromgren_radius(settings)));
  rows.push_back(readout("recombination", readable(recombination_time(settings), Dimension::time, 3, true)));
  return rows;
}

std::vector<Readout> cell_readouts(const Experiment& experiment, Point point) {
  const Picture* picture = experiment.seen_picture();
  const double radius = std::hypot(point.x, point.y);
  if (picture != nullptr && picture->square) return square_cell_readouts(*picture, point);
  if (picture == nullptr || radius >= picture->image().radius) return {};
  if (shows_photograph(experiment)) return sky_readouts(experiment, *picture, point);
  const Solution& solution = picture->solution;
  const int ray = ray_towards(experiment.plane(), solution.grid(), std::atan2(point.y, point.x));
  std::vector<Readout> rows;
  for (const Quantity& any : quantities()) {
    if (!any.exists(*solution.settings)) continue;
    if (any.name == "ion") {
      add_ion_readouts(experiment, solution, ray, radius, rows);
      continue;
    }
    const Quantity& each = quantity_in(*solution.settings, any.name);
    const Point cell = nearest_cell(each.along(solution, ray), radius);
    if (rows.empty()) rows.push_back({text("readout.distance"), readable(cell.x, Dimension::length, 4)});
    rows.push_back({each.title(), each.readable(cell.y)});
  }
  return rows;
}

std::vector<Point> along_probe(const Experiment& experiment, const Picture& picture, const Quantity& shown) {
  const Solution& solution = picture.solution;
  if (!shown.exists(*solution.settings)) return {};
  if (picture.square) return shown.along(ray_profile(*picture.square, experiment.probe_in_plane()));
  return shown.along(solution, experiment.probe_ray(solution.grid()));
}

std::string contour_label(const ContourLevel& level) {
  return level.front == Front::h_ii    ? percent(level.level, 4)
         : level.front == Front::he_ii ? "He II"
                                       : "He III";
}

std::string clock_text(const Experiment& experiment) {
  if (experiment.is_universe()) return universe_clock_text(experiment);
  const double end = experiment.settings().end_time;
  const double unit = shown_unit(Dimension::time, end).size;
  // As many decimals as the end has, so that the text holds still.
  const int decimals = std::max(0, 2 - static_cast<int>(std::floor(std::log10(end / unit) + 1e-3))) +
                       (experiment.view().number("view.slow_start") > 1 ? 1 : 0);
  std::array<char, 32> now{};
  std::snprintf(now.data(), now.size(), "%.*f", decimals, experiment.time() / unit);
  return text("readout.clock",
              {{"now", localised(now.data())}, {"end", readable(end, Dimension::time, 3, true)}});
}

std::string settings_text(const Experiment& experiment) {
  if (experiment.is_universe()) return universe_settings_text(experiment);
  if (experiment.has_many_stars()) return stars_settings_text(experiment);
  const Settings& settings = experiment.settings();
  return text("readout.caption", {{"time", readable(experiment.time(), Dimension::time, 3, true)},
                                  {"rate", readable(settings.photon_rate, Dimension::rate, 2)},
                                  {"density", readable(settings.density, density_dimension(settings))}});
}

std::string describe_run(const Experiment& experiment) {
  const Picture* picture = experiment.run().picture();
  if (picture == nullptr) return "";
  const Settings& settings = experiment.settings();
  std::vector<std::string> sentences{
      scenario_title(experiment) + ".",
      text(experiment.playing() ? "describe.playing" : "describe.paused", {{"clock", clock_text(experiment)}})};
  if (picture->square) {
    sentences.push_back(experiment.is_universe() ? describe_universe(experiment, *picture)
                                                 : describe_stars(*picture));
  } else {
    const bool shining = still_shines(settings, experiment.time());
    sentences.insert(sentences.end(),
                     {text(shining ? "describe.shining" : "describe.dead"), describe_front(*picture),
                      text("describe.stromgren", {{"radius", length_text(stromgren_radius(settings))}})});
  }
  if (describe_control(experiment, "view.profile_plot").value == "lines")
    sentences.push_back(describe_spectrum(experiment));
  if (describe_control(experiment, "view.history_plot").value == "bpt")
    sentences.push_back(describe_bpt(experiment));
  sentences.insert(sentences.end(), picture->warnings.begin(), picture->warnings.end());
  return join(sentences, " ");
}

}  // namespace ionfront
