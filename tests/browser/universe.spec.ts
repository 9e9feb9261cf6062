// The universe in the page: its slice, its cube, its light cone and its observations.
import { expect } from "@playwright/test";
import type { UniverseResult, UniverseSnapshot } from "../../web/shared/types.js";
import { type App, middleOf, type Place, test } from "../support/app.js";
import { ionfront } from "../support/programs.js";

const cells = 24;
const settings = [`universe.cells=${cells}`, "universe.galaxies=30"];
const scene = `?preset=reionisation&${settings.join("&")}&time=450Myr&view.labels=false`;
const words = [...settings.flatMap((each) => ["--set", each]), "--at", "450Myr", "--slice", "--format", "json"];
const fromCommandLine = (): UniverseResult => JSON.parse(ionfront("run", "reionisation", ...words));
const snapshotOf = async (app: App) => (await app.snapshot()) as unknown as UniverseSnapshot;

/** A coarse grid of the colours in a part of the screen. */
async function sample(app: App, name: string): Promise<number[][]> {
  const [colourAt, box] = [await app.colours(), await app.box(name)];
  const shares = [0.3, 0.4, 0.5, 0.6, 0.7];
  return shares.flatMap((x) =>
    shares.map((y) => colourAt({ x: box.x + x * box.width, y: box.y + y * box.height })),
  );
}
const gap = (a: number[], b: number[]) => Math.hypot(...a.map((part, index) => part - b[index]));
const changed = (a: number[][], b: number[][]) =>
  a.filter((colour, index) => gap(colour, b[index]) > 12).length;

test("the slice has the command line's numbers, in the colours of its key, and can be moved", async ({
  app,
}) => {
  await app.open(`${scene}&view.field=21cm&view.cells=true`);
  await app.still();
  const [expected] = fromCommandLine().snapshots;
  const found = await snapshotOf(app);
  expect(found.redshift).toBeCloseTo(expected.redshift, 9);
  expect(found.mean_ionised_fraction.volume).toBeCloseTo(expected.mean_ionised_fraction.volume, 3);

  await expect(app.page.locator("#description")).toContainText("colour bar runs from 0 to 50");
  const [colourAt, bar, grid] = [await app.colours(), await app.box("colour_bar"), await app.box("grid")];
  const signal = (expected.slice?.brightness_21cm_k ?? []).flatMap((row, y) =>
    row.map((kelvin, x) => {
      const place: Place = {
        x: grid.x + ((x + 0.5) * grid.width) / cells,
        y: grid.y + grid.height - ((y + 0.5) * grid.height) / cells,
      };
      const along = Math.min(Math.max((kelvin / 0.05) * bar.width, 0.5), bar.width - 0.5);
      return gap(colourAt(place), colourAt({ x: bar.x + along, y: middleOf(bar).y }));
    }),
  );
  expect(signal).toHaveLength(cells ** 2);
  expect(
    signal.filter((each) => each > 8).length,
    "cells in another colour: those under a galaxy",
  ).toBeLessThan(12);

  const before = await sample(app, "grid");
  await app.slide("stage:view.depth", 0.1);
  await app.still();
  expect(changed(before, await sample(app, "grid"))).toBeGreaterThan(10);
});

test("the cube turns, the light cone seeks, and an observation names its authors", async ({ app, page }) => {
  await app.open(scene);
  await app.press("3d");
  await app.still();
  const before = await sample(app, "view");
  expect(before.filter(([red, , blue]) => red > blue).length, "places that glow").toBeGreaterThan(5);
  const from = middleOf(await app.box("view"));
  await app.drag(from, { x: from.x + 120, y: from.y + 30 });
  await app.still();
  expect(changed(before, await sample(app, "view"))).toBeGreaterThan(10);
  await app.press("3d");

  const cone = await app.box("light_cone");
  const colourAt = await app.colours();
  const [early, late] = [0.01, 0.99].map((share) =>
    colourAt({ x: cone.x + share * cone.width, y: middleOf(cone).y }),
  );
  expect(early[2]).toBeGreaterThan(early[0]);
  expect(late[0]).toBeGreaterThan(late[2]);
  await app.press({ x: cone.x + 0.25 * cone.width, y: middleOf(cone).y });
  expect((await snapshotOf(app)).redshift).toBeCloseTo(9.65, 1); // a quarter of the time from 15 to 5

  const { x, y } = middleOf(await app.box("observation:2"));
  await page.mouse.move(x, y);
  await app.box("tooltip");
});
