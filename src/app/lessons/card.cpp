#include "card.hpp"

#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// Makes the space after each number a no-break one, so that no line ends between a number and its unit.
std::string with_units_attached(std::string_view words) {
  std::string attached;
  char last = 0;
  for (const char letter : words) {
    attached +=
        letter == ' ' && last >= '0' && last <= '9' ? std::string_view("\u00A0") : std::string_view(&letter, 1);
    last = letter;
  }
  return attached;
}

std::string step_words(const LessonStep& step, const char* part) {
  return with_units_attached(text(step.text_key + part));
}

std::string choice_words(const LessonStep& step, std::size_t choice, const char* part = ".") {
  return with_units_attached(text(step.text_key + part + std::to_string(choice + 1)));
}

/// {front} is the tested run's value and {front.before} the start's. {front.ratio} and {front.change} compare
/// them.
std::string step_explanation(const LessonStep& step, const StepRecord& record) {
  std::string words = text(step.text_key + ".explain");
  for (const auto& [name, after] : record.after) {
    const auto found = record.before.find(name);
    const double before = found != record.before.end() ? found->second : 0;
    const auto fill = [&words, opening = "{" + name](const char* ending, const std::string& number) {
      words = replace_all(std::move(words), std::string(opening).append(ending), number);
    };
    // A pupil who works out a small change from the two values should get the one that is quoted.
    const int more_digits = words.find("{" + name + ".change}") != std::string::npos ? 1 : 0;
    fill("}", measurement_text(name, after, more_digits));
    fill(".before}", measurement_text(name, before, more_digits));
    if (before == 0) continue;
    fill(".ratio}", readable_number(after / before, 2));
    fill(".change}", percent(std::abs(after / before - 1), std::abs(after / before - 1) < 0.01 ? 1 : 2));
  }
  return with_units_attached(words);
}

/// For a task on the time or a number.
std::string hint_with_numbers(const Tutor& tutor, const char* key) {
  const Task& task = tutor.step().task;
  const bool timed = task.key == "time";
  const Dimension dimension =
      timed ? Dimension::time
            : task.record_in(tutor.step().start.document.scenario).parameter(task.name()).dimension;
  return text(key, {{"now", readable(tutor.attempt(), dimension, timed ? 3 : 4)},
                    {"target", readable(task.target, dimension, 4)},
                    {"control", timed ? task.key : text(task.is_of_star() ? "stars." + task.name() : task.key)},
                    {"typed", task.value}});
}

std::string lesson_hint(const Tutor& tutor) {
  const LessonStep& step = tutor.step();
  const Task& task = step.task;
  const auto for_tool = [&](const char* key) { return text(key + step.start.view["view.tool"].text); };
  const auto correction = [&](const char* verdict) {
    const char* way = task.key == "time"              ? "tutor.hint.move_clock"
                      : tutor.attempt() < task.target ? "tutor.hint.go_up"
                                                      : "tutor.hint.go_down";
    return text(verdict) + " " + hint_with_numbers(tutor, way);
  };
  switch (tutor.standing()) {
    case Standing::not_far_enough:
      return correction("tutor.hint.not_far_enough");
    case Standing::too_far:
      return correction("tutor.hint.too_far");
    case Standing::wrong_way:
      return correction("tutor.hint.wrong_way");
    case Standing::wrong_tool:
      return for_tool("tutor.hint.wrong_tool.");
    case Standing::wrong_shape:
      return for_tool("tutor.hint.wrong_shape.");
    case Standing::missed:
      return task.key == "draw" ? for_tool("tutor.hint.missed.") : text("tutor.hint.missed");
    case Standing::other_change:
      return text("tutor.hint.other_change");
    case Standing::solving:
      return tutor.hint_wanted() ? text("tutor.hint.solving") : "";
    case Standing::open:
    case Standing::done:
      break;
  }
  if (!tutor.hint_wanted()) return "";
  if (task.key == "draw") return for_tool("tutor.hint.draw.");
  if (task.key == "time") return hint_with_numbers(tutor, "tutor.hint.time");
  if (task.target == task.initial) return text("tutor.hint.switch", {{"control", text(task.key)}});
  return hint_with_numbers(tutor, "tutor.hint.slider");
}

