// The desktop window on scaled screens, and beside a projector.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { Display } from "../support/display.js";
import { output, scratchFolder } from "../support/programs.js";

const desktop = "build/native/ionfront-desktop";
const scene = "?preset=paper-z5&time=2.7Myr&grid.radius=6kpc&view.history_plot=front&view.labels=false";

let display: Display;
test.beforeEach(() => {
  display = new Display();
});
test.afterEach(() => display.close());

const findWindow = () => display.act("search --sync --onlyvisible --name ^Ionfront$");

function placeOf(window: string) {
  const report = display.run("xwininfo", `-id ${window}`);
  const [x, y, width, height] = ["Absolute upper-left X", "Absolute upper-left Y", "Width", "Height"].map(
    (name) => Number(new RegExp(`${name}: +(\\S+)`).exec(report)?.[1]),
  );
  return { x, y, width, height };
}

test("with two pixels to a unit, a drag that leaves the window does not jump", async () => {
  const folder = scratchFolder();
  output("c++", ["-shared", "-fPIC", "tests/desktop/double_density.cpp", "-o", `${folder}/density.so`]);
  writeFileSync(`${folder}/zenity`, `#!/bin/sh\necho ${folder}/saved.json\n`, { mode: 0o755 });
  await display.open();
  display.start(desktop, [scene], {
    LD_PRELOAD: `${folder}/density.so`,
    PATH: `${folder}:${process.env.PATH}`,
  });
  display.act(`windowsize ${findWindow()} 1280 720 mousemove 700 20`);
  await expect.poll(() => display.bubbleRadius()).toBeGreaterThan(150);

  // Along the redshift's slider to its middle, and then straight down and out of the window.
  display.act("mousemove 82 240 sleep 0.6 mousedown 1 sleep 0.6 mousemove 170 240");
  await expect.poll(() => display.bubbleRadius()).toBeLessThan(100);
  display.act("mousemove 170 750 sleep 1 mouseup 1 sleep 0.6");
  display.click(119, 21); // File
  display.click(170, 92); // Save the scenario
  await expect.poll(() => existsSync(`${folder}/saved.json`)).toBe(true);
  expect(JSON.parse(readFileSync(`${folder}/saved.json`, "utf8")).medium.redshift).toBeCloseTo(16, 0);
});

test("at 2× scaling the window fits the screen, and cannot outgrow the GPU", async () => {
  await display.open();
  display.run("xrdb", "-nocpp", "Xft.dpi: 192\n");
  display.start(desktop, [scene]);
  const window = findWindow();
  await expect.poll(() => placeOf(window)).toMatchObject({ width: 1280, height: 760 });
  await expect
    .poll(() => display.run("xprop", `-id ${window} WM_NORMAL_HINTS`))
    .toMatch(/maximum size: (\d{4,5}) by \1/);
});

const projector = { x: 1024, y: 0, width: 800, height: 600 };

/** Moves the window most of the way onto the projector, and presses F11. */
async function fillProjector() {
  display.start(desktop, [scene]);
  const window = findWindow();
  await expect.poll(() => display.bubbleRadius()).toBeGreaterThan(50);
  display.act(`windowsize ${window} 640 480 windowmove ${window} 900 50`);
  await expect.poll(() => placeOf(window).x).toBeGreaterThanOrEqual(900);
  const windowed = placeOf(window);
  display.act(`windowfocus --sync ${window} key F11`);
  await expect.poll(() => placeOf(window)).toEqual(projector);
  return { window, windowed };
}

// With no window manager, which might choose the monitor itself.
test("full screen fills the projector that the window is on", async () => {
  await display.openWithProjector();
  await fillProjector();
});

test("full screen stays while the laptop is used, and then gives the window back", async () => {
  await display.openWithProjector();
  await display.startWindowManager();
  const { window, windowed } = await fillProjector();

  display.start("xmessage", ["-title", "Notes", "-geometry", "200x100+50+50", "Notes"]);
  display.act("search --sync --onlyvisible --name ^Notes$ windowactivate --sync sleep 1");
  expect(display.run("xprop", `-id ${window} WM_STATE`)).toContain("Normal");
  expect(placeOf(window)).toEqual(projector);

  display.act(`windowactivate --sync ${window} key F11`);
  await expect.poll(() => placeOf(window)).toEqual(windowed);
});
