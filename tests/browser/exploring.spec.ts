import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { isGlowing, middleOf, test } from "../support/app.js";
import {
  expectWithin,
  megayear,
  output,
  parsec,
  readCsv,
  runJson,
  scratchFolder,
} from "../support/programs.js";

test.use({ paints: false });

test("a drawn cloud casts a shadow, which undo and redo take away and bring back", async ({ app }) => {
  await app.open("?preset=paper-z5&time=2.7Myr&grid.radial=200&view.history_plot=front&view.labels=false");
  await app.press("view.tool=cloud");
  const [behind, opposite] = [await app.onGrid(0.65, 45), await app.onGrid(0.65, 250)];
  const lit = async () => {
    await app.still();
    const colourAt = await app.colours();
    return [isGlowing(colourAt(behind)), isGlowing(colourAt(opposite))];
  };
  expect(await lit()).toEqual([true, true]);
  await app.drag(await app.onGrid(0.35, 30), await app.onGrid(0.35, 60), async () =>
    expect(await lit()).toEqual([false, true]),
  );
  expect((await app.scenario()).medium.features).toMatchObject([{ type: "stroke" }]);
  await app.press("undo");
  expect(await lit()).toEqual([true, true]);
  await app.press("redo");
  expect(await lit()).toEqual([false, true]);
});

