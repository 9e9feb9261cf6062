// The list of lessons, and the card that leads through one.
import { button, byId, element, setText } from "./dom.js";
import type { Card } from "./lesson-calls.js";
import type { Screen } from "./screen.js";

export function listLessons(screen: Screen): void {
  const { core } = screen;
  const items = core.lessons().map(({ word, label }) => {
    const start = button("", () => {
      byId<HTMLDialogElement>("lessons").close();
      screen.attempt(() => core.startLesson(word, 0));
    });
    start.append(element("strong", {}, label), element("small", {}, core.text(`lesson.${word}.goal`)));
    return element("li", {}, start);
  });
  byId("lesson-list").replaceChildren(...items);
}

export function followLesson(screen: Screen): void {
  const { core } = screen;
  const panel = byId("card");
  let shown = "null";
  let wasAsked = false; // so that a lesson opened by a link in a frame leaves the host's focus alone

  const show = (card: Card) => {
    setText(byId("card-title"), `${card.title} · ${card.progress}`);
    setText(byId("card-heading"), card.heading);
    setText(byId("card-body"), card.body);
    const choices = card.choices.map((label, index) =>
      button(label, () => screen.attempt(() => core.predict(index))),
    );
    const action = card.action ? [button(card.action, () => screen.attempt(core.proceed), "primary")] : [];
    const hadFocus = panel.contains(document.activeElement);
    byId("card-buttons").replaceChildren(...choices, ...action);
    panel.scrollTop = 0;
    if (hadFocus || wasAsked) byId("card-heading").focus({ preventScroll: true });
    wasAsked = false;
  };

  byId("lesson-list").addEventListener("click", () => {
    wasAsked = true;
  });
  byId("leave-lesson").onclick = () => screen.attempt(core.leaveLesson);
  screen.afterEachFrame(() => {
    const card = core.card();
    if (JSON.stringify(card) === shown) return;
    shown = JSON.stringify(card);
    if (!card && panel.contains(document.activeElement)) screen.canvas.focus();
    panel.hidden = !card;
    if (card) show(card);
  });
}
