// The list of lessons, and the card that leads through one.
import { button, byId, element, setChildren, setText } from "./dom.js";
import { actions, type Card } from "./lesson-calls.js";
import { offerSummary } from "./lesson-summary.js";
import { loadLessonWords } from "./lesson-words.js";
import type { Screen } from "./screen.js";
import { showToast } from "./toast.js";

export function listLessons(screen: Screen): void {
  screen.secondPart.foresee();
  const { core } = screen;
  loadLessonWords(core).catch(() => {}); // starting one tries again
  const items = core.lessons().map(({ word, label }) => {
    const start = button("", () => {
      byId<HTMLDialogElement>("lessons").close();
      loadLessonWords(core).then(
        () => screen.open("lesson", word, () => core.startLesson(word)),
        () => screen.attempt(() => core.setNotice(core.text("error.no_lesson"))),
      );
    });
    start.append(element("strong", {}, label), element("small", {}, core.text(`lesson.${word}.goal`)));
    return element("li", {}, start);
  });
  byId("lesson-list").replaceChildren(...items);
}

function showWords(card: Card): void {
  byId("card").dataset.stage = card.stage;
  byId<HTMLButtonElement>("lesson-back").disabled = !card.canGoBack;
  setText(byId("card-lesson"), card.title);
  const parts = ["progress", "heading", "body", "prediction", "outcome", "tempting", "note"] as const;
  for (const part of parts) setText(byId(`card-${part}`), card[part]);
  byId("card-aside").hidden = !card.tempting;
}

/** A button that stays keeps its element, and so the focus. */
function showButtons(screen: Screen, card: Card): void {
  const { core } = screen;
  const row = byId("card-buttons");
  const offer = (label: string, className: string, action: () => void) => {
    const kept = [...row.querySelectorAll("button")].find((each) => each.textContent === label);
    // The second half of a double click would land on the next page's button.
    const onclick = (event: MouseEvent) => event.detail > 1 || screen.attempt(action);
    return Object.assign(kept ?? element("button", { type: "button" }, label), { className, onclick });
  };
  setChildren(row, [
    ...card.choices.map((label, index) => offer(label, "", () => core.predict(index))),
    ...card.buttons.map(({ label, action, primary }) =>
      offer(label, primary ? "primary" : "quiet", () => core.actInLesson(action)),
    ),
  ]);
}

/** Opening a file or a scenario ends the lesson, and the pupil may not have meant that. */
function offerReturn(screen: Screen, record: string): () => void {
  const { core } = screen;
  const remove = showToast(core.text("tutor.interrupted"), core.text("tutor.return"), () =>
    screen.attempt(() => core.resumeLesson(record)),
  );
  setTimeout(remove, 30_000);
  return remove;
}

export function followLesson(screen: Screen): void {
  const { core } = screen;
  const panel = byId("card");
  let stamp = "";
  let page = ""; // the lesson, step and stage on show
  let record = ""; // to return to, unless the pupil chose to leave
  let hintTimer = 0;
  let withdrawReturn = () => {};
  let wasAsked = false; // so that a lesson opened by a link in a frame leaves the host's focus alone

  const leave = () => {
    record = "";
    screen.attempt(core.leaveLesson);
  };
  const showSummary = offerSummary(screen, leave);
  byId("leave-lesson").onclick = leave;
  byId("lesson-back").onclick = () => screen.attempt(() => core.actInLesson(actions.back));
  byId("lesson-list").addEventListener("click", () => {
    wasAsked = true;
  });

  const giveHint = () => {
    // The card may grow, which would move a slider from under the finger.
    if (core.status().inGesture) hintTimer = window.setTimeout(giveHint, 2000);
    else screen.attempt(() => core.actInLesson(actions.hint));
  };

  const turnPage = (card: Card | null) => {
    clearTimeout(hintTimer);
    withdrawReturn();
    if (card?.stage === "trying") hintTimer = window.setTimeout(giveHint, 1000 * card.patience);
    if (!card && record) withdrawReturn = offerReturn(screen, record);
    byId("card-words").scrollTop = 0;
  };

  screen.afterEachFrame(() => {
    if (core.cardStamp() === stamp) return;
    stamp = core.cardStamp();
    const card = core.card();
    showSummary(card); // first, since closing it gives the focus back to the card
    const focused = panel.contains(document.activeElement) ? document.activeElement : null;
    panel.hidden = !card;
    if (card) {
      showWords(card);
      showButtons(screen, card);
    }
    const nextPage = card ? card.lesson + card.progress + card.stage : "";
    const turned = nextPage !== page;
    page = nextPage;
    if (turned) turnPage(card);
    record = core.lessonRecord();
    if (wasAsked || (focused && (turned || !focused.isConnected)))
      (card ? byId("card-heading") : screen.canvas).focus({ preventScroll: true });
    wasAsked = false;
  });
}
