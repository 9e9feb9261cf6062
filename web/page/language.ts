// Which language the page is in: the link's, else the browser's, until the user chooses.
import { firstPack } from "../shared/pack.js";
import type { Choice, Core } from "./core.js";
import { setText } from "./dom.js";
import { hasLessonWords, loadLessonWords } from "./lesson-words.js";
import { addPack, siteFile } from "./site-files.js";

/** The `boot.*` entries of each catalogue, for when the simulator itself cannot start, and its name. */
declare const BOOT_TEXT: Record<string, Record<string, string>>;

let chosen: string | undefined;

export function linkedSetting(key: string): string | undefined {
  return new URLSearchParams(`${location.search}&${location.hash.slice(1)}`).get(key) ?? undefined;
}

export function preferredLanguage(): string {
  const names = [chosenLanguage() ?? "", ...navigator.languages].map(
    (tag) => tag.toLowerCase().split("-")[0] ?? "",
  );
  return names.find((name) => Object.hasOwn(BOOT_TEXT, name)) ?? "en";
}

/** Undefined if it is left to the browser. */
export function chosenLanguage(): string | undefined {
  return chosen ?? linkedSetting("lang");
}

export function chooseLanguage(name: string | undefined): void {
  chosen = name;
}

export function bootText(key: string): string {
  return BOOT_TEXT[preferredLanguage()]?.[key] ?? BOOT_TEXT.en?.[key] ?? key;
}

export const languages = (): Choice[] =>
  Object.entries(BOOT_TEXT).map(([word, words]) => ({ word, label: words["language.name"] ?? word }));

export const preferredPack = () => siteFile(firstPack(preferredLanguage()));

/** Rejects, and changes nothing, if the words cannot be downloaded. */
export async function applyLanguage(core: Core, getPack = preferredPack): Promise<void> {
  if (hasLessonWords() || linkedSetting("lesson")) await loadLessonWords(core, preferredLanguage());
  if (!core.setLanguage(preferredLanguage())) {
    addPack(core, await getPack());
    core.setLanguage(preferredLanguage());
  }
  document.documentElement.lang = core.language();
  document.title = `Ionfront: ${core.text("page.tagline")}`;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text]"))
    setText(each, core.text(each.dataset.text ?? ""));
  for (const each of document.querySelectorAll<HTMLElement>("[data-tip]"))
    each.title = core.text(each.dataset.tip ?? "");
  for (const each of document.querySelectorAll<HTMLAnchorElement>("[data-guide]"))
    each.href = `${each.dataset.guide}${core.language() === "en" ? "" : `-${core.language()}`}.html`;
  for (const each of document.querySelectorAll<HTMLElement>("[data-label]")) {
    each.setAttribute("aria-label", core.text(each.dataset.label ?? ""));
    if (each instanceof HTMLButtonElement) each.title = core.text(each.dataset.label ?? "");
  }
}
