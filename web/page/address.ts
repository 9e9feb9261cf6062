// Opens what the address names, and brings everything back after a reload.
import { InputError } from "../shared/wasm.js";
import type { Core } from "./core.js";
import { byId, setText } from "./dom.js";
import { chooseLanguage, chosenLanguage } from "./language.js";
import type { Screen } from "./screen.js";

interface Kept {
  state: string;
  lesson: string;
  language: string | undefined;
}

// Frames on one page share their storage, so each is kept under its own address.
const storageKey = (address = location.href) => `ionfront ${address}`;

function keep(core: Core): void {
  const kept: Kept = { state: core.save(), lesson: core.lessonRecord(), language: chosenLanguage() };
  try {
    sessionStorage.setItem(storageKey(), JSON.stringify(kept));
  } catch {
    // Storage is blocked or full. The page still works, and a reload opens the address again.
  }
}

/** Returns whether there was anything to bring back. */
function bringBack(core: Core): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const wasDiscarded = "wasDiscarded" in document && document.wasDiscarded;
  if (visit?.type === "navigate" && !wasDiscarded) return false;
  try {
    const kept: Kept | null = JSON.parse(sessionStorage.getItem(storageKey()) ?? "null");
    if (!kept) return false;
    chooseLanguage(kept.language);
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

export function followAddress(screen: Screen, onLanguage: () => void): void {
  const { core } = screen;
  if (!bringBack(core)) openAddress(core);
  addEventListener("hashchange", () => {
    onLanguage();
    screen.attempt(() => openAddress(core));
  });
  addEventListener("pagehide", () => keep(core));
  document.addEventListener("visibilitychange", () => document.hidden && keep(core));
  byId("open-default").onclick = () => {
    byId<HTMLDialogElement>("bad-link").close();
    history.replaceState(null, "", location.pathname);
    screen.attempt(() => core.openLink(""));
  };
}
