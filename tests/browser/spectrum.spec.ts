// A nebula's spectrum and its BPT diagram, as a visitor meets them.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { middleOf, test } from "../support/app.js";

test.use({
  paints: false,
  viewport: { width: 1200, height: 900 },
  contextOptions: { reducedMotion: "reduce" },
});

test("the spectrum is named, pointed at and saved, and the nebula moves on the BPT diagram", async ({
  app,
  page,
}) => {
  await app.open("?preset=hii40-metals&view.slice=equatorial&grid.radial=64&view.labels=false");
  const before = await app.box("bpt_point");
  await app.slide("slider:source.spectrum.temperature", 0.05);
  await expect.poll(async () => (await app.box("bpt_point")).y).toBeGreaterThan(before.y + 20);
  await app.press("undo");

  await app.press("view.log_value");
  const { x, y } = middleOf(await app.box("line:[O III] 4363"));
  await page.mouse.move(x, y);
  await app.box("tooltip");

  const table = readFileSync((await app.download(/Spectrum at the probe \(CSV/)).path, "utf8");
  expect(table).toMatch(/^O III,4363\.2,\d/m);
  const { data } = PNG.sync.read(readFileSync((await app.download(/Spectrum at the probe \(PNG/)).path));
  const hasHue = (strong: number, weak: number) =>
    data.some((value, at) => at % 4 === strong && value > 200 && data[at - strong + weak] < 80);
  expect([hasHue(0, 1), hasHue(1, 0)], "red and green lines").toEqual([true, true]);

  await app.set("view.probe_radius", "0.99");
  await app.box("no_light");
});
