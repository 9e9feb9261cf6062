// The telescope: its light against the solver's, its colours, its controls and its saved pictures.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import type { Scenario } from "../../web/shared/types.js";
import { type App, middleOf, test } from "../support/app.js";

test.use({ paints: false, viewport: { width: 800, height: 540 }, contextOptions: { reducedMotion: "reduce" } });

const sphere: Scenario = {
  version: 1,
  source: { photon_rate: "4e49 /s", spectrum: { type: "blackbody", temperature: "4e4 K" } },
  medium: { redshift: 0, density: "100 cm^-3", temperature: "1e4 K" },
  grid: { radius: "7 pc", radial: 64 },
  time: { end: "20 kyr" },
  physics: { light_speed: "infinite" },
};
const withMedium = (scenario: Scenario, medium: object): Scenario => ({
  ...scenario,
  medium: { ...scenario.medium, ...medium },
});
const realSphere = withMedium(
  { ...sphere, physics: { ...sphere.physics, temperature: "evolving" } },
  { helium: 0.1, metals: 1 },
);
const lumpy = withMedium(
  { ...realSphere, grid: { radius: "7 pc", radial: 16, azimuthal: 16, polar: 8 } },
  {
    features: [
      { type: "cloud", distance: "3 pc", azimuth: "90 deg", latitude: "30 deg", size: "2 pc", contrast: 8 },
    ],
  },
);

async function look(app: App, scenario: Scenario, view: Record<string, string | number> = {}) {
  if (!app.page.url().startsWith("http")) await app.open("?preset=paper-z15&time=0");
  await app.page.evaluate(
    async ([scenario, view]) => {
      window.ionfront.load(scenario as Scenario);
      for (const [key, value] of Object.entries({
        slice: "telescope",
        labels: "false",
        caption: "false",
        ...view,
      }))
        window.ionfront.set(`view.${key}`, value);
      await window.ionfront.seek("20 kyr");
    },
    [scenario as object, view] as const,
  );
}

async function lightSeen(app: App): Promise<number[]> {
  await app.still();
  const light = await app.page.evaluate(() => window.ionfront.telescopeLight());
  if (!light) throw new Error("the exact picture has no light to read");
  return light;
}

/** The solver's [S II], Hα and [O III], in erg/s. */
async function hubbleLines(app: App): Promise<number[]> {
  const { nebula } = await app.snapshot();
  if (!nebula) throw new Error("the snapshot has no nebula");
  const power = (ion: string, least: number, most: number) =>
    nebula.lines
      .filter((line) => line.ion === ion && line.wavelength_angstrom > least && line.wavelength_angstrom < most)
      .reduce((sum, line) => sum + line.ratio * nebula.h_beta_erg_s, 0);
  return [power("S II", 6710, 6740), power("H I", 6560, 6566), power("O III", 5000, 5010)];
}

/** A lattice of the colours in the middle of the stage. */
async function sample(app: App): Promise<number[][]> {
  await app.still();
  const [colourAt, box] = [await app.colours(), await app.box("view")];
  const shares = [0.22, 0.3, 0.38, 0.44, 0.56, 0.62, 0.7, 0.78];
  return shares.flatMap((x) =>
    shares.map((y) => colourAt({ x: box.x + x * box.width, y: box.y + y * box.height })),
  );
}
const differing = (a: number[][], b: number[][]) =>
  a.filter((colour, index) => colour.some((part, channel) => Math.abs(part - b[index][channel]) > 3)).length;

test("with no dust, the picture holds all the solver's light", async ({ app }) => {
  const wide = { ...lumpy, grid: { radius: "40 pc", radial: 64, azimuthal: 8, polar: 4 } };
  const cases: [string, Scenario, ...[yaw: number, pitch: number][]][] = [
    ["one ray", realSphere, [0, 0]],
    ["one ray of few cells", { ...realSphere, grid: { radius: "7 pc", radial: 8 } }, [0, 0]],
    ["one ray, mostly dark", { ...realSphere, grid: { radius: "200 pc", radial: 1024 } }, [0, 0]],
    ["a cloud", lumpy, [0, 0], [130, 40], [250, -89]],
    ["a small part of the grid", wide, [320, 25]],
  ];
  for (const [name, scenario, ...directions] of cases) {
    await look(app, scenario, { palette: "hubble" });
    const expected = await hubbleLines(app);
    for (const [yaw, pitch] of directions) {
      await app.set("view.yaw", `${yaw} deg`);
      await app.set("view.pitch", `${pitch} deg`);
      const errors = (await lightSeen(app)).map((light, channel) => Math.abs(light / expected[channel] - 1));
      expect(Math.max(...errors), `${name}, from ${yaw}° and ${pitch}°`).toBeLessThan(0.02);
    }
  }
});

test("dust dims and reddens as a screen of its depth should", async ({ app }) => {
  // The nebula is small beside the grid, so all its light crosses about the grid's radius of dust.
  const scenario = withMedium({ ...realSphere, grid: { radius: "100 pc", radial: 512 } }, { dust: 0.05 });
  await look(app, scenario, { palette: "hubble" });
  const [given, seen] = [await hubbleLines(app), await lightSeen(app)];
  const column = 0.05 * 100 * 100 * 3.0857e18;
  // Weingartner and Draine's extinction at 6724, 6563 and 5007 Å, in cm² for each nucleus.
  for (const [channel, crossSection] of [3.67e-22, 3.8e-22, 5.5e-22].entries())
    expect(Math.log(given[channel] / seen[channel]) / (column * crossSection)).toBeCloseTo(1, 1);
});

