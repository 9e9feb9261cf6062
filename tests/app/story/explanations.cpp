// The caption, the labels and the close-up, against theory.
#include "app/charts/familiar.hpp"
#include "app/controls/controls.hpp"
#include "app/story/label_placer.hpp"
#include "support/experiments.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

Phase phase_at(Experiment& experiment, double time) {
  experiment.seek(time);
  settle(experiment);
  return phase_of(*experiment.run().picture(), trends_of(experiment));
}

/// Its front is sharp, and so R³ = R_s³ (1 − e^(−t/τ)). The share of light that undoes recombinations is
/// R³/R_s³.
SavedState even_gas() {
  Experiment experiment(paused_at("paper-z15-equilibrium", 0));
  experiment.set("physics.light_speed", "infinite");
  experiment.set("grid.radial", "256");
  return experiment.save();
}

TEST_CASE("The caption's speed and shares are those of Strömgren's solution") {
  Experiment experiment(even_gas());
  const double tau = recombination_time(experiment.settings());
  const double final_radius = stromgren_radius(experiment.settings());
  for (const auto& [age, phase] :
       {std::pair(0.1, Phase::slowing), std::pair(1.0, Phase::repairing), std::pair(3.5, Phase::stalled)}) {
    CAPTURE(age);
    CHECK(phase_at(experiment, age * tau) == phase);
    const Trends trends = *trends_of(experiment);
    const double filled = 1 - std::exp(-age);
    CHECK(trends.light->repairs == Approx(filled).margin(0.015));
    CHECK(trends.light->new_gas == Approx(1 - filled).margin(0.015));
    if (phase != Phase::stalled)
      CHECK(*trends.speed == within(0.04, final_radius * (1 - filled) / std::pow(filled, 2.0 / 3) / (3 * tau)));
    CHECK_THAT(caption_of(experiment).now,
               Catch::Contains(everyday_length(2 * final_radius * std::cbrt(filled))));
  }
  CHECK_THAT(caption_of(experiment).now, Catch::Contains("97% of the light"));

  // On a grid of half that radius, an eighth of the light is used.
  experiment.set("grid.radius", plain(final_radius / 2, Dimension::length, 6));
  CHECK(phase_at(experiment, tau) == Phase::outgrown);
  CHECK(trends_of(experiment)->light->escaping == Approx(7.0 / 8).margin(0.01));
}

TEST_CASE("The caption knows a racing front, pushed gas and a dead star") {
  Experiment experiment(paused_at("quasar", 0));
  CHECK(phase_at(experiment, 0) == Phase::unlit);
  CHECK_THAT(caption_of(experiment).now, Catch::StartsWith("The quasar is about to light"));
  CHECK_FALSE(trends_of(experiment)->light);
  CHECK(phase_at(experiment, 0.3 * megayear) == Phase::racing);
  experiment.set("physics.light_speed", "infinite");
  CHECK(phase_at(experiment, 0.3 * megayear) == Phase::slowing);

  experiment.restore(coarse("starbench"));
  CHECK(phase_at(experiment, 0.1 * megayear) == Phase::pushing);
  experiment.set("source.lifetime", "50 kyr");
  CHECK(phase_at(experiment, 0.1 * megayear) == Phase::fading);
  for (const Readout& row : readouts(experiment)) CHECK_THAT(row.value, !Catch::Contains("-type"));

  // Left alone, x = 1/(1 + t/τ).
  experiment.restore(even_gas());
  experiment.set("source.lifetime", "10 Myr");
  const double tau = recombination_time(experiment.settings());
  CHECK(phase_at(experiment, 10 * megayear + 3 * tau) == Phase::fading);
  CHECK(trends_of(experiment)->reformed == Approx(0.75).margin(0.02));
}

TEST_CASE("A fading bubble has no front, in the readouts or the plot") {
  Experiment experiment(coarse("fading-bubble"));
  for (const double myr : {3.0, 5.0, 8.0, 20.0}) {
    CHECK(phase_at(experiment, myr * megayear) == Phase::fading);
    CHECK(readouts(experiment).front().value == text("readout.none"));
  }
  for (const Moment& moment : experiment.run().series()->moments) {
    if (moment.time > 2.8 * megayear) REQUIRE_FALSE(moment.front);
  }
}

