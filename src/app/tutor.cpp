#include "tutor.hpp"

#include <nlohmann/json.hpp>

#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

/// Makes the space after each number a no-break one, so that no line ends between a number and its unit.
std::string with_units_attached(std::string_view words) {
  std::string attached;
  char last = 0;
  for (const char letter : words) {
    attached += letter == ' ' && last >= '0' && last <= '9' ? "\u00A0" : std::string(1, letter);
    last = letter;
  }
  return attached;
}

}  // namespace

Tutor::Tutor(Session& session, std::string_view lesson_name, std::size_t step)
    : session_(&session), lesson_(ionfront::lesson(lesson_name)) {
  begin(std::min(step, lesson_.steps.size() - 1));
}

void Tutor::begin(std::size_t index) {
  index_ = index;
  stage_ = Stage::predicting;
  set_up();
  session_->exact_picture();
  before_ = after_ = lesson_measurements(*session_);
}

void Tutor::set_up() {
  SavedState state = step().start;
  for (const char* key : {"view.theme", "view.controls"}) state.view.set(key, session_->view()[key].text);
  session_->restore(state);
  off_track_ = false;
}

void Tutor::predict(std::size_t choice) {
  if (stage_ != Stage::predicting || choice >= step().choices.size()) return;
  prediction_ = choice;
  stage_ = Stage::trying;
  set_up();
}

void Tutor::proceed() {
  if (stage_ == Stage::explaining) {
    finished_ = index_ + 1 == lesson_.steps.size();
    if (!finished_) begin(index_ + 1);
    return;
  }
  if (stage_ != Stage::trying) return;
  const Task& task = step().task;
  set_up();
  if (task.key == "time") {
    session_->seek(parse_time(task.value, task.key));
  } else if (task.key == "draw") {
    const FeatureSpec feature = read_features(parse_json("[" + task.value + "]", task.key))[0];
    session_->edit([&](Scenario& scenario) { scenario.features.push_back(feature); });
  } else {
    session_->set(task.key, task.value);
  }
}

bool Tutor::task_is_done() const {
  const Task& task = step().task;
  const Scenario& scenario = session_->scenario();
  if (task.key == "draw") return scenario.features.size() > step().start.document.scenario.features.size();
  const auto between = [](double value, double from, double to) {
    return value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9);
  };
  if (task.key == "time")
    return between(session_->time(), parse_time(task.from, task.key), parse_time(task.to, task.key));
  const Record& values = task.key.starts_with("view.") ? session_->view() : scenario.values;
  const auto number = [&](const std::string& given) {
    return parse_value(values.parameter(task.key), given, task.key).number;
  };
  return values.is(task.key, task.value) ||
         between(values.number(task.key), number(task.from), number(task.to));
}

void Tutor::watch() {
  if (stage_ != Stage::trying || session_->in_gesture()) return;
  if (!task_is_done()) {
    off_track_ = false;
    return;
  }
  if (session_->playing()) session_->pause();
  if (!session_->picture_is_exact()) return;
  // The explanation would be untrue if the student had changed something else as well.
  const Range expected = step().choices[step().answer];
  const double found = outcome();
  off_track_ = !(found >= expected.min && found <= expected.max);
  if (off_track_) return;
  after_ = lesson_measurements(*session_);
  stage_ = Stage::explaining;
}

double Tutor::outcome() const {
  const double now = lesson_measurements(*session_).at(step().measure).number;
  return step().as_ratio ? now / before_.at(step().measure).number : now;
}

Card Tutor::card() const {
  // {front} is the latest value and {front.before} the step's first.
  // {front.ratio} and {front.change} compare them.
  std::map<std::string, std::string> numbers;
  for (const auto& [name, after] : after_) {
    const Measurement& before = before_.at(name);
    numbers[name] = after.shown;
    numbers[name + ".before"] = before.shown;
    if (before.number == 0) continue;
    numbers[name + ".ratio"] = readable_number(after.number / before.number, 2);
    numbers[name + ".change"] = readable_number(100 * std::abs(after.number / before.number - 1), 2) + "%";
  }
  const auto words = [&](const std::string& part) {
    return with_units_attached(text(step().text_key + "." + part, {numbers.begin(), numbers.end()}));
  };

  Card card{text("lesson." + lesson_.name),
            text("tutor.step",
                 {{"step", std::to_string(index_ + 1)}, {"steps", std::to_string(lesson_.steps.size())}})};
  if (stage_ == Stage::predicting) {
    card.heading = text("tutor.predict");
    card.body = words("ask");
    for (std::size_t i = 0; i < step().choices.size(); ++i)
      card.choices.push_back(words(std::to_string(i + 1)));
  } else if (stage_ == Stage::trying) {
    card.heading = text("tutor.try");
    card.body = words("try") + (off_track_ ? " " + text("tutor.off_track") : "");
    card.action = text("tutor.show_me");
  } else {
    card.heading = text(prediction_ == step().answer ? "tutor.right" : "tutor.surprise",
                        {{"answer", words(std::to_string(step().answer + 1))}});
    card.body = words("explain");
    card.action = text(index_ + 1 < lesson_.steps.size() ? "tutor.next" : "tutor.finish");
  }
  return card;
}

}  // namespace ionfront
