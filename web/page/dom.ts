// Building and updating elements. Text always goes in as text, never as HTML.
import type { Readout } from "./core.js";

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found as Found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return element("button", { type: "button", className, onclick }, label);
}

/** Leaves the node alone if it already says this, so that a screen reader does not repeat it. */
export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Moves no child that stays, since a moved element loses the focus. */
export function setChildren(parent: Element, children: Element[]): void {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

export function setOptions(
  select: HTMLSelectElement,
  choices: { word: string; label: string }[],
  chosen: string,
): void {
  const same =
    select.length === choices.length &&
    choices.every(
      ({ word, label }, index) => select.options[index]?.value === word && select.options[index].text === label,
    );
  if (!same) select.replaceChildren(...choices.map(({ word, label }) => new Option(label, word)));
  if (select.value !== chosen) select.value = chosen;
}

export function rowsOf(rows: Readout[]): HTMLElement[] {
  return rows.flatMap(({ label, value, help }) => [
    element("dt", { title: help }, label),
    element("dd", {}, value),
  ]);
}

export function download(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
