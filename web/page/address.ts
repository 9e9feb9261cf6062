// Opens what the address names, and brings everything back after a reload.
import { InputError } from "../shared/wasm.js";
import type { Core } from "./core.js";
import { byId, setText } from "./dom.js";
import { chosenLanguage } from "./language.js";
import type { Screen } from "./screen.js";

interface Kept {
  state: string;
  lesson: string;
  language: string | undefined;
}

// Frames on one page share their storage, so each is kept under its own address.
const storageKey = (address = location.href) => `ionfront ${address}`;

/** A frame on another site is often denied storage, but its name lasts through a reload. This goes after it. */
const nameMark = " ionfront work: ";

/** Stores the work, or returns it if storage is blocked or full. */
function keep(core: Core): string | undefined {
  const kept: Kept = { state: core.save(), lesson: core.lessonRecord(), language: chosenLanguage() };
  const work = JSON.stringify(kept);
  try {
    sessionStorage.setItem(storageKey(), work);
    return undefined;
  } catch {
    return work;
  }
}

export function reloadWithWork(core: Core): void {
  try {
    const unstored = keep(core);
    if (unstored) window.name = window.name.split(nameMark)[0] + nameMark + unstored;
  } finally {
    location.reload();
  }
}

/** What there is to bring back. */
export function keptWork(): Kept | null {
  const [, inName] = window.name.split(nameMark);
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const wasDiscarded = "wasDiscarded" in document && document.wasDiscarded;
  if (visit?.type === "navigate" && !wasDiscarded) return null;
  try {
    const kept: Kept | null = JSON.parse(inName ?? sessionStorage.getItem(storageKey()) ?? "null");
    return typeof kept?.state === "string" ? { ...kept, lesson: kept.lesson ?? "" } : null;
  } catch {
    return null;
  }
}

/** Returns whether it could. */
function bringBack(core: Core, kept: Kept): boolean {
  try {
    if (kept.lesson) core.resumeLesson(kept.lesson);
    core.restore(kept.state);
    return true;
  } catch {
    return false;
  }
}

function openAddress(core: Core): void {
  try {
    core.openLink(location.search + location.hash);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    setText(byId("bad-link-reason"), error.message);
    core.pause();
    if (!byId<HTMLDialogElement>("bad-link").open) byId<HTMLDialogElement>("bad-link").showModal();
  }
}

export function followAddress(screen: Screen, kept: Kept | null, onLanguage: () => Promise<void>): void {
  const { core } = screen;
  const [ownName = "", inName] = window.name.split(nameMark);
  if (inName) window.name = ownName;
  if (!kept || !bringBack(core, kept)) openAddress(core);
  addEventListener("hashchange", async () => {
    await onLanguage(); // first, so that a message about the link is in its language
    screen.open("link", location.search + location.hash, () => openAddress(core));
  });
  addEventListener("pagehide", () => keep(core));
  document.addEventListener("visibilitychange", () => document.hidden && keep(core));
  byId("open-default").onclick = () => {
    byId<HTMLDialogElement>("bad-link").close();
    history.replaceState(null, "", location.pathname);
    screen.attempt(() => core.openLink(""));
  };
}
