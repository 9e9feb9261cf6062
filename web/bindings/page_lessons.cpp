// The lessons and their card. web/page/lesson-calls.ts has the types.
#include "page.hpp"

namespace ionfront::web {
namespace {

Json card() {
  if (!bench().tutor) return nullptr;
  const Tutor& tutor = *bench().tutor;
  const Card shown = tutor.card();
  return {{"title", shown.title},
          {"progress", shown.progress},
          {"heading", shown.heading},
          {"body", shown.body},
          {"choices", shown.choices},
          {"action", shown.action},
          {"lesson", tutor.lesson().name},
          {"step", tutor.step_index()},
          {"prediction", tutor.stage() == Tutor::Stage::predicting ? Json() : Json(tutor.prediction())}};
}

}  // namespace

EMSCRIPTEN_BINDINGS(page_lessons) {
  expose("lessons", [] { return named(lesson_names(), [](Text name) { return text("lesson." + name); }); });
  expose("card", [] { return card(); });
  expose("startLesson", [](Text name, unsigned step) { bench().tutor = Tutor(session(), name, step); });
  expose("predict", [](unsigned choice) {
    if (bench().tutor) bench().tutor->predict(choice);
  });
  expose("proceed", [] {
    if (bench().tutor) bench().tutor->proceed();
  });
  expose("leaveLesson", [] { bench().tutor.reset(); });
}

}  // namespace ionfront::web
