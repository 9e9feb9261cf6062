// ?kiosk=true: a captioned tour for an unattended stand. It stops at a touch, and resumes after a rest.
import { byId, setText } from "./dom.js";
import { linkedSetting } from "./language.js";
import type { Screen } from "./screen.js";

/** The presets marked "tour" in scenarios/menu.txt. */
declare const TOUR: string[];

// In ms.
const restingTime = 60_000;
const readingTime = 9000; // after a run ends
const longestScene = 75_000; // for a slow machine

export function runKiosk(screen: Screen): void {
  if (!/^(true|1|on|yes)$/i.test(linkedSetting("kiosk") ?? "")) return;
  const { core } = screen;
  const banner = byId("tour");
  let scene = -1;
  let isOver = false;
  let timer = 0;

  const nextSceneIn = (delay: number) => {
    clearTimeout(timer);
    timer = window.setTimeout(showNextScene, delay);
  };
  const showNextScene = () => {
    if (screen.contextLost) return location.reload(); // nobody is there to press the button
    scene = (scene + 1) % TOUR.length;
    const name = TOUR[scene];
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    // A link leaves nothing of the last visitor's: no pin, lesson or setting.
    const view = `view.controls=none&view.magnifier=true&view.speed=0.6&view.theme=${core.status().theme}`;
    const link = `?preset=${name}&${view}`;
    screen.open("link", link, () => core.openLink(link));
    setText(byId("tour-title"), core.text(`preset.${name}`));
    setText(byId("tour-question"), core.text(`preset.${name}.question`));
    banner.hidden = isOver = false;
    nextSceneIn(longestScene);
  };
  screen.afterEachFrame(({ playing, exact }) => {
    if (banner.hidden || isOver || playing || !exact) return;
    isOver = true;
    nextSceneIn(readingTime);
  });

  const handOver = () => {
    if (banner.hidden) return;
    banner.hidden = true;
    screen.attempt(() => core.set("view.controls", "full"));
    nextSceneIn(restingTime);
  };
  // The banner covers the canvas, so the touch that stops the tour presses nothing.
  banner.addEventListener("click", handOver);
  banner.addEventListener("pointermove", ({ buttons }) => buttons > 0 && handOver());
  document.addEventListener("keydown", handOver);
  for (const type of ["pointerdown", "pointermove", "keydown", "wheel"]) {
    document.addEventListener(type, () => banner.hidden && nextSceneIn(restingTime), {
      capture: true,
      passive: true,
    });
  }
  showNextScene();
}
