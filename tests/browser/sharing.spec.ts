import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { serve } from "../../web/tools/server.js";
import { middleOf, test } from "../support/app.js";
import { scratchFolder } from "../support/programs.js";

test.use({ paints: false });

test("a link and a reload each bring back the scenario, drawing, view and time", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("?preset=cloud-shadow&time=1.5Myr&grid.radial=80&view.tool=cloud&view.field=glow");
  await app.drag(await app.onGrid(0.4, 200), await app.onGrid(0.4, 240));
  await app.press("zoom_in");
  const state = async () => {
    await page.mouse.move(0, 0);
    await app.still();
    return {
      scenario: await app.scenario(),
      snapshot: await app.snapshot(),
      grid: await app.box("grid"),
      link: await page.evaluate(() => window.ionfront.link()),
    };
  };
  const before = await state();
  expect(before.link.length).toBeLessThan(500);
  await page.reload();
  await app.ready();
  expect(await state()).toEqual(before);

  await app.button("Share").click();
  await app.button("Copy link").click();
  await expect(page.locator("#share output")).toHaveText("Copied.");
  await app.open(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await state()).toEqual(before);

  await app.open(before.link.slice(0, -9));
  await expect(page.getByRole("alertdialog")).toContainText("damaged");
  await app.expectAccessible();
  await app.button("Open the default scenario").click();
  expect(await app.status()).toMatchObject({ playing: true });
});

test("a map too big for a link is offered as a file, and survives a reload", async ({ app, page }) => {
  await app.open("?preset=paper-z5&time=1Myr&grid.radial=32");
  const values = Array.from({ length: 90 }, (_, row) =>
    Array.from({ length: 90 }, (_, column) => 2 + Math.sin(row * 90 + column)),
  );
  await page.evaluate((values) => window.ionfront.set("medium.features", [{ type: "map", values }]), values);
  await page.reload();
  await app.button("Share").click();
  await expect(page.locator("#share")).toContainText("too big for a link");
  const [file] = await Promise.all([page.waitForEvent("download"), app.button(/Save the scenario/).click()]);
  expect(JSON.parse(readFileSync(await file.path(), "utf8")).medium.features[0].values).toEqual(values);
});

test.describe("a long drawing", () => {
  const scribble = (count: number) => ({
    type: "stroke",
    size: "20 pc",
    unit: "1 pc",
    points: Array.from({ length: count }, (_, i) =>
      [Math.sin(i * i), Math.cos(i)].map((x) => Math.round(900 * x)),
    ),
  });
  const warnings = {
    "too dense to scan from a seat": 150,
    "too long for a QR code": 500,
    "too big for a link": 2000,
  };
  for (const [warning, points] of Object.entries(warnings)) {
    test(`that is ${warning} can be left out, and the code then scans`, async ({ app, page }) => {
      const scanFromSeat = async () => {
        await page.locator("#qr").evaluate((code) => code.style.setProperty("width", "220px"));
        const { data, width, height } = PNG.sync.read(await page.locator("#qr").screenshot());
        return jsQR(new Uint8ClampedArray(data), width, height)?.data;
      };
      const choice = page.getByRole("checkbox", { name: "Leave out the drawing" });
      await app.open("?preset=cloud-shadow&time=1Myr&grid.radial=32&medium.redshift=9");
      const plain = await app.scenario();
      await app.button("Share").click();
      await expect(page.locator("#share-length")).toBeHidden();
      await page.keyboard.press("Escape");

      await page.evaluate(
        (features) => window.ionfront.set("medium.features", features),
        [...plain.medium.features, scribble(points)],
      );
      await page.locator("#canvas").press("p"); // a pinned run has the drawing too
      const drawn = await app.scenario();
      await app.button("Share").click();
      await expect(page.locator("#share").getByText(warning)).toBeVisible();
      if (await page.locator("#qr").isVisible()) expect(await scanFromSeat()).toBeUndefined();
      await app.expectAccessible();

      await choice.check();
      await expect(page.locator("#share").getByText(warning)).toBeHidden();
      const link = await page.locator("#share-link").inputValue();
      expect(await scanFromSeat()).toBe(link);
      await page.getByRole("radio", { name: "For a class" }).check();
      await expect(page.locator("#share-note")).toContainText("Your drawing is left out");
      expect(await scanFromSeat()).toBe(await page.locator("#share-link").inputValue());
      expect(await app.scenario()).toEqual(drawn);
      await app.open(link);
      expect(await app.scenario()).toEqual(plain);
    });
  }
});

test.describe("embedded", () => {
  test.use({ viewport: { width: 800, height: 640 }, hasTouch: true });

  const parts = { Full: [true, true], Simple: [true, false], None: [false, false] };
  for (const [controls, expected] of Object.entries(parts)) {
    test(`with controls "${controls}", the host page still scrolls`, async ({ app, page }) => {
      await app.open("?preset=paper-z5&time=1Myr");
      await app.menu("Embed");
      await page.getByRole("radio", { name: controls }).check();
      await page.getByRole("checkbox", { name: "Play from the start" }).uncheck();
      const folder = scratchFolder();
      const snippet = await page.locator("#embed-code").inputValue();
      writeFileSync(
        `${folder}/index.html`,
        `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:4000px">${snippet}`,
      );
      const host = await serve(folder, 0);
      await page.goto(host.address);
      const frame = page.frames()[1];
      await frame.waitForFunction(() => window.ionfront);
      const layout = await frame.evaluate(() => window.ionfront.ready.then(window.ionfront.layout));
      expect(["slider:medium.redshift" in layout, "tab=measure" in layout]).toEqual(expected);

      const { x, y } = middleOf(layout.grid);
      await app.press({ x, y: y + 40 });
      await page.mouse.move(x, y);
      await page.mouse.wheel(0, 50);
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
      await app.drag({ x, y: y + 60 }, { x, y: y - 90 });
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
      host.server.close();
    });
  }
});
