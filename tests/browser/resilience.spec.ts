import { copyFileSync, cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { serve } from "../../web/tools/server.js";
import { test } from "../support/app.js";
import { expectWithin, parsec, scratchFolder } from "../support/programs.js";
import { releaseIn, writeNextRelease } from "./releases.js";

test.use({ paints: false, viewport: { width: 800, height: 600 } });

const scene = "?preset=paper-z15&time=2.7Myr";

test("at most 700 kB, gzipped, comes before the first frame", async ({ app, page }) => {
  const names: string[] = [];
  page.on("request", (request) => names.push(new URL(request.url()).pathname.split("/").at(-1) ?? ""));
  await app.open();
  expect(names).toContain("page-simd.wasm");
  const bytes = names.reduce((sum, name) => sum + gzipSync(readFileSync(`build/site/${name}`)).length, 0);
  console.log(`${bytes} bytes before the first frame`);
  expect(bytes).toBeLessThanOrEqual(700_000);
});

test("after one visit it works with no network, and later takes a new release", async ({ app, page }) => {
  const folder = scratchFolder();
  cpSync("build/site", folder, { recursive: true });
  const first = await serve(folder, 0);
  await app.open(first.address + scene);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  first.server.close();
  first.server.closeAllConnections();
  await page.goto(`${first.address}teachers.html`);
  await expect(page.locator("h1")).toHaveText("Teacher's guide");
  await app.open(`${first.address}?preset=paper-z10&time=2.7Myr`);
  expectWithin(0.003, (await app.snapshot()).front_cm.mean, 2576.1 * parsec);
  await app.drop(resolve("tests/fixtures/ordinary-files/kurucz.txt"));
  await expect(app.button("Apply")).toBeEnabled();

  const release = releaseIn(folder);
  writeNextRelease(folder);
  const second = await serve(folder, Number(new URL(first.address).port));
  const offer = page.locator("#toasts").getByRole("button", { name: "Reload" });
  await page.reload();
  // The page before the reload may have fetched the release already.
  await expect(offer.or(page.getByRole("heading", { name: "Next" }))).toBeVisible();
  if (await offer.isVisible()) await offer.click();
  await expect(page.locator("h1")).toHaveText("Next");
  await page.waitForLoadState();
  await app.ready();

  // A page that began to load just before the takeover gets its own release's files, and the offer.
  await app.open(`${first.address}?v=${release}&preset=paper-z15&time=2.7Myr`);
  await expect(page.locator("h1")).toHaveText("Ionfront");
  await expect(offer).toBeVisible();
  second.server.close();
});

test("the single file runs from a disk, alone", async ({ app, context }) => {
  const file = `${scratchFolder()}/ionfront offline.html`;
  copyFileSync("build/site/ionfront-offline.html", file);
  await context.setOffline(true);
  await app.open(pathToFileURL(file).href + scene);
  await app.still();
  await app.expectContourOnFront();
});

test("a lost WebGL context is restored with the run intact", async ({ app, page }) => {
  await app.open(scene);
  const before = await app.snapshot();
  await page.locator("#canvas").evaluate(async (canvas: HTMLCanvasElement) => {
    const extension = canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context");
    const after = (name: string) =>
      new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    await Promise.all([after("webglcontextlost"), extension?.loseContext()]);
    await window.ionfront.seek("1 Myr").then(() => window.ionfront.seek("2.7 Myr"));
    await Promise.all([after("webglcontextrestored"), extension?.restoreContext()]);
  });
  await app.still();
  expect(await app.snapshot()).toEqual(before);
  await app.expectContourOnFront();
});

const brokenSimd = {
  "is missing": "WebAssembly.validate = () => false",
  "gives wrong answers": `Object.defineProperty(window, "ionfront_simd", { get: () => async () => ({ computesCorrectly: () => false }), set() {} })`,
};
for (const [how, script] of Object.entries(brokenSimd)) {
  test(`where SIMD ${how}, the scalar build loads`, async ({ app, page }) => {
    await page.addInitScript(script);
    await app.open(scene);
    expect(await app.status()).toMatchObject({ variant: "scalar" });
    expectWithin(0.003, (await app.snapshot()).front_cm.mean, 1687.8 * parsec);
  });
}

const lacking = {
  "WebGL 2": "HTMLCanvasElement.prototype.getContext = () => null",
  WebAssembly: "delete window.WebAssembly",
};
for (const [what, script] of Object.entries(lacking)) {
  test(`without ${what}, the page says what it needs`, async ({ app, page }) => {
    await page.addInitScript(script);
    await expect(app.open()).rejects.toThrow(`needs ${what}`);
    await expect(page.getByText(`Ionfront needs ${what}`)).toBeVisible();
    if (what === "WebAssembly") await expect(page.getByText("Firefox 102 or Safari 16")).toBeVisible();
    await app.expectAccessible();
  });
}
