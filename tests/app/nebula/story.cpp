// What the labels and the caption say of the telescope's colours, against the lines that come from those
// places.
#include "app/picture/image/ticks.hpp"
#include "app/story/labels.hpp"
#include "app/story/narrator.hpp"
#include "app/story/nebula/sky_survey.hpp"
#include "support/experiments.hpp"
#include "support/languages.hpp"

namespace ionfront::testing {
namespace {

using Catch::Contains;

Experiment finished_nebula(const char* name,
                           std::initializer_list<std::pair<const char*, const char*>> changes) {
  Experiment experiment(paused_at(name, 0));
  for (const auto& [key, value] : changes) experiment.set(key, value);
  experiment.seek(experiment.settings().end_time);
  settle(experiment);
  return experiment;
}

/// Summed over all the places that the label could point to.
SeenLight light_at_label(const Experiment& experiment, std::string_view name) {
  const Picture& picture = *experiment.seen_picture();
  const Orientation sky = sky_orientation(experiment);
  SeenLight sum;
  sum.emitted.lines.resize(spectral_lines().size());
  sum.seen = sum.emitted;
  for (const Label& label : labels_of(experiment, picture, {}, {}, {})) {
    for (int number = label.spot_count * 4 / 5; label.name == name && number < label.spot_count; ++number) {
      const std::optional<Spot> spot = label.spot(number);
      if (!spot) continue;
      const SeenLight light =
          light_along(picture.solution, {spot->target.x * sky.right + spot->target.y * sky.up, sky.towards});
      for (std::size_t line = 0; line < sum.seen.lines.size(); ++line) {
        sum.emitted.lines[line] += light.emitted.lines[line];
        sum.seen.lines[line] += light.seen.lines[line];
      }
    }
  }
  REQUIRE(sum.emitted.h_beta() > 0);
  return sum;
}

TEST_CASE("Colours have their everyday names") {
  CHECK(hue_of({1, 0.02, 0.02}) == "red");
  CHECK(hue_of({1, 0.5, 0.05}) == "gold");
  CHECK(hue_of({0, 1, 0}) == "green");
  CHECK(hue_of({-0.3, 1, 0.6}) == "blue_green");
  CHECK(hue_of({0.05, 0.3, 1}) == "blue");
  CHECK(hue_of({0.91, 0.31, 1}) == "pink");  // hydrogen
  CHECK(hue_of({1, 0.95, 0.97}) == "white");
}

TEST_CASE("Each colour's label points where its lines are strong", "[slow]") {
  const char* palette = GENERATE("eye", "camera", "hubble");
  CAPTURE(palette);
  const Experiment shell = finished_nebula(
      "rosette-like",
      {{"grid.radial", "32"}, {"grid.azimuthal", "48"}, {"grid.polar", "24"}, {"view.palette", palette}});
  const NebulaLight middle = light_at_label(shell, "oxygen").emitted;
  const NebulaLight rim = light_at_label(shell, "rim").emitted;
  const auto over_rim = [&](const char* ion, double wavelength) {
    return middle.power_of(ion, wavelength) / middle.h_beta() / (rim.power_of(ion, wavelength) / rim.h_beta());
  };
  CHECK(over_rim("O III", 5007) > 2);
  CHECK(over_rim("N II", 6583) < 1);
  CHECK(over_rim("S II", 6716) < 1);
  const SeenLight lane = light_at_label(shell, "lane");
  const SeenLight clear = light_at_label(shell, "oxygen");
  CHECK(lane.seen.h_beta() / lane.emitted.h_beta() < 0.7 * clear.seen.h_beta() / clear.emitted.h_beta());
  CHECK_THAT(caption_of(shell).now, Contains("dark lanes are dust"));
}

TEST_CASE("The caption gives the reason for the colours that there are") {
  const auto [key, value, words] = GENERATE(table<const char*, const char*, const char*>({
      {"view.palette", "eye", "The middle looks blue-green"},
      {"view.palette", "hubble", "false colours"},
      {"source.spectrum.temperature", "22000 K", "Little of the gas is oxygen"},
      {"medium.abundances.oxygen", "1e-6", "so little oxygen"},
      {"medium.abundances.oxygen", "3e-3", "cooled the gas"},
      {"source.lifetime", "997 kyr", "has gone out"},
      {"view.cutaway", "0.3", "cut away"},
      {"view.cutaway", "1", "thin slice"},
  }));
  const Experiment sphere = finished_nebula("hii40-metals", {{"grid.radial", "64"}, {key, value}});
  CHECK_THAT(caption_of(sphere).now, Contains(words) && !Contains("lanes"));
  for (const std::string& name : languages()) {
    set_language(name);
    CHECK_THAT(describe_stage(sphere), !Contains("{"));
  }
  set_language("en");
}

TEST_CASE("Plain hydrogen is pink, and a glow that the grid cuts off is said to be") {
  const Experiment plain = finished_nebula("paper-z5", {{"view.slice", "telescope"}});
  CHECK_THAT(caption_of(plain).now, Contains("look pink") && !Contains("oxygen"));
  CHECK_THAT(caption_of(plain).next, !Contains("not solved"));
  const Experiment cut_off = finished_nebula("hii40-metals", {{"grid.radius", "3 pc"}, {"grid.radial", "32"}});
  CHECK_THAT(caption_of(cut_off).next, Contains("not solved"));
}

TEST_CASE("A slice of an ion says which, and a short axis still has a scale") {
  const Experiment ions =
      finished_nebula("hii40-metals", {{"view.slice", "equatorial"}, {"view.field", "ion"}});
  CHECK_THAT(caption_of(ions).next, Contains("O III") && Contains("no gas"));
  CHECK(ticks({0, 4.7}, false, 2).size() >= 2);
}

TEST_CASE("The light that dust takes is not called repairs") {
  const Experiment dusty =
      finished_nebula("hii40-metals", {{"medium.dust", "1"}, {"view.slice", "equatorial"}});
  const LightUse use = trends_of(dusty).value_or(Trends{}).light.value_or(LightUse{});
  CHECK(use.dust == Approx(0.63).margin(0.05));  // an independent equilibrium model's
  CHECK(use.dust + use.repairs == Approx(1).margin(0.01));
  CHECK_THAT(caption_of(dusty).now, Contains("all but stopped: dust takes"));
}

}  // namespace
}  // namespace ionfront::testing
