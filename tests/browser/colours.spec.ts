// The picture against its own key: a pixel's colour is looked up in the colour bar that is on the screen.
import { expect } from "@playwright/test";
import { type App, middleOf, test } from "../support/app.js";

const bare = "&view.labels=false&view.contours=false&view.rings=false&view.stromgren=false&view.probe=90deg";

/** How far along the named bar the colour at each place is. It fails if the bar has no such colour. */
async function readBack(app: App, places: [share: number, degrees: number][], barName = "colour_bar") {
  await app.still();
  const [colourAt, bar] = [await app.colours(), await app.box(barName)];
  const colours = Array.from({ length: Math.floor(bar.width) }, (_, x) =>
    colourAt({ x: bar.x + x + 0.5, y: middleOf(bar).y }),
  );
  const shares: number[] = [];
  for (const [share, degrees] of places) {
    const seen = colourAt(await app.onGrid(share, degrees));
    const gaps = colours.map((colour) => Math.hypot(...colour.map((part, index) => part - seen[index])));
    const least = Math.min(...gaps);
    expect(least, `the bar has the colour ${seen} of ${share} R`).toBeLessThan(6);
    shares.push((gaps.indexOf(least) + gaps.lastIndexOf(least) + 1) / 2 / bar.width);
  }
  return shares;
}

/** The numbers at the bar's two ends, from the words that a screen reader gets. */
async function barEnds(app: App, title: RegExp): Promise<number[]> {
  const description = app.page.locator("#description");
  await expect(description).toContainText(title);
  const [, ...ends] =
    /colour bar runs from (\S+) to (\S+?)\.? /.exec((await description.textContent()) ?? "") ?? [];
  const inAscii = (number: string) =>
    number
      .replaceAll(",", "")
      .replace(/^10(?=[⁻⁰¹²³⁴-⁹])/, "1×10")
      .replace("×10", "e")
      .normalize("NFKC")
      .replaceAll("−", "-");
  return ends.map((end) => Number(inAscii(end)));
}

test("gas that is 99.96% ionised has the bar's colour for that, at every radius", async ({ app }) => {
  await app.open(`?preset=paper-z5&time=2.05Myr${bare}`);
  const inside = await readBack(
    app,
    [0.15, 0.4, 0.7].map((share) => [share, 200]),
  );
  for (const share of inside) expect(share).toBeGreaterThan(0.98);
  const outside = await readBack(
    app,
    [0.95, 1.15].map((share) => [share, 180]),
  );
  for (const share of outside) expect(share).toBeLessThan(0.02);
});

const heated =
  "?preset=iliev-5&medium.helium=0.08&medium.redshift=9&grid.radial=96&time.end=200Myr&time=200Myr";
const fields: [word: string, column: string, title: RegExp, logarithmic: boolean, unit?: number][] = [
  ["ionised", "ionised_fraction", /Ionised fraction/, false],
  ["neutral", "neutral_fraction", /Neutral fraction/, true],
  ["density", "density_cm3", /density/i, true],
  ["flux", "photon_flux_cm2_s", /Photon flux/, true],
  ["glow", "recombinations_cm3_s", /glow/i, true],
  ["temperature", "temperature_k", /Temperature/, true],
  ["he_ii", "he_ii_fraction", /He II/, false],
  ["he_iii", "he_iii_fraction", /He III/, false],
  ["21cm", "brightness_21cm_k", /21/, false, 1e-3],
  ["velocity", "velocity_cm_s", /speed/i, false, 1e5],
];

test("every field's colours read back through its bar as the engine's values", async ({ app, page }) => {
  await app.open(heated + bare);
  await app.press("stage:view.field");
  const offered = Object.keys(await app.layout()).flatMap(
    (name) => /^stage:view.field=(.*)/.exec(name)?.[1] ?? [],
  );
  expect(offered.sort()).toEqual([...fields.map(([word]) => word), "lit_gas"].sort());
  await page.keyboard.press("Escape");
  await page.mouse.move(0, 0);

  const { ray } = await app.snapshot("200 deg");
  const cells = [12, 20, 28, 36, 44, 52, 64, 80];
  for (const [word, column, title, logarithmic, unit = 1] of fields) {
    await app.set("view.field", word);
    const shares = await readBack(
      app,
      cells.map((cell) => [(cell + 0.5) / 96, 200]),
    );
    const scaled = (value: number) => (logarithmic ? Math.log(value) : value);
    const [low, high] = (await barEnds(app, title)).map(scaled);
    const shareIn = (cell: number) =>
      Math.min(Math.max((scaled(Reflect.get(ray, column)[cell] / unit) - low) / (high - low), 0), 1);
    cells.forEach((cell, index) => {
      // A pixel is a third of a cell wide.
      const slope = Math.max(...[-1, 1].map((side) => Math.abs(shareIn(cell + side) - shareIn(cell))));
      expect(Math.abs(shares[index] - shareIn(cell)), `${word} in cell ${cell}`).toBeLessThan(0.02 + slope / 3);
    });
  }
});

test("in lit gas the hue is the state and the brightness is the density, beyond the grid too", async ({
  app,
}) => {
  const cloud = (distance: string, azimuth: string, contrast: number) => ({
    type: "cloud",
    distance,
    azimuth,
    size: "0.5 kpc",
    contrast,
    edge: "sharp",
  });
  const clouds = [cloud("1.5 kpc", "200 deg", 2), cloud("3.5 kpc", "320 deg", 2), cloud("7 kpc", "160 deg", 2)];
  await app.open(
    `?preset=paper-z5&time=2.7Myr&grid.radial=128&grid.radius=6kpc&view.field=lit_gas${bare}&medium.features=${encodeURIComponent(JSON.stringify(clouds))}`,
  );
  // The bars are logarithmic, from a fifth of the mean density to five times it.
  const doubled = 0.5 + Math.log(2) / Math.log(25);
  const lit = await readBack(app, [
    [0.15, 20],
    [0.7, 20],
    [1.5 / 6, 200],
    [3.5 / 6, 320],
  ]);
  const dark = await readBack(
    app,
    [
      [0.92, 20],
      [1.15, 20],
      [7 / 6, 160],
    ],
    "colour_bar:neutral",
  );
  const expected = [0.5, 0.5, doubled, doubled, 0.5, 0.5, doubled];
  for (const [index, share] of [...lit, ...dark].entries())
    expect(Math.abs(share - expected[index])).toBeLessThan(0.02);
});

test("where light has left the grid, what lies beyond is hatched and named", async ({ app }) => {
  await app.open(`?preset=paper-z5&time=2.7Myr&grid.radius=3kpc${bare}`);
  await app.still();
  await app.box("label:unsolved");
  const colour = (await app.colours())(await app.onGrid(1.15, 10));
  expect(new Set(colour).size, "a grey, which no map has").toBe(1);
});