test("every export opens", async ({ app, page }) => {
  await app.open(
    "?preset=cloud-shadow&time=2Myr&grid.radial=100&view.probe=90deg&view.speed=6&view.labels=false&view.caption=false",
  );
  const { ray, front_cm } = await app.snapshot("90 deg");
  const table = async (item: RegExp) => readCsv(readFileSync((await app.download(item)).path, "utf8"));

  const profile = await table(/along the probe \(CSV/);
  expectWithin(1e-6, profile.density_cm3[35], ray.density_cm3[35]);
  expect(Math.max(...profile.density_cm3)).toBeCloseTo(0.108);
  const history = await table(/against time \(CSV/);
  expectWithin(1e-6, history.time_s.at(-1) ?? 0, 2.7 * megayear);
  expectWithin(0.01, history.front_max_cm.at(-1) ?? 0, 4816.5 * parsec);
  expectWithin(1e-6, Math.min(...(await table(/each direction/)).front_cm), front_cm.min ?? 0);

  const scenario = await app.download(/Save the scenario/);
  expect(scenario.name).toBe("ionfront-cloud-shadow-changed.json");
  expectWithin(1e-4, runJson(scenario.path, "--at", "2Myr").snapshots[0].front_cm.mean, front_cm.mean ?? 0);

  const pixel = (path: string, across: number, down: number) => {
    const { data, width, height } = PNG.sync.read(readFileSync(path));
    const start = 4 * (Math.floor(down * height) * width + Math.floor(across * width));
    return [...data.subarray(start, start + 3)];
  };
  const shadowAndLight = (path: string) => [
    isGlowing(pixel(path, 0.505, 0.27)),
    isGlowing(pixel(path, 0.56, 0.65)),
  ];
  expect(shadowAndLight((await app.download(/Picture.*PNG/)).path)).toEqual([false, true]);
  for (const plot of [/Plot against time/, /Plot along the probe/]) {
    const { data } = PNG.sync.read(readFileSync((await app.download(plot)).path));
    const ofTheCurve = data.filter((red, at) => at % 4 === 0 && red > 240 && data[at + 2] < 110);
    expect(ofTheCurve.length).toBeGreaterThan(500);
  }

  await app.paint();
  const video = await app.download(/WebM/);
  expect(video.name).toBe("ionfront-cloud-shadow-changed.webm");
  const decoded = await page.context().newPage();
  const lastFrame = `${scratchFolder()}/last.png`;
  await decoded.setContent(
    `<body style="margin:0"><video muted style="width:100vw;height:100vh;object-fit:fill" src="data:video/webm;base64,${readFileSync(video.path, "base64")}">`,
  );
  await decoded
    .locator("video")
    .evaluate((video: HTMLVideoElement) =>
      video.play().then(() => new Promise((ended) => video.addEventListener("ended", ended))),
    );
  await decoded.screenshot({ path: lastFrame });
  expect(shadowAndLight(lastFrame)).toEqual([false, true]);
  expect(output("file", ["--brief", video.path])).toMatch(/WebM/);
  expect(await app.status()).toMatchObject({ time_s: 2 * megayear, playing: false });

  await page.evaluate(() => window.ionfront.load("quasar"));
  await page.locator("#file").setInputFiles(scenario.path);
  await expect.poll(async () => (await app.scenario()).grid.radial).toBe(100);
});

test("a cloud off the equator shows in a meridian, and the surface turns", async ({ app }) => {
  const cloud = [{ type: "cloud", distance: "2 kpc", latitude: "45 deg", size: "0.7 kpc", contrast: 200 }];
  await app.open(
    `?preset=paper-z5&time=2.7Myr&view.labels=false&grid.radial=48&grid.polar=25&medium.features=${encodeURIComponent(JSON.stringify(cloud))}`,
  );
  const lit = async () => {
    await app.still();
    const colourAt = await app.colours();
    return [isGlowing(colourAt(await app.onGrid(0.62, 45))), isGlowing(colourAt(await app.onGrid(0.62, 305)))];
  };
  expect(await lit()).toEqual([true, true]);
  await app.set("view.slice", "meridional");
  expect(await lit()).toEqual([false, true]);
  await app.press("3d");
  await app.still();
  const clip = await app.box("view");
  const before = await app.screenshot(clip);
  await app.drag(middleOf(clip), await app.onGrid(0.6, 0));
  await app.still();
  expect(before.equals(await app.screenshot(clip))).toBe(false);
});

test("each view and plot draws something of its own, and a pinned run stays", async ({ app, page }) => {
  await app.open("?preset=cloud-shadow&time=2Myr&grid.radial=64&view.labels=false&view.probe=90deg");
  await app.press("tab=measure");
  const seen = new Set<string>();
  const choose = async (menu: string, word: string, part: string) => {
    await app.press(menu);
    await app.press(`${menu}=${word}`);
    await page.mouse.move(0, 0);
    await page.waitForFunction(() => window.ionfront.status().settled);
    seen.add((await app.screenshot(await app.box(part))).toString("base64"));
  };
  for (const word of ["neutral", "density", "flux", "glow", "ionised"])
    await choose("stage:view.field", word, "view");
  for (const word of ["map", "ledger", "front"]) await choose("view.history_plot", word, "plot:history");
  await choose("view.profile_plot", "flux", "plot:profile");
  await app.press(await app.onGrid(0.5, 200));
  await choose("view.profile_plot", "flux", "plot:profile");
  expect(seen.size).toBe(10);

  await app.press("pin");
  await page.evaluate(() => {
    window.ionfront.set("grid.radius", "6 kpc");
    window.ionfront.set("medium.redshift", 15);
  });
  await app.still();
  const [colourAt, grid] = [await app.colours(), await app.box("grid")];
  const pinnedFront =
    ((runJson("paper-z5", "--at", "2Myr").snapshots[0].front_cm.mean ?? 0) / (6000 * parsec)) *
    (grid.width / 2);
  const around = Array.from({ length: 100 }, (_, i) =>
    colourAt({
      x: middleOf(grid).x + pinnedFront * Math.cos(i / 40),
      y: middleOf(grid).y + pinnedFront * Math.sin(i / 40),
    }),
  );
  expect(around.filter(([red, green]) => green > 180 && red < 130).length).toBeGreaterThan(30);

  await choose("view.history_plot", "map", "plot:history");
  expect(await app.countPixels("plot:history", ([red, green]) => green > 180 && red < 130)).toBeGreaterThan(
    150,
  );
});
