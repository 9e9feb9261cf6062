#include <catch2/catch.hpp>

#include "app/controller.hpp"
#include "app/controls/controls.hpp"
#include "app/controls/gas_editing.hpp"
#include "app/lessons/card.hpp"
#include "scenario/presets.hpp"
#include "support/dice.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

using Catch::Contains;

struct Pupil {
  explicit Pupil(std::string_view lesson_name) { controller.tutor.emplace(experiment, lesson_name); }
  ~Pupil() { controller.open_preset("paper-z5"); }  // which puts hydrogen's words back for the other tests

  Tutor& tutor() { return controller.tutor.value(); }  // NOLINT(bugprone-unchecked-optional-access)
  Card card() { return lesson_card(tutor()); }
  const StepRecord& record() { return tutor().record().steps[tutor().record().step]; }

  /// A frame, with a clock of its own.
  void glance(double seconds = 0.05) {
    controller.advance(seconds, Budget(20, [ticks = std::make_shared<double>()] { return ++*ticks; }));
  }

  void wait_for_picture() {
    glance(0);
    while (!experiment.picture_is_exact()) controller.advance(0, Budget(50));
    glance(0);
  }

  /// Returns whether the card has such a button.
  bool press(const char* label_key) {
    for (const CardButton& button : card().buttons) {
      if (button.label != text(label_key)) continue;
      tutor().act(button.action);
      return true;
    }
    return false;
  }

  void draw(Point from, Point to) {
    if (experiment.view().is("view.tool", "probe")) return;
    controller.camera.follow(experiment, std::numeric_limits<double>::infinity());
    Brush brush(experiment, controller.camera.radius());
    for (const Point& point : {from, to}) brush.move_to(experiment, point);
  }

  void reload() {
    const std::string state = write_state(experiment.save());
    controller.tutor = Tutor(experiment, read_lesson_record(write_lesson_record(tutor().record())));
    experiment.restore(read_state(state, "state"));
  }

  double outcome_on_screen() {
    experiment.exact_picture();
    return step_outcome(tutor().step(), record().before, lesson_measurements(experiment, tutor().step().ray));
  }

  Controller controller{preset_state("quasar")};
  Experiment& experiment = controller.experiment;
};

void check_words(Pupil& pupil) {
  for (const std::string& name : languages()) {
    set_language(name);
    const Card card = pupil.card();
    const std::string words = join({card.heading, card.body, card.tempting, card.note}, " ");
    CAPTURE(words);
    CHECK(words.find('{') == std::string::npos);
    CHECK_THAT(words, !Catch::Matches(".*[0-9] (k?pc|Myr|eV|K).*"));  // a line could end at that space
  }
  set_language("en");
}

void check_only_the_answer_fits(Pupil& pupil) {
  const LessonStep& step = pupil.tutor().step();
  const double outcome = pupil.outcome_on_screen();
  CAPTURE(outcome);
  for (std::size_t choice = 0; choice < step.choices.size(); ++choice) {
    const auto [min, max] = step.choices[choice];
    CHECK((outcome >= min && outcome <= max) == (choice == step.answer));
  }
}

TEST_CASE("Each lesson's answers are what the engine gives, anywhere in the range that it accepts",
          "[slow][lessons]") {
  for (const std::string& name : lesson_names()) {
    Pupil pupil(name);
    Tutor& tutor = pupil.tutor();
    while (!tutor.record().shows_summary) {
      const Task& task = tutor.step().task;
      CAPTURE(tutor.step().text_key);
      check_words(pupil);
      tutor.predict(0);
      pupil.wait_for_picture();
      REQUIRE(pupil.press("tutor.hint"));
      CHECK(!pupil.card().note.empty());
      check_words(pupil);
      for (const double end : {task.accepted.min, task.accepted.max}) {
        if (end == task.target) continue;
        task.key == "time" ? pupil.experiment.seek(end) : pupil.experiment.edit([&](Scenario& scenario) {
          task.record_in(scenario).set_number(task.name(), end);
        });
        CHECK(task_standing(tutor.step(), pupil.experiment) == Standing::done);
        check_only_the_answer_fits(pupil);
      }
      REQUIRE(pupil.press("tutor.show_me"));
      pupil.wait_for_picture();
      check_only_the_answer_fits(pupil);
      REQUIRE(tutor.stage() == Tutor::Stage::explaining);
      CHECK(pupil.experiment.run().picture()->warnings.empty());
      check_words(pupil);
      tutor.proceed();
    }
  }
}

