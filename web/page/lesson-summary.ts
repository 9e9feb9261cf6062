// The summary at a lesson's end, to print or to copy.
import { copyText } from "./clipboard.js";
import { byId, element, setText } from "./dom.js";
import { actions, type Card } from "./lesson-calls.js";
import type { Screen } from "./screen.js";

function summarySteps(card: Card): HTMLElement[] {
  const steps: HTMLElement[] = [];
  for (const { label, value } of card.summary) {
    if (label) steps.at(-1)?.lastElementChild?.append(element("dt", {}, label), element("dd", {}, value));
    else steps.push(element("section", {}, element("h3", {}, value), element("dl")));
  }
  return steps;
}

/** Returns a function that opens or closes it, as a card asks. */
export function offerSummary(screen: Screen, onFinish: () => void): (card: Card | null) => void {
  const { core } = screen;
  const dialog = byId<HTMLDialogElement>("summary");
  document.body.append(dialog); // so that all else can be left out of the print
  dialog.onclose = () => {
    if (!dialog.open && core.card()?.summary.length) screen.attempt(() => core.actInLesson(actions.back));
  };
  byId("finish-lesson").onclick = onFinish;
  byId("print-summary").onclick = () => print();
  byId("copy-summary").onclick = async () => {
    const copied = await copyText(core.lessonSummary());
    if (!copied) getSelection()?.selectAllChildren(byId("summary-steps"));
    setText(byId("summary-copied"), core.text(copied ? "share.copied" : "tutor.copy_by_hand"));
  };

  return (card) => {
    if (!card?.summary.length) return dialog.close();
    setText(byId("summary-title"), `${core.text("tutor.summary")}: ${card.title}`);
    setText(byId("summary-copied"), "");
    byId("summary-steps").replaceChildren(...summarySteps(card));
    if (!dialog.open) dialog.showModal();
  };
}
