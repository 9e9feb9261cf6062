import { expect } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { middleOf, test } from "../support/app.js";

test.use({ paints: false });

const screens = [
  { width: 390, height: 844 },
  { width: 1024, height: 768 },
  { width: 1600, height: 900 },
];

for (const viewport of screens) {
  for (const deviceScaleFactor of [1, 2]) {
    const hasTouch = viewport.width < 1600;
    test.describe(`${viewport.width}×${viewport.height} at ratio ${deviceScaleFactor}`, () => {
      // Less motion also spares the frames of each glide, which are slow without a GPU.
      test.use({
        viewport,
        deviceScaleFactor,
        hasTouch,
        isMobile: hasTouch,
        contextOptions: { reducedMotion: "reduce" },
      });

      test("is sharp, answers a slider, shares, teaches and is accessible", async ({ app, page }) => {
        await app.open("?preset=paper-z5&time=2Myr&view.history_plot=front&view.labels=false");
        const sharpness = await page
          .locator("#canvas")
          .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth);
        expect(sharpness).toBe(deviceScaleFactor);
        const layout = await app.layout();
        for (const key of ["medium.redshift", "source.luminosity", "grid.radial"])
          expect(layout).toHaveProperty([`slider:${key}:handle`]);
        const small = Object.entries(layout).filter(
          ([name, box]) => !/handle|colour_bar/.test(name) && Math.min(box.width, box.height) < 44,
        );
        if (hasTouch) expect(small).toEqual([]);

        await app.slide("slider:medium.redshift", 0.4);
        expect((await app.scenario()).medium.redshift).toBeCloseTo(12, 0);
        await app.still();
        await app.expectContourOnFront();
        await app.expectAccessible();

        await app.button("Share").click();
        const { data, width, height } = PNG.sync.read(await page.locator("#qr").screenshot());
        expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(
          await page.evaluate(() => window.ionfront.link()),
        );
        await app.expectAccessible();
        await page.keyboard.press("Escape");
        // A lesson's card is HTML, which is laid out alike at any ratio, and large frames are slow without a GPU.
        if (deviceScaleFactor > 1 && viewport.width > 1000) return;

        await app.button("Lessons").click();
        await app.button(/Redshift: a younger/).click();
        await app.button("Smaller").click();
        await app.slide("slider:medium.redshift", 0.5);
        await expect(page.locator("#card")).toContainText(
          /You were right.*from 4\.81\u00a0kpc to 1\.\d+\u00a0kpc/s,
        );
        await app.expectAccessible();
        const tooSmall = await page
          .locator("#bar button:visible, #card button")
          .evaluateAll(
            (all) =>
              all.filter(
                ({ offsetWidth, offsetHeight }: HTMLElement) => Math.min(offsetWidth, offsetHeight) < 44,
              ).length,
          );
        expect(tooSmall).toBe(0);
      });
    });
  }
}

test.describe("with fingers on a phone", () => {
  test.use({ viewport: screens[0], hasTouch: true, isMobile: true });

  test("a tapped value brings up a keyboard for numbers", async ({ app, page }) => {
    await app.open("?preset=paper-z5&time=1Myr");
    await app.press("value:medium.redshift");
    await expect(page.locator(":focus")).toHaveAttribute("inputmode", "decimal");
    await page.keyboard.type("7,5\n");
    expect((await app.scenario()).medium.redshift).toBe(7.5);
  });

  test("the sheet scrolls without moving a slider, one finger draws, and two zoom", async ({ app }) => {
    await app.open("?preset=paper-z5&time=1Myr&grid.radial=64");
    const before = await app.scenario();
    const start = middleOf(await app.box("slider:grid.radial"));
    await app.drag(start, { x: start.x, y: start.y - 260 });
    await app.press("panel:view.tool=void");
    expect(await app.scenario()).toEqual(before);

    const whole = await app.box("grid");
    const { x, y } = middleOf(whole);
    await app.touch("touchStart", { x: x - 30, y });
    await app.touch("touchStart", { x: x - 30, y }, { x: x + 30, y });
    for (const reach of [45, 60]) await app.touch("touchMove", { x: x - reach, y }, { x: x + reach, y });
    await app.touch("touchEnd");
    await app.still();
    expect((await app.box("grid")).width / whole.width).toBeCloseTo(2, 1);
    expect(await app.scenario()).toEqual(before);

    await app.drag({ x: x + 50, y: y - 50 }, { x: x + 90, y });
    expect((await app.scenario()).medium.features).toMatchObject([{ type: "stroke", contrast: 0.01 }]);
  });
});

test("a link selects projector mode, and the menu gives full screen", async ({ app, page }) => {
  await app.open("?preset=paper-z5&time=1Myr");
  const usual = await app.box("play");
  await app.open("?preset=paper-z5&time=1Myr&view.theme=projector");
  expect(Math.min(...(await app.colours())({ x: 4, y: 400 }))).toBeGreaterThan(220);
  expect((await app.box("play")).height).toBeGreaterThan(1.1 * usual.height);
  await app.expectAccessible();
  await app.menu("Full screen");
  await page.waitForFunction(() => document.fullscreenElement !== null);
});

test("no work is done while paused or hidden", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["requestAnimationFrame", "setTimeout"] as const) {
      const original = window[name] as (...values: unknown[]) => number;
      Object.assign(window, {
        [name]: (...values: unknown[]) => {
          Object.assign(window, { requests: Reflect.get(window, "requests") + 1 || 1 });
          return original(...values);
        },
      });
    }
  });
  const isIdle = async () => {
    const before = await page.evaluate("requests");
    await page.waitForTimeout(1000);
    return before === (await page.evaluate("requests"));
  };
  const setHidden = (hidden: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  await app.open("?preset=paper-z5&time=1Myr&view.speed=0.01");
  await expect.poll(isIdle).toBe(true);
  await page.evaluate(() => window.ionfront.play());
  await setHidden(true);
  await expect.poll(isIdle).toBe(true);
  const { time_s, playing } = await app.status();
  expect(playing).toBe(true);
  await setHidden(false);
  await expect.poll(async () => (await app.status()).time_s).toBeGreaterThan(time_s);
});
