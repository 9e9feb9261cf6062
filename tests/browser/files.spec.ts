import { truncateSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { type App, test } from "../support/app.js";
import { runJson, scratchFolder } from "../support/programs.js";

test.use({ paints: false, viewport: { width: 400, height: 640 }, serviceWorkers: "block" });

const scene =
  "?preset=paper-z5&time=0&grid.radial=16&view.controls=none&view.caption=false&view.magnifier=false";
const sample = (name: string) => resolve("tests/fixtures/ordinary-files", name);
const dialogOf = ({ page }: App) => page.locator("#preview");
const field = ({ page }: App, key: string) => page.locator(`#preview-fields [id$="-${key}"]`);

async function preview(app: App, path: string) {
  await app.drop(path);
  await expect(app.page.locator("#preview[open]:not(.working) h2")).toContainText(basename(path));
}

async function apply(app: App) {
  await app.button("Apply").click();
  await expect(dialogOf(app)).toBeHidden();
}

test("a dropped spectrum is shown first, and is one step of undo", async ({ app, page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await app.open(scene);
  const before = await app.scenario();
  expect(requests.join()).not.toContain("readers");

  await preview(app, sample("kurucz.txt"));
  expect(requests.join()).toContain("readers.wasm");
  await expect(field(app, "axis")).toHaveValue("angstrom");
  await expect(page.locator("#preview-facts")).toContainText("18.6 eV");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.workers()).toEqual([]);
  expect(await app.scenario()).toEqual(before);

  await preview(app, sample("density-image.fits"));
  await preview(app, sample("bare-angstrom.txt"));
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(app.button("Apply")).toBeDisabled();
  await expect(field(app, "axis")).toHaveAttribute("aria-invalid", "true");
  await field(app, "axis").selectOption("angstrom");
  await field(app, "flux").selectOption("f_lambda");
  await expect(page.locator("#preview-facts")).toContainText("18.6 eV");
  await expect(field(app, "axis")).toBeFocused();
  await app.expectAccessible();
  await apply(app);
  expect(await app.scenario()).toMatchObject({
    source: { spectrum: { type: "table" } },
    medium: before.medium,
  });
  await page.keyboard.press("Control+z");
  expect(await app.scenario()).toEqual(before);
});

test("each format gives the numbers that the command line makes of it", async ({ app }) => {
  const fromCommandLine = (setting: string) =>
    runJson(sample("gas.json"), "--set", setting, "--at", "1yr").scenario;
  // The two programs' logarithms may differ in the last bit.
  const rounded = (data: unknown) =>
    JSON.stringify(data, (_, item) => (typeof item === "number" ? Number(item.toPrecision(6)) : item));
  await app.open(scene);
  for (const name of ["cloudy-continuum.con", "starburst99.spectrum1", "astropy.ecsv", "calspec.fits"]) {
    await preview(app, sample(name));
    await apply(app);
    const { source } = fromCommandLine(`source.spectrum.file=${sample(name)}`);
    expect(rounded((await app.scenario()).source.spectrum), name).toBe(rounded(source.spectrum));
  }
  for (const name of ["xy-list.csv", "phone-photo.jpg", "grey-16-bit.png", "density-image.fits", "map.npy"]) {
    await preview(app, sample(name));
    await field(app, "extent").fill("16 pc");
    await field(app, "extent").press("Enter");
    await expect(dialogOf(app)).toBeHidden();
    const { medium } = fromCommandLine(`medium.features.0.file=${sample(name)}`);
    expect(rounded((await app.scenario()).medium.features), name).toBe(rounded(medium.features));
  }
});

test("a scenario opens with the files that it names, and failures lose nothing", async ({ app, page }) => {
  await app.open(scene);
  const before = await app.scenario();
  const problem = page.locator("#preview-problem");
  await app.drop(sample("gas.json"), sample("kurucz.txt"));
  await expect(problem).toContainText('"clean-map.csv"');

  await page.route(/readers\.wasm/, (route) => route.fulfill({ status: 304 }), { times: 1 });
  await preview(app, sample("kurucz.txt"));
  await expect(problem).toContainText("could not be downloaded");

  const huge = `${scratchFolder()}/<img src=x> %s.csv`;
  writeFileSync(huge, "");
  truncateSync(huge, 3e9);
  await preview(app, huge);
  await expect(problem).toContainText(/"<img src=x> %s.csv".*limit/);
  await app.button("Cancel").click();
  expect(await app.scenario()).toEqual(before);

  await app.drop(sample("clean-map.csv"), sample("gas.json"));
  await expect
    .poll(async () => (await app.scenario()).medium.features)
    .toMatchObject([{ type: "map", extent: "16 pc" }]);
  await expect(dialogOf(app)).toBeHidden();
});

test("the offline file reads a FITS image", async ({ app }) => {
  await app.open(pathToFileURL("build/site/ionfront-offline.html").href + scene);
  await preview(app, sample("density-image.fits"));
  await expect(field(app, "quantity")).toHaveValue("density");
  await apply(app);
  expect(await app.scenario()).toMatchObject({
    medium: { features: [{ type: "map", quantity: "density", extent: "16 pc" }] },
    time: { end: "4 kyr" },
  });
});
