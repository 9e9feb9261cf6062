#include <catch2/catch.hpp>

#include "app/charts/universe/observations.hpp"
#include "app/charts/universe/universe_readouts.hpp"
#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/lessons/lesson.hpp"
#include "app/lessons/measures.hpp"
#include "app/story/labels.hpp"
#include "support/small_universe.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

/// Neutral until redshift `first`, and then evenly less so until `last`.
std::vector<CosmicMoment> straight_history(double first, double last) {
  return {{0, 15, {0, 0}}, {0, first, {0, 0}}, {0, last, {1, 1}}};
}

TEST_CASE("The observations are fractions with credits, and are compared by their kind", "[universe]") {
  REQUIRE(observations().size() == 11);
  for (const Observation& each : observations()) {
    CHECK_THAT(std::string(each.authors), Catch::Matches("[A-Za-z]+ et al\\. 20[0-9][0-9]"));
    CHECK((0 <= each.allowed().min && each.allowed().min < each.allowed().max && each.allowed().max <= 1));
  }
  CHECK(observations()[0].value_text() == "under 0.06 +0.05");
  CHECK(observations()[1].value_text() == "0.17 ± 0.10");
  CHECK(observations()[2].value_text() == "0.59 +0.11 −0.15");
  CHECK(observations()[8].value_text() == "over 0.76");
  CHECK(observations()[10].redshift_text() == "9 to 13");

  // By hand: this is 0 at redshift 6, 0.25 at 7, 0.375 at 7.5, 0.385 at 7.54, 0.5 at 8 and 0.75 at 9.
  const auto history = straight_history(10, 6);
  CHECK(neutral_at(history, 7) == Approx(0.25));
  CHECK(redshift_when(history, 0.5).value_or(0) == Approx(8));
  std::string met;
  for (const Observation& each : observations()) met += meets(history, each) ? 'y' : 'n';
  CHECK(met == "ynnnyyynnyy");
  CHECK(observations_met(straight_history(2, 1)) == 1);  // the lower limit

  CHECK(depth_verdict(0.058) == "agrees");
  CHECK(depth_verdict(0.065) == "bit_high");
  CHECK(depth_verdict(0.07) == "high");
  CHECK(depth_verdict(0.045) == "bit_low");
  CHECK(depth_verdict(0.039) == "low");
}

TEST_CASE("The universe's caption and labels follow the run", "[universe]") {
  Experiment experiment(small_universe(16, 0));
  const auto caption_at = [&](double redshift) {
    experiment.seek(std::min(time_at_redshift(redshift), experiment.settings().end_time));
    settle(experiment);
    return caption_of(experiment);
  };
  CHECK_THAT(caption_at(15).now, Catch::StartsWith("270 million years") && Catch::Contains("about to light"));
  CHECK_THAT(caption_at(12).now, Catch::Contains("each makes a bubble"));

  const Caption midway = caption_at(7.5);
  const Picture& picture = *experiment.run().picture();
  CHECK_THAT(midway.now,
             Catch::Contains(percent(mean_ionised_fraction(*picture.square).volume) + " of this box"));
  const double edge = picture.image().radius;
  std::vector<std::string> names;
  for (const Label& label : labels_of(experiment, picture, {}, {}, {edge, edge})) {
    names.push_back(label.name);
    for (int number = 0; number < label.spot_count && label.name != "galaxy"; ++number) {
      if (const std::optional<Spot> spot = label.spot(number))
        CHECK(ground_at(picture, spot->target) == (label.name == "bubble" ? Ground::ionised : Ground::neutral));
    }
  }
  CHECK(join(names, " ") == "galaxy bubble neutral");

  CHECK_THAT(caption_at(5).next, Catch::Contains("about as observed"));
  for (const auto& [escape, verdict] :
       {std::pair("1", "earlier than observed"), std::pair("0.05", "later than observed"),
        std::pair("0", "even today")}) {
    experiment.set("universe.escape_fraction", escape);
    CHECK_THAT(caption_at(5).next, Catch::Contains(verdict));
  }
}

TEST_CASE("The universe's words are whole in each language, and no share is rounded to all or none",
          "[universe]") {
  Experiment experiment(small_universe(8, 430));
  settle(experiment);
  for (const std::string& name : languages()) {
    set_language(name);
    std::string words = describe_run(experiment) + describe_stage(experiment) + settings_text(experiment);
    for (const Readout& row : readouts(experiment)) words += row.label + row.value + row.help;
    for (const std::string& key : main_keys(experiment)) words += describe_control(experiment, key).caption;
    CHECK_THAT(words, !Catch::Contains("{") && !Catch::Contains("…"));
  }
  set_language("en");
  CHECK(box_share_text(0.996) == "99.6%");
  CHECK(box_share_text(0.99996) == "over 99.9%");
  CHECK(box_share_text(1e-5) == "under 0.1%");
  CHECK(split(trim(universe_history_csv(experiment)), '\n').size() ==
        1 + universe_of(experiment.run()).charted()->history().size());
}

TEST_CASE("The universe offers only its own fields, on bars that hold most of its gas", "[universe]") {
  Experiment experiment(small_universe(16, 0));
  std::vector<std::string> fields;
  for (const Choice& choice : describe_control(experiment, "view.field").choices) fields.push_back(choice.word);
  CHECK(join(fields, " ") == "ionised lit_gas neutral density glow 21cm");
  for (const auto& [field, myr] : {std::pair("density", 0), std::pair("density", 890), std::pair("21cm", 0),
                                   std::pair("glow", 890), std::pair("neutral", 890)}) {
    experiment.set("view.field", field);
    experiment.seek(myr * megayear);
    const auto& image = std::get<SquareImage>(experiment.exact_picture().shaped);
    const auto held = std::count_if(image.values.begin(), image.values.end(), [&](float value) {
      return value * image.value_unit >= image.range.min && value * image.value_unit <= image.range.max;
    });
    CAPTURE(field, myr, image.found.min, image.found.max);
    CHECK(held > 0.9 * 16 * 16);
  }
}

TEST_CASE("Wherever the lesson accepts an escape fraction, it agrees with Planck",
          "[slow][universe][lessons]") {
  for (const LessonStep& step : lesson("reionisation").steps) {
    if (step.task.key != "universe.escape_fraction") continue;
    Experiment experiment(step.start);
    const auto verdict = [&] {
      experiment.exact_picture();
      return depth_verdict(lesson_measurements(experiment, 0).at("number_thomson"));
    };
    CHECK(verdict() == (step.task.initial < step.task.target ? "low" : "high"));
    for (const double end : {step.task.accepted.min, step.task.accepted.max}) {
      experiment.set(step.task.key, std::to_string(end));
      CHECK(verdict() == "agrees");
    }
  }
}

}  // namespace
}  // namespace ionfront::testing
