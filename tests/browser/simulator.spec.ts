import { expect } from "@playwright/test";
import { middleOf, test } from "../support/app.js";
import {
  asFlags,
  expectWithin,
  fewerCells,
  megayear,
  parsec,
  presetNames,
  runJson,
} from "../support/programs.js";

test.use({ paints: false });

test("the page opens on a running simulation", async ({ app }) => {
  await app.open();
  await expect.poll(async () => (await app.status()).time_s).toBeGreaterThan(0.1 * megayear);
  expect(await app.status()).toMatchObject({ playing: true, variant: "simd" });
});

const sliders = [
  { key: "medium.redshift", position: 0.5, value: /^1[45](\.\d)?$/ },
  { key: "source.luminosity", position: 0.4, value: /^2\.\de50 eV\/s$/ },
  { key: "grid.radial", position: 0.3, value: /^4\d$/ },
];
for (const { key, position, value } of sliders) {
  test(`dragging ${key} re-solves the picture under the pointer`, async ({ app }) => {
    await app.open("?preset=paper-z5&time=2.7Myr&view.history_plot=front");
    if (key === "medium.redshift") await app.paint(); // so that one of them is seen without being asked to redraw
    await app.still();
    const scaleOf = async () => (await app.drawnFront()) / ((await app.snapshot()).front_cm.mean ?? 0);
    const scale = await scaleOf();
    await app.slide(`slider:${key}`, position, async () => {
      await app.still();
      await app.expectContourOnFront();
      expectWithin(0.015, await scaleOf(), scale);
    });
    await app.still();
    await app.expectContourOnFront();

    const [section, name] = key.split(".") as ["medium" | "source" | "grid", string];
    const found = String((await app.scenario())[section][name]);
    expect(found).toMatch(value);
    const [expected] = runJson("paper-z5", "--set", `${key}=${found}`).snapshots;
    const { time_s, front_cm } = await app.snapshot();
    expect(time_s).toBe(expected.time_s);
    expectWithin(1e-4, front_cm.mean, expected.front_cm.mean ?? 0);
  });
}