TEST_CASE("Each wrong choice, and no right one, has words for why it is tempting", "[lessons]") {
  for (const std::string& name : lesson_names()) {
    for (const LessonStep& step : lesson(name).steps) {
      for (std::size_t choice = 0; choice < step.choices.size(); ++choice) {
        const std::string key = step.text_key + ".tempting." + std::to_string(choice + 1);
        CAPTURE(key);
        REQUIRE(has_text(key) == (choice != step.answer));
        if (choice == step.answer) continue;
        const std::string english = text(key);
        set_language("es");
        CHECK(text(key) != english);
        CHECK_THAT(text(key) + english, !Contains("{"));
        set_language("en");
      }
    }
  }
}

TEST_CASE("The card sets the prediction beside the outcome, and the summary keeps the first", "[lessons]") {
  Pupil pupil("redshift");
  Tutor& tutor = pupil.tutor();
  CHECK(!tutor.can_go_back());
  const auto predict_and_test = [&](std::size_t choice) {
    tutor.predict(choice);
    pupil.experiment.set("medium.redshift", "15");
    pupil.wait_for_picture();
  };
  predict_and_test(0);
  CHECK(pupil.card().prediction == "Larger");
  CHECK(pupil.card().outcome == "Smaller");
  CHECK(pupil.card().tempting == text("lesson.redshift.earlier.tempting.1"));

  tutor.back();
  tutor.back();
  predict_and_test(2);
  CHECK(pupil.card().tempting.empty());
  const std::string explanation = pupil.card().body;
  tutor.proceed();
  pupil.reload();
  pupil.tutor().back();
  CHECK(pupil.card().body == explanation);
  CHECK(pupil.experiment.scenario().values.number("medium.redshift") == 15);
  CHECK_THAT(lesson_summary_text(pupil.tutor()),
             Contains("You predicted: Larger\nOn a second look: Smaller\nWhat happened: Smaller\nWhy: " +
                      explanation));
}

TEST_CASE("A small change that a lesson quotes can be worked out from the values beside it", "[lessons]") {
  Pupil pupil("stopping");
  pupil.tutor().predict(0);
  pupil.tutor().proceed();
  pupil.wait_for_picture();
  const std::string body = replace_all(pupil.card().body, "\u00A0", " ");
  const auto after = [&](const std::string& words) {
    return std::stod(body.substr(body.find(words) + words.size()));
  };
  CHECK(after("only ") == Approx(100 * (after("kpc to ") / after("from ") - 1)).margin(0.1));
}

TEST_CASE("A hint says which way to go", "[lessons]") {
  Pupil pupil("redshift");
  pupil.tutor().predict(0);
  const auto note_at = [&](const char* key, const char* value) {
    pupil.experiment.set(key, value);
    pupil.glance();
    return replace_all(pupil.card().note, "\u00A0", " ");
  };
  CHECK(note_at("medium.redshift", "5").empty());
  CHECK(note_at("medium.redshift", "2") == "That is the other way. You are at 2: go up to about 15.");
  CHECK(note_at("medium.redshift", "9") == "Keep going. You are at 9: go up to about 15.");
  CHECK(note_at("medium.redshift", "22") == "Too far. You are at 22: go down to about 15.");
  CHECK_THAT(note_at("source.luminosity", "1e50 eV/s"), Contains("a fair test changes one thing"));
}