TEST_CASE("A front inside the first cell is told as that, with a warning only if it lingers") {
  Experiment experiment(paused_at("iliev-1", 0));
  experiment.set("grid.radial", "10");
  experiment.set("grid.radius", "1 Mpc");
  CHECK(phase_at(experiment, 0) == Phase::unlit);
  CHECK(readouts(experiment).front().value == text("readout.none"));
  CHECK(phase_at(experiment, megayear) == Phase::first_cell);
  CHECK(readouts(experiment).front().value == "under 100 kpc");
  CHECK_THAT(caption_of(experiment).now, Catch::Contains("smaller than the grid's first cell"));
  CHECK_THAT(describe_run(experiment), Catch::Contains("inside the first cell"));
  CHECK(experiment.run().picture()->warnings.empty());
  CHECK(phase_at(experiment, 400 * megayear) == Phase::first_cell);
  CHECK_THAT(join(experiment.run().picture()->warnings, " "), Catch::Contains(text("grid.radial")));
}

TEST_CASE("A touched place is told in plain words, with the field on show") {
  Experiment experiment(even_gas());
  experiment.seek(20 * megayear);
  experiment.set("view.probe_radius", "0.999");
  experiment.set("view.field", "ionised");
  const auto words = [&] { return probed_place_text(experiment, experiment.exact_picture()); };
  CHECK_THAT(words(), Catch::Matches("Here the atoms are whole, at [0-9,]+ light-years from the centre\\."));
  experiment.set("view.field", "density");
  CHECK_THAT(words(), Catch::Contains("centre. Density: "));
}

TEST_CASE("A line never ends inside a number") {
  const auto letters = [](std::string_view word) { return static_cast<float>(word.size()); };
  CHECK(broken_at_spaces("it is 0.9999 of 27,000", 9, letters) == "it is\n0.9999 of\n27,000");
  CHECK(broken_at_spaces("one\ntwo six overlong a", 7, letters) == "one\ntwo six\noverlong\na");
}

TEST_CASE("Every preset's caption agrees with what its front does next, in both languages", "[slow]") {
  for (const std::string& name : preset_names()) {
    Experiment experiment(coarse(name));
    const double end = experiment.settings().end_time;
    for (const double share : {0.05, 0.3, 0.8}) {
      CAPTURE(name, share);
      phase_at(experiment, share * end / 1.2);
      const std::optional<Bubble> before = experiment.run().picture()->front;
      const Phase phase = phase_at(experiment, share * end);
      for (const std::string& each : languages()) {
        set_language(each);
        CHECK_THAT(describe_stage(experiment), !Catch::Matches(".*([{}]|\\bnan\\b|\\binf\\b).*"));
      }
      set_language("en");
      if (experiment.run().picture()->square) continue;  // whose captions have tests of their own
      REQUIRE(phase != Phase::unknown);
      const std::optional<Bubble> now = experiment.run().picture()->front;
      CHECK((phase == Phase::fading) == (share * end > experiment.settings().lifetime));
      if (!before || !now) continue;
      phase_at(experiment, share * end * 1.2);
      const double growth = experiment.run().picture()->front.value_or(*now).mean / before->mean;
      if (phase == Phase::stalled) CHECK(growth == within(0.04, 1));
      if (phase == Phase::slowing || phase == Phase::pushing) CHECK(growth > 1.03);
      if (phase == Phase::racing) CHECK(now->mean > 0.5 * light_speed * share * end);
      CHECK((phase == Phase::shrinking) == (growth < 0.985));
    }
  }
}

TEST_CASE("The universe's caption gives an age of over a billion years rightly in each language") {
  Experiment experiment(coarse("reionisation"));
  experiment.seek(experiment.settings().end_time);  // 1.17 Gyr, at redshift 5
  experiment.exact_picture();
  CHECK_THAT(caption_of(experiment).now, Catch::StartsWith("1.2 billion years"));
  set_language("es");
  CHECK_THAT(caption_of(experiment).now, Catch::Matches("1.{0,3}200 millones.*"));
  set_language("en");
}