test("a value can be typed, and a bad one changes nothing", async ({ app, page }) => {
  await app.open("?preset=paper-z5&time=2.7Myr");
  await app.press("value:medium.redshift");
  await page.keyboard.type("ten\n");
  await expect(page.getByRole("alert")).toContainText(/"Redshift".*"ten".*0 to 1100/);
  await app.box("notice");
  expectWithin(0.003, (await app.snapshot()).front_cm.mean, 4816.5 * parsec);
  await page.locator("#value-box").fill("10");
  await page.keyboard.press("Enter");
  expectWithin(0.003, (await app.snapshot()).front_cm.mean, 2576.1 * parsec);
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("a key with no effect, or a doubtful value, is pointed out until the next change", async ({
  app,
  page,
}) => {
  await app.open("?preset=paper-z5&time=2.7Myr&source.mass=100Msun");
  await expect(page.getByRole("alert")).toContainText("source.mass has no effect unless source.star");
  await app.box("notice");
  await page.evaluate(() => window.ionfront.set("medium.temperature", "10k"));
  await expect(page.getByRole("alert")).toHaveText(/^medium\.temperature: "10k" is read as 10 K/);
  await page.evaluate(() => window.ionfront.set("medium.temperature", "10 000 K"));
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("the timeline plays, pauses, steps, restarts and scrubs both ways", async ({ app }) => {
  await app.open("?preset=iliev-1&time=100Myr");
  const myr = async () => (await app.status()).time_s / megayear;
  await app.press("step");
  expect(await myr()).toBeCloseTo(105);
  await app.press("step_back");
  expect(await myr()).toBeCloseTo(100);
  await app.slide("timeline", 0.8);
  expect(await myr()).toBeCloseTo(400, -1);
  await app.slide("timeline", 0.1);
  expect(await myr()).toBeCloseTo(50, -1);
  await app.still();
  await app.expectContourOnFront();
  await app.press("view.speed");
  await app.press("view.speed=0.1");
  await app.press("restart");
  expect(await app.status()).toMatchObject({ playing: true });
  await app.press("play");
  expect(await app.status()).toMatchObject({ playing: false });
  expect(await myr()).toBeLessThan(45);
});

test("the slice zooms and pans, and follows the window", async ({ app, page }) => {
  await app.open("?preset=paper-z5&time=1Myr");
  await app.still();
  const whole = await app.box("grid");
  const centre = middleOf(whole);
  await page.mouse.move(centre.x, centre.y);
  await page.mouse.wheel(0, -100);
  await app.still();
  expectWithin(0.01, (await app.box("grid")).width, 1.2 * whole.width);
  await app.drag({ x: centre.x, y: centre.y - 100 }, { x: centre.x - 60, y: centre.y - 100 });
  await app.still();
  expect(middleOf(await app.box("grid")).x).toBeCloseTo(centre.x - 60, -1);
  await app.press("fit");
  await page.setViewportSize({ width: 700, height: 900 });
  await page.mouse.move(0, 0);
  await app.still();
  expect(middleOf(await app.box("grid")).x).toBeCloseTo(350, 0);
  await app.expectContourOnFront();
});

test("window.ionfront loads, sets, seeks and refuses", async ({ app, page }) => {
  await app.open("?preset=paper-z15&medium.redshift=10");
  const found = await page.evaluate(async () => {
    const { ionfront } = window;
    const frontAt = async (time: string) => ionfront.seek(time).then(() => ionfront.snapshot().front_cm.mean);
    const linked = await frontAt("2.7 Myr");
    ionfront.load({
      source: { photon_rate: "5e48 /s" },
      medium: { density: "1e-3 cm^-3" },
      time: { end: "100 Myr" },
    });
    ionfront.set("physics.recombination_coefficient", "2.59e-13 cm^3/s");
    const loaded = await frontAt("100 Myr");
    const calls = [
      () => ionfront.set("medium.redshift", Number.NaN),
      () => ionfront.load("nothing"),
      () => ionfront.seek("soon"),
    ];
    const errors = await Promise.all(calls.map((call) => Promise.resolve().then(call).catch(String)));
    const afterwards = ionfront.snapshot().front_cm.mean;
    ionfront.play();
    const played = ionfront.status().playing;
    ionfront.pause();
    return { linked, loaded, errors, afterwards, states: [played, ionfront.status().playing] };
  });
  expectWithin(0.003, found.linked, 2576.1 * parsec);
  expectWithin(0.003, found.loaded, 4487.2 * parsec);
  expect(found.errors).toEqual(
    [/^InputError: medium.redshift: "NaN"/, /no preset "nothing"/, /time: "soon"/].map(expect.stringMatching),
  );
  expect(found.afterwards).toBe(found.loaded);
  expect(found.states).toEqual([true, false]);
});

test.describe("on a small screen", () => {
  test.use({ viewport: { width: 400, height: 400 } });

  test("every preset's front is the same in WebAssembly as natively", async ({ app, page }) => {
    await app.open();
    // The universe has no front, and is compared in universe.spec.ts.
    for (const name of presetNames().filter((name) => name !== "reionisation")) {
      const changes = { ...fewerCells(name), "view.slice": "equatorial" };
      const end = await page.evaluate(
        ([name, changes]) => {
          window.ionfront.load(name);
          for (const [key, value] of Object.entries(changes)) window.ionfront.set(key, value);
          return String(window.ionfront.scenario().time.end);
        },
        [name, changes] as const,
      );
      // Later on the pillar's shell is unstable, and magnifies differences in rounding.
      const [native] = runJson(
        name,
        ...asFlags(fewerCells(name)),
        "--at",
        name === "pillar" ? "3kyr" : end,
      ).snapshots;
      await page.evaluate((time) => window.ionfront.seek(`${time} s`), native.time_s);
      // Moving gas gathers rounding over a thousand steps.
      const tolerance = native.ray.velocity_cm_s ? 2e-3 : 1e-4;
      const { front_cm } = await app.snapshot();
      for (const part of ["min", "mean", "max"] as const) {
        const expected = native.front_cm[part];
        if (expected === null) expect(front_cm[part], name).toBeNull();
        else
          expect
            .soft(Math.abs((front_cm[part] ?? 0) / expected - 1), `${name} ${part}`)
            .toBeLessThan(tolerance);
      }
    }
  });
});
