#include "lesson_panel.hpp"

#include "text/catalogue.hpp"
#include "ui/widgets.hpp"

namespace ionfront {
namespace {

void card_paragraph(ImFont* font, ImU32 colour, const std::string& words) {
  if (words.empty()) return;
  skip(8);
  paragraph(font, colour, words);
}

void labelled_paragraph(const std::string& label, const std::string& words) {
  if (words.empty()) return;
  card_paragraph(theme().small, colours().muted, label);
  paragraph(theme().body, colours().text, words);
}

bool card_button(const std::string& name, const std::string& label, Look look) {
  skip(8);
  return button(name, take_row(target_height()), label, look);
}

}  // namespace

void LessonPanel::draw(std::optional<Tutor>& tutor) {
  if (!tutor) return;
  const LessonRecord& record = tutor->record();
  const std::string page =
      tutor->step().text_key + (record.shows_summary ? "" : std::to_string(static_cast<int>(record.stage)));
  if (page != page_) {
    page_ = page;
    page_opened_ = Budget::wall_clock();
    copied_ = false;
    ImGui::SetScrollY(0);
  }
  const bool stuck = record.stage == LessonStage::trying && !ImGui::IsAnyMouseDown() &&
                     Budget::wall_clock() - page_opened_ > 1000.0 * lesson_patience;
  if (stuck && !tutor->hint_wanted()) tutor->act(Tutor::Action::hint);

  record.shows_summary ? draw_summary(*tutor) : draw_step(*tutor);
  skip(8);
  const ImRect row = take_row(target_height());
  if (tutor->can_go_back() && button("back", column_of(row, 0, 2), text("tutor.back"), Look::plain))
    tutor->back();
  if (button("leave", column_of(row, 1, 2), text("tutor.leave"), Look::plain)) tutor.reset();
}

void LessonPanel::draw_step(Tutor& tutor) {
  const Card card = lesson_card(tutor);
  card_paragraph(theme().small, colours().muted, card.title + " · " + card.progress);
  card_paragraph(theme().bold, colours().accent, card.heading);
  labelled_paragraph(text("tutor.predicted"), card.prediction);
  labelled_paragraph(text("tutor.happened"), card.outcome);
  card_paragraph(theme().body, colours().text, card.body);
  labelled_paragraph(text("tutor.tempting"), card.tempting);
  card_paragraph(theme().body, colours().accent, card.note);
  for (std::size_t i = 0; i < card.choices.size(); ++i) {
    if (card_button("choice:" + std::to_string(i), card.choices[i], Look::filled)) tutor.predict(i);
  }
  for (const auto& [action, label, primary] : card.buttons) {
    const std::string name = "action:" + std::to_string(static_cast<int>(action));
    if (card_button(name, label, primary ? Look::chosen : Look::plain)) tutor.act(action);
  }
}

void LessonPanel::draw_summary(Tutor& tutor) {
  card_paragraph(theme().bold, colours().accent,
                 text("tutor.summary") + ": " + text("lesson." + tutor.lesson().name));
  // Above the text, which is longer than the window.
  skip(8);
  const ImRect row = take_row(target_height());
  if (button("copy", column_of(row, 0, 2), text(copied_ ? "share.copied" : "tutor.copy"))) {
    ImGui::SetClipboardText(lesson_summary_text(tutor).c_str());
    copied_ = true;
  }
  if (button("finish", column_of(row, 1, 2), text("tutor.finish"), Look::chosen)) tutor.proceed();
  for (const auto& [label, words] : lesson_summary(tutor)) {
    if (label.empty()) {
      skip(10);
      card_paragraph(theme().body, colours().accent, words);
    } else {
      labelled_paragraph(label, words);
    }
  }
}

}  // namespace ionfront