test("plain hydrogen has its true colour, is only green in the Hubble palette, and fades", async ({ app }) => {
  await look(app, sphere, { palette: "eye" });
  const colourOfGas = async () => {
    await app.still();
    return (await app.colours())(await app.onGrid(0.45, 135));
  };
  const linear = (await colourOfGas()).map((level) => ((level / 255 + 0.055) / 1.055) ** 2.4);
  const encoded = linear.map((part) => 255 * (1.055 * (part / Math.max(...linear)) ** (1 / 2.4) - 0.055));
  // Case B and the continuum at 10,000 K, through the CIE 1931 table.
  for (const [channel, level] of [0xf5, 0x97, 0xff].entries())
    expect(Math.abs(encoded[channel] - level)).toBeLessThan(5);

  await app.set("view.palette", "hubble");
  const [red, green, blue] = await colourOfGas();
  expect(green).toBeGreaterThan(150);
  expect(Math.max(red, blue), "only the star's halo").toBeLessThan(16);

  await app.set("source.lifetime", "8 kyr"); // ten recombination times before the end
  expect((await colourOfGas())[1]).toBeLessThan(green / 3);
  expect(Math.max(...(await app.colours())(await app.onGrid(0, 0)))).toBeLessThan(green / 3);
});

test("a drag turns it without a new picture of the gas, and a click asks for the spectrum", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const gl = WebGL2RenderingContext.prototype;
    const send = gl.texSubImage3D;
    gl.texSubImage3D = function (this: unknown, ...values: unknown[]) {
      document.documentElement.dataset.sent = "true";
      Reflect.apply(send, this, values);
    };
  });
  await look(app, lumpy, { yaw: "0 deg", pitch: "0 deg" });
  const before = await sample(app);
  expect(await page.evaluate(() => document.documentElement.toggleAttribute("data-sent"))).toBe(false);
  const from = await app.onGrid(0.5, 150);
  await app.drag(from, { x: from.x + 190, y: from.y + 30 });
  expect(differing(before, await sample(app))).toBeGreaterThan(20);
  expect(await page.locator("html").getAttribute("data-sent")).toBeNull();

  const place = await app.onGrid(0.4, 200);
  await app.press(place);
  const ring = middleOf(await app.box("probe"));
  expect(Math.hypot(ring.x - place.x, ring.y - place.y)).toBeLessThan(2);
});

test("the cutaway ends at the slice through the same gas, and the layout holds still", async ({ app }) => {
  await look(app, realSphere);
  const [photograph, stage] = [await sample(app), await app.box("view")];
  await app.slide("stage:view.cutaway", 1);
  const cut = await sample(app);
  await app.box("colour_bar");
  expect(differing(photograph, cut)).toBeGreaterThan(50);
  await app.set("view.slice", "equatorial");
  expect(differing(cut, await sample(app))).toBe(0);
  expect(await app.box("view")).toEqual(stage);

  // From azimuth 0 the cloud is to the right and 30° up; from the far side it is to the left.
  await look(app, lumpy, { cutaway: 1, field: "density", contours: "false", rings: "false", pitch: "0 deg" });
  for (const [yaw, cloud, clear] of [
    [0, 30, 150],
    [180, 150, 30],
  ]) {
    await app.set("view.yaw", `${yaw} deg`);
    await app.still();
    const colourAt = await app.colours();
    const level = async (angle: number) => colourAt(await app.onGrid(3 / 7, angle)).reduce((a, b) => a + b);
    expect(await level(cloud)).toBeGreaterThan(100 + (await level(clear)));
  }
});

test("a lost context gets the same picture back", async ({ app, page }) => {
  await look(app, lumpy);
  const before = await lightSeen(app);
  await page.locator("#canvas").evaluate(async (canvas: HTMLCanvasElement) => {
    const extension = canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context");
    for (const [act, event] of [
      ["loseContext", "webglcontextlost"],
      ["restoreContext", "webglcontextrestored"],
    ] as const) {
      const heard = new Promise((resolve) => canvas.addEventListener(event, () => setTimeout(resolve)));
      extension?.[act]();
      await heard;
    }
  });
  expect(await lightSeen(app)).toEqual(before);
});

test("a GPU that cannot draw in floats gets a message and the slice", async ({ app, page }) => {
  await page.addInitScript(() => {
    WebGL2RenderingContext.prototype.getExtension = () => null;
  });
  await look(app, sphere, { slice: "equatorial" });
  await app.press("telescope");
  await expect(page.locator("#notice")).toContainText("cannot draw the telescope's picture");
  await app.box("colour_bar");
  await app.still();
  await app.expectContourOnFront();
});

test("a large picture is saved finished, with its key", async ({ app }) => {
  await look(app, sphere, { palette: "hubble" });
  const { width, height, data } = PNG.sync.read(readFileSync((await app.download(/Large picture/)).path));
  expect(width).toBe(4096);
  const pixel = (x: number, y: number) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  const isGreen = ([red, green, blue]: number[]) => green > 100 && green > 2 * Math.max(red, blue);
  const greenRows = [...Array(height).keys()].filter((y) => isGreen(pixel(Math.round(0.45 * width), y)));
  expect(greenRows.length).toBeGreaterThan(0.4 * height);
  expect(greenRows.at(-1), "no strip is missing").toBe(greenRows[0] + greenRows.length - 1);
  const foot = data.subarray(4 * width * Math.round(0.86 * height));
  expect(foot.includes(Buffer.from([0x3d, 0xe0, 0x4a, 0xff])), "hydrogen's dot in the key").toBe(true);
});