TEST_CASE("Labels lie on what they name, clear of each other and the probe, and seldom move") {
  Experiment experiment(paused_at("cloud-shadow", 0));
  experiment.set("grid.radial", "64");
  experiment.set("grid.azimuthal", "128");
  const double radius = experiment.view_radius();
  const PixelBox probe{{450, 345}, {900, 355}};
  LabelPlacer placer;
  std::map<std::string, Point> places;
  std::map<std::string, int> leaps;
  for (int frame = 10; frame <= 100; ++frame) {
    experiment.seek(frame * 0.027 * megayear);
    const Picture& picture = experiment.exact_picture();
    LabelRoom room{{{0, 0}, {900, 700}}, {450, 350}, 330 / radius, 1, {probe}};
    const std::vector<Label> labels = labels_of(experiment, picture, {}, {}, {1.36 * radius, 1.06 * radius});
    std::vector<PixelBox> boxes{probe};
    for (const PlacedLabel& placed : placer.place(
             picture, labels,
             [](const Label&label, bool is_brief) {
               return is_brief || label.detail.empty() ? Point{50, 18} : Point{140, 34};
             },
             room)) {
      const std::string& name = placed.label->name;
      CAPTURE(frame, name);
      for (const PixelBox& other : boxes) REQUIRE_FALSE(other.overlaps(placed.box));
      boxes.push_back(placed.box);
      const Point middle{(placed.box.min.x + placed.box.max.x) / 2, (placed.box.min.y + placed.box.max.y) / 2};
      const Point pixel = placed.leader_to.value_or(middle);
      const Point named{(pixel.x - 450) / room.pixels_per_cm, (350 - pixel.y) / room.pixels_per_cm};
      if (name == "ionised") REQUIRE(ground_at(picture, named) == Ground::ionised);
      if (name == "neutral" || name == "shadow") REQUIRE(ground_at(picture, named) == Ground::neutral);
      if (name == "front") REQUIRE(std::hypot(named.x, named.y) == within(0.01, picture.front->max));
      const Point last = places.contains(name) ? places[name] : middle;
      leaps[name] += std::hypot(middle.x - last.x, middle.y - last.y) > 20 ? 1 : 0;
      places[name] = middle;
    }
  }
  for (const char* name : {"star", "front", "ionised", "neutral", "cloud", "shadow"}) {
    CAPTURE(name);
    CHECK(leaps.at(name) <= 2);
  }
  experiment.set("view.labels", "false");
  CHECK(labels_of(experiment, experiment.exact_picture(), {}, {}, {}).empty());
}

TEST_CASE("The magnifier has the probed cell's share of ions, and its balance of events") {
  Experiment experiment(even_gas());
  const double tau = recombination_time(experiment.settings());
  experiment.set("source.lifetime", plain(2 * tau, Dimension::time, 6));
  struct Seen {
    double ionised = 0;
    double splits = 0;
    double reforms = 0;
  };
  const auto watch = [&](double age, const char* place) {
    experiment.seek(age * tau);
    experiment.set("view.probe_radius", place);
    Magnifier lens;
    lens.show(probed_gas(experiment, experiment.exact_picture()));
    Seen seen;
    const int frames = 10'000;
    for (int frame = 0; frame < frames; ++frame) {
      lens.advance(0.05);
      for (const Magnifier::Atom& atom : lens.atoms()) {
        seen.ionised += (atom.ionised ? 1.0 : 0.0) / frames / Magnifier::atom_count;
        if (atom.since_change == 0) ++(atom.ionised ? seen.splits : seen.reforms);
      }
    }
    return std::pair(seen, lens.gas());
  };

  const auto [inside, lit] = watch(1, "0.3");
  CHECK(lit.reforming == within(0.01, 1 / tau));
  CHECK(lit.splitting == within(0.01, 1 / tau));
  CHECK(inside.ionised > 0.93);
  CHECK(inside.splits == within(0.03, inside.reforms));

  const auto [front, edge] = watch(1, "front");
  CHECK(front.ionised == Approx(0.5).margin(0.06));
  CHECK(front.reforms / (front.splits + front.reforms) ==
        Approx(edge.reforming / (edge.splitting + edge.reforming)).margin(0.01));

  const Seen outside = watch(1, "0.99").first;
  CHECK(outside.ionised + outside.splits + outside.reforms == 0);

  const Seen fading = watch(5, "0.3").first;  // 3τ after the star died
  CHECK(fading.ionised == Approx(0.25).margin(0.06));
  CHECK(fading.splits == 0);
  CHECK(fading.reforms > 100);
}

TEST_CASE("Spanish has its own way with numbers") {
  set_language("es");
  const std::string age = describe_control(Experiment(preset_state("paper-z5")), "medium.redshift").caption;
  const std::vector<std::string> numbers{readable_number(4.82), readable_number(29'000), percent(0.97)};
  set_language("en");
  CHECK_THAT(age, Catch::StartsWith("1200 millones"));
  CHECK(numbers == std::vector<std::string>{"4,82", "29\u00a0000", "97\u00a0%"});
}

}  // namespace
}  // namespace ionfront::testing