TEST_CASE("A lesson does not explain what the pupil's run did not show", "[lessons]") {
  Pupil pupil("shadows");
  pupil.tutor().predict(2);
  const auto note_for = [&](const char* features) {
    pupil.experiment.set("medium.features", features);
    pupil.wait_for_picture();
    CHECK(pupil.tutor().stage() == Tutor::Stage::trying);
    return pupil.card().note;
  };
  CHECK_THAT(note_for(R"([{"type": "cloud", "distance": "5.4 kpc", "size": "0.1 kpc"}])"),
             Contains("no clear shadow"));
  CHECK_THAT(note_for(R"([{"type": "cloud", "contrast": 0.1}])"), Contains("cleared gas away"));
}

TEST_CASE("The task counts wherever the clock was left, and the explanation follows the run", "[lessons]") {
  Pupil pupil("luminosity");
  pupil.tutor().predict(0);
  pupil.experiment.play();
  pupil.glance();
  pupil.experiment.pause();
  pupil.experiment.set("source.luminosity", "6e51 eV/s");
  pupil.wait_for_picture();
  CHECK_THAT(pupil.card().body, Contains("With 6"));
  pupil.experiment.set("source.luminosity", "8e51 eV/s");
  pupil.wait_for_picture();
  CHECK_THAT(pupil.card().body, Contains("With 8"));
  pupil.experiment.seek(0);
  pupil.glance();
  CHECK(pupil.card().note == text("tutor.moved_on"));
  REQUIRE(pupil.press("tutor.show_test"));
  CHECK(pupil.experiment.time() == pupil.tutor().step().start.time);
}

TEST_CASE("A record that its lesson could not have made is refused", "[lessons]") {
  Pupil pupil("front");
  const std::string record = write_lesson_record(pupil.tutor().record());
  for (const auto& [from, to] : {std::pair{"\"step\":0", "\"step\":3"},
                                 {"\"stage\":0", "\"stage\":2"},
                                 {"\"summary\":false", "\"summary\":true"},
                                 {"\"prediction\":0", "\"prediction\":7"},
                                 {"steps", "other"}}) {
    CAPTURE(to);
    CHECK_THROWS_AS(read_lesson_record(replace_all(record, from, to)), InputError);
  }
}

void move_any_control(Experiment& experiment, const std::string& key, Dice& dice) {
  const Control control = describe_control(experiment, key);
  if (control.kind == Kind::choice) {
    experiment.set(key, dice.pick(control.choices).word);
  } else if (control.kind == Kind::flag) {
    experiment.set(key, control.value == "true" ? "false" : "true");
  } else if (control.kind != Kind::label) {
    slide_control(experiment, key, dice.between(0, 1));
  }
}

void fiddle(Pupil& pupil, Dice& dice) {
  Experiment& experiment = pupil.experiment;
  const std::string& task_key = pupil.tutor().step().task.key;
  const double radius = experiment.settings().grid.radius;
  const auto anywhere = [&] { return Point{dice.between(-radius, radius), dice.between(-radius, radius)}; };
  switch (dice.whole(0, 13)) {
    case 0:
      return experiment.seek(dice.between(0, experiment.settings().end_time));
    case 1:
      return move_any_control(experiment, std::string(dice.pick(scenario_table()).key), dice);
    case 2:
      return move_any_control(experiment, std::string(dice.pick(view_table()).key), dice);
    case 3: {
      const auto [key, value] = dice.pick(std::array{
          std::pair{"view.loop", "true"}, std::pair{"view.speed", "100"}, std::pair{"view.controls", "none"},
          std::pair{"view.tool", "probe"}, std::pair{"view.tool", "void"}, std::pair{"view.tool", "cloud"}});
      experiment.set(key, value);
      return;
    }
    case 4:
      return pupil.draw(anywhere(), anywhere());
    case 5:
      if (dice.chance(0.5)) return add_feature(experiment, dice.pick(addable_features()).word);
      experiment.set("medium.features", R"([{"type": "map", "values": [[1, 2], [3, 4]]}])");
      return;
    case 6:
      return pupil.tutor().back();
    case 7:
      return pupil.reload();
    case 8:
      return pupil.tutor().predict(static_cast<std::size_t>(dice.whole(0, 2)));
    case 9:
      return task_key == "time" || task_key == "draw" ? experiment.play()
                                                      : move_any_control(experiment, task_key, dice);
    case 10:
      return pupil.controller.command(dice.pick(std::array{"play", "restart", "undo", "redo", "pin"}));
    default:
      return dice.pick(commands()).run(pupil.controller);
  }
}

