import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { isGlowing, middleOf, test } from "../support/app.js";
import { expectWithin, readCsv, runJson } from "../support/programs.js";

test.use({ paints: false });

const bare = "&view.labels=false&view.contours=false&view.field=lit_gas&view.magnifier=false&view.probe=270deg";

test("a tap adds a star, whose bubble follows the finger and joins the first", async ({ app, page }) => {
  await page.setViewportSize({ width: 1000, height: 640 });
  await app.open(`?preset=paper-z5&time=0.2Myr&grid.radial=48&view.radius=8kpc${bare}`);
  await app.still();
  const { x, y, width } = await app.box("view");
  const at = (kpc: number) => ({ x: x + (width / 2) * (1 + kpc / 8), y: y + width / 2 });
  const lit = async (...places: number[]) => {
    await app.still();
    const colourAt = await app.colours();
    return places.map((kpc) => isGlowing(colourAt(at(kpc))));
  };
  expect(await lit(1.3, 2.7, 6.8)).toEqual([true, false, false]);
  await app.press("view.tool=star");
  await app.press(at(5.5));
  expect(await lit(1.3, 2.7, 6.8)).toEqual([true, false, true]);
  await app.drag(middleOf(await app.box("star:1")), at(1.5), async () =>
    expect(await lit(2.7, 6.8)).toEqual([true, false]),
  );

  const scenario = await app.download(/Save the scenario/);
  const [fromFile] = runJson(scenario.path, "--at", "0.2Myr").snapshots;
  expectWithin(1e-3, (await app.snapshot()).front_cm.mean, fromFile.front_cm.mean);
  const cells = readCsv(readFileSync((await app.download(/Every cell/)).path, "utf8"));
  expect(cells.ionised_fraction).toHaveLength(96 * 96);

  await app.press("remove_star");
  await app.set("view.radius", "8 kpc");
  expect(await lit(1.3, 2.7)).toEqual([true, false]);
  await page.keyboard.press("Control+z");
  expect(await lit(2.7)).toEqual([true]);
});

test("the stage says when the speed of light would matter, and only then", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await app.open("?preset=two-stars&grid.radial=48&physics.light_speed=finite&time=0.02Myr");
  await app.box("light_speed");
  await page.evaluate(() => window.ionfront.seek("2 Myr"));
  await app.still();
  expect(await app.layout()).not.toHaveProperty("light_speed");
});
