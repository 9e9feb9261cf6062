// Starts the page.
import { startModule } from "../shared/wasm.js";
import { followAddress, keptWork, reloadWithWork } from "./address.js";
import { createApi } from "./api.js";
import type { Core } from "./core.js";
import { byId, setText } from "./dom.js";
import { Drawer } from "./drawer.js";
import { offerFiles } from "./files.js";
import { listenToInput } from "./input.js";
import { runKiosk } from "./kiosk.js";
import { applyLanguage, bootText, chooseLanguage, preferredLanguage, preferredPack } from "./language.js";
import { loadLessonWords, loadLessonWordsAtOnce } from "./lesson-words.js";
import { followLesson } from "./lessons.js";
import { isKeptOffline, loadBuild, secondParts, shareFonts, workOffline } from "./loading.js";
import { explainLostGraphics } from "./lost-graphics.js";
import { offerMenus } from "./menus.js";
import { Screen } from "./screen.js";
import { offerCopying } from "./sharing.js";
import { DownloadError, isSingleFile } from "./site-files.js";
import { offerValueBox } from "./value-box.js";
import { openWindow } from "./window.js";

function explain(key: string, cause?: unknown, reload = () => location.reload()): Error {
  document.documentElement.dataset.state = "failed";
  setText(byId("boot-message"), bootText(key));
  setText(byId("boot-detail"), cause instanceof Error ? cause.message : "");
  setText(byId("reload"), bootText("boot.reload"));
  byId("reload").onclick = reload;
  return new Error(bootText(key), { cause });
}

function explainDownload(error: unknown): never {
  throw explain("boot.no_download", error);
}

async function start() {
  const kept = keptWork();
  if (kept) chooseLanguage(kept.language);
  document.documentElement.lang = preferredLanguage();
  setText(byId("boot-message"), bootText("boot.loading"));
  if (typeof WebAssembly !== "object") throw explain("boot.no_wasm");
  const pack = preferredPack();
  pack.catch(() => {}); // it is explained below
  const { calls: core, variant } = await startModule<Core>(loadBuild).catch((error) => {
    throw explain(error instanceof DownloadError ? "boot.no_download" : "boot.no_wasm", error);
  });
  await applyLanguage(core, () => pack).catch(explainDownload);
  const secondPart = secondParts[variant];
  secondPart.serve(core);
  core.onMissingFile((name) =>
    name.startsWith("lesson.") ? loadLessonWordsAtOnce(core) : secondPart.loadAtOnce(name),
  );
  if (kept?.lesson) await loadLessonWords(core).catch(explainDownload);
  const needsSecondPart = kept
    ? secondPart.isLackingFor("state", kept.state) || secondPart.isLackingFor("record", kept.lesson)
    : secondPart.isLackingFor("link", location.search + location.hash);
  if (needsSecondPart) await secondPart.load().catch(explainDownload);
  // In Chromium the last resort passes the service worker by, and would fail with no network.
  const fromStore = isKeptOffline() && secondPart.load().catch(() => {});

  const onCrash = (error: unknown) => console.error(explain("boot.crashed", error, () => reloadWithWork(core)));
  let screen: Screen;
  try {
    if (!openWindow(core)) throw new Error("");
    screen = new Screen(core, byId("canvas"), secondPart, onCrash);
  } catch (error) {
    throw explain("boot.no_webgl", error);
  }

  const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
  core.setReducedMotion(lessMotion.matches);
  lessMotion.addEventListener("change", () => core.setReducedMotion(lessMotion.matches));
  const translate = async () => {
    await applyLanguage(core).catch(() => {
      chooseLanguage(core.language());
      core.setNotice(core.text("error.no_language"));
    });
    screen.wake();
  };
  followAddress(screen, kept, translate);

  shareFonts(core);
  explainLostGraphics(screen);
  listenToInput(screen);
  offerValueBox(screen);
  offerMenus(screen, translate);
  offerFiles(screen);
  offerCopying(core);
  followLesson(screen);
  for (const links of document.querySelectorAll<HTMLElement>(".site-links")) links.hidden = isSingleFile();
  const drawer = new Drawer(screen);
  runKiosk(screen);

  await Promise.all([screen.until(({ hasPicture }) => hasPicture), fromStore]);
  drawer.refresh();
  document.documentElement.dataset.state = "running";
  workOffline(core);
  return { screen, variant };
}

window.ionfront = createApi(start());