/// Does the one thing that the card asks for, but never "Do it for me".
void obey_card(Pupil& pupil, Dice& dice) {
  Experiment& experiment = pupil.experiment;
  const Task& task = pupil.tutor().step().task;
  if (pupil.tutor().stage() == Tutor::Stage::predicting) return pupil.tutor().predict(0);
  if (pupil.press("tutor.reset") || pupil.press("tutor.show_test")) return;
  if (pupil.tutor().stage() == Tutor::Stage::explaining) return pupil.tutor().proceed();
  REQUIRE(!experiment.view().is("view.controls", "none"));
  if (task.key == "draw") {
    const double front = pupil.record().before.at("front");
    experiment.fit();  // a pupil can draw only on what is in view
    pupil.draw({0, 0.45 * front}, {0, 0.9 * front});
  } else if (task.key == "time" && (experiment.view().number("view.speed") < 1 || dice.chance(0.5))) {
    experiment.seek(task.target);
  } else if (task.key == "time") {
    experiment.play();
    while (experiment.playing()) pupil.controller.advance(2, Budget(50));
  } else if (task.target == task.initial) {
    experiment.set(task.key, task.value);
  } else {
    type_into_control(experiment, task.key, task.value);
  }
}

TEST_CASE("After any actions, doing what the card says leads to an explanation that is true",
          "[slow][lessons]") {
  const std::string name = GENERATE(from_range(lesson_names()));
  const bool is_slow = name == "pillar" || name == "reionisation" || name == "colours";
  const unsigned seed = GENERATE_COPY(range(0U, is_slow ? 1U : 6U));
  Dice dice(seed + 100 * static_cast<unsigned>(name.size() + static_cast<std::size_t>(name[1])));
  Pupil pupil(name);
  for (std::size_t step = 0; step < pupil.tutor().lesson().steps.size(); ++step) {
    // The first round disturbs the task, and the second its explanation.
    for (int round = 0; round < 2; ++round) {
      CAPTURE(name, seed, step, round);
      if (dice.chance(0.8)) pupil.tutor().predict(1);
      for (int count = dice.whole(1, 8); count > 0; --count) {
        pupil.controller.attempt([&] { fiddle(pupil, dice); });
        if (dice.chance(0.7)) pupil.glance();
      }
      const auto explained = [&] {
        pupil.glance();
        // A pupil waits for a picture only if the card has nothing to say.
        if (pupil.card().note.empty() && pupil.tutor().stage() != Tutor::Stage::predicting &&
            task_standing(pupil.tutor().step(), pupil.experiment) == Standing::done)
          pupil.wait_for_picture();
        return pupil.tutor().record().step == step && pupil.tutor().stage() == Tutor::Stage::explaining &&
               pupil.card().note.empty();
      };
      for (int moves = 0; !explained(); ++moves) {
        REQUIRE(moves < 6);
        obey_card(pupil, dice);
      }
      check_only_the_answer_fits(pupil);
      CHECK(!pupil.experiment.playing());
      for (const auto& [measure, number] : lesson_measurements(pupil.experiment, pupil.tutor().step().ray))
        CHECK(pupil.record().after.at(measure) == Approx(number).epsilon(1e-6));
    }
    pupil.tutor().proceed();
  }
  CHECK(pupil.tutor().record().shows_summary);
}

}  // namespace
}  // namespace ionfront::testing
