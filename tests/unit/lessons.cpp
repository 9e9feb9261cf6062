#include <catch2/catch.hpp>

#include "app/workbench.hpp"
#include "scenario/presets.hpp"

namespace ionfront::testing {
namespace {

void solve_and_watch(Workbench& bench) {
  while (!bench.session.picture_is_exact()) bench.session.advance(0, Budget(50));
  bench.tutor->watch();
}

void check_words(const Tutor& tutor) {
  for (const std::string& name : languages()) {
    set_language(name);
    const Card card = tutor.card();
    CAPTURE(card.body);
    CHECK((card.heading + card.body).find('{') == std::string::npos);
    CHECK_THAT(card.body, !Catch::Matches(".*[0-9] (k?pc|Myr|eV|K).*"));  // a line could end at that space
  }
  set_language("en");
}

void check_only_the_answer_fits(const Tutor& tutor) {
  const double outcome = tutor.outcome();
  CAPTURE(outcome);
  for (std::size_t choice = 0; choice < tutor.step().choices.size(); ++choice) {
    const auto [min, max] = tutor.step().choices[choice];
    CHECK((outcome >= min && outcome <= max) == (choice == tutor.step().answer));
  }
}

TEST_CASE("Each lesson's answers are what the engine gives, anywhere in the range that it accepts", "[slow]") {
  for (const std::string& name : lesson_names()) {
    Workbench bench(preset_state("quasar"));
    Tutor& tutor = bench.tutor.emplace(bench.session, name);
    while (!tutor.finished()) {
      const Task task = tutor.step().task;
      CAPTURE(tutor.step().text_key);
      check_words(tutor);
      tutor.predict(0);
      solve_and_watch(bench);
      REQUIRE(tutor.stage() == Tutor::Stage::trying);
      for (const std::string& end : {task.from, task.to}) {
        if (task.key == "draw" || end == task.value) continue;
        task.key == "time" ? bench.session.seek(parse_time(end, "time")) : bench.session.set(task.key, end);
        bench.session.exact_picture();
        check_only_the_answer_fits(tutor);
      }
      tutor.proceed();
      solve_and_watch(bench);
      check_only_the_answer_fits(tutor);
      REQUIRE(tutor.stage() == Tutor::Stage::explaining);
      CHECK(bench.session.run().picture()->warnings.empty());
      check_words(tutor);
      tutor.proceed();
    }
  }
}

TEST_CASE("A lesson does not explain what the student's run did not show") {
  Workbench bench(preset_state("quasar"));
  Tutor& tutor = bench.tutor.emplace(bench.session, "shadows");
  tutor.predict(2);
  bench.session.set("medium.features", R"([{"type": "cloud", "distance": "5.4 kpc", "size": "0.1 kpc"}])");
  solve_and_watch(bench);
  CHECK(tutor.stage() == Tutor::Stage::trying);
  CHECK_THAT(tutor.card().body, Catch::Contains("did not test the prediction"));
}

}  // namespace
}  // namespace ionfront::testing