void add_card_button(Card& card, Tutor::Action action, const char* key, bool primary) {
  card.buttons.push_back({action, text(key), primary});
}

void fill_trying_card(Card& card, const Tutor& tutor) {
  const Standing standing = tutor.standing();
  card.heading = text("tutor.try");
  card.body = step_words(tutor.step(), ".try");
  card.note = with_units_attached(lesson_hint(tutor));
  if (standing == Standing::wrong_tool || standing == Standing::wrong_shape || standing == Standing::missed ||
      standing == Standing::other_change) {
    add_card_button(card, Tutor::Action::put_back, "tutor.reset", true);
  } else if (card.note.empty()) {
    add_card_button(card, Tutor::Action::hint, "tutor.hint", false);
  }
  add_card_button(card, Tutor::Action::proceed, "tutor.show_me", false);
}

void fill_explaining_card(Card& card, const Tutor& tutor) {
  const LessonStep& step = tutor.step();
  const StepRecord& record = tutor.record().steps[tutor.record().step];
  const bool right = record.prediction == step.answer;
  card.heading = text(right ? "tutor.right" : "tutor.surprise");
  card.outcome = choice_words(step, step.answer);
  card.body = step_explanation(step, record);
  if (!right) card.tempting = choice_words(step, record.prediction, ".tempting.");
  if (tutor.standing() != Standing::done) {
    card.note = text("tutor.moved_on");
    add_card_button(card, Tutor::Action::put_back, "tutor.show_test", false);
  }
  const bool last = &step == &tutor.lesson().steps.back();
  add_card_button(card, Tutor::Action::proceed, last ? "tutor.summary" : "tutor.next", true);
}

}  // namespace

Card lesson_card(const Tutor& tutor) {
  const LessonStep& step = tutor.step();
  const LessonRecord& record = tutor.record();
  Card card;
  card.title = text("lesson." + record.lesson);
  card.progress = text("tutor.step", {{"step", std::to_string(record.step + 1)},
                                      {"steps", std::to_string(record.steps.size())}});
  if (tutor.stage() == Tutor::Stage::predicting) {
    card.heading = text("tutor.predict");
    card.body = step_words(step, ".ask");
    for (std::size_t i = 0; i < step.choices.size(); ++i) card.choices.push_back(choice_words(step, i));
    return card;
  }
  card.prediction = choice_words(step, record.steps[record.step].prediction);
  tutor.stage() == Tutor::Stage::trying ? fill_trying_card(card, tutor) : fill_explaining_card(card, tutor);
  return card;
}

std::vector<SummaryLine> lesson_summary(const Tutor& tutor) {
  std::vector<SummaryLine> lines;
  const auto add = [&](const char* label, std::string words) {
    lines.push_back({text(label), std::move(words)});
  };
  for (std::size_t i = 0; i < tutor.lesson().steps.size(); ++i) {
    const LessonStep& step = tutor.lesson().steps[i];
    const StepRecord& record = tutor.record().steps[i];
    if (!record.has_outcome()) continue;
    lines.push_back({"", std::to_string(i + 1) + ". " + step_words(step, ".ask")});
    const std::size_t first = record.first_prediction;
    add("tutor.predicted", choice_words(step, first));
    if (record.prediction != first) add("tutor.predicted_later", choice_words(step, record.prediction));
    add("tutor.happened", choice_words(step, step.answer));
    add("tutor.why", step_explanation(step, record));
    if (first != step.answer) add("tutor.tempting", choice_words(step, first, ".tempting."));
  }
  return lines;
}

std::string lesson_summary_text(const Tutor& tutor) {
  std::string all = "Ionfront: " + text("lesson." + tutor.lesson().name) + "\n";
  for (const auto& [label, words] : lesson_summary(tutor)) {
    all += label;
    all += label.empty() ? "\n" : ": ";
    all += words;
    all += '\n';
  }
  return all;
}

}  // namespace ionfront
