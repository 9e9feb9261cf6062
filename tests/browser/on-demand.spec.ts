// What the page fetches only when it is needed: its second part, and other languages.
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { type App, middleOf, test } from "../support/app.js";

test.use({ paints: false, viewport: { width: 800, height: 600 }, serviceWorkers: "block" });

const secondPart = /-scenes\./;

/** The names of the files that the page asks for, and what made it stand still for one. */
function watch(page: Page) {
  const seen = { files: [] as string[], stalls: [] as string[] };
  page.on("request", (request) => seen.files.push(new URL(request.url()).pathname.split("/").at(-1) ?? ""));
  page.on("console", (message) => message.text().includes("at once") && seen.stalls.push(message.text()));
  return seen;
}

/** Makes these downloads fail until the function that it gives is called. A real failure would be a console error. */
async function cutOff(page: Page, files: RegExp): Promise<() => Promise<void>> {
  await page.addInitScript((pattern) => {
    const isCutOff = (address: unknown) => !sessionStorage.mended && new RegExp(pattern).test(String(address));
    const [{ fetch }, { open }] = [window, XMLHttpRequest.prototype];
    window.fetch = (address) => (isCutOff(address) ? Promise.reject(new TypeError()) : fetch(address));
    XMLHttpRequest.prototype.open = function (method: string, address: string | URL) {
      if (isCutOff(address)) throw new DOMException();
      open.call(this, method, address, false);
    };
  }, files.source);
  return () => page.evaluate(() => sessionStorage.setItem("mended", "yes"));
}

test("one star, played, dragged and drawn on, needs no second part and no Spanish", async ({ app, page }) => {
  const seen = watch(page);
  await app.open();
  await app.frames(10);
  await app.slide("slider:medium.redshift", 0.6);
  await app.set("view.tool", "cloud");
  const { x, y } = middleOf(await app.box("view"));
  await app.drag({ x: x + 40, y }, { x: x + 60, y: y + 30 });
  await page.evaluate(() => window.ionfront.seek("1 Myr"));
  await app.still();
  expect((await app.scenario()).medium.features).not.toEqual([]);
  await app.menu("Share");
  expect(seen.stalls).toEqual([]);
  expect(seen.files.filter((name) => secondPart.test(name) || name.endsWith(".json"))).toEqual([
    "page-en.json",
  ]);
});

test("a language is fetched when it is linked or chosen, and a failure changes nothing", async ({
  app,
  page,
}) => {
  const seen = watch(page);
  const mend = await cutOff(page, /page-en/);
  await app.open("?time=0&lang=es");
  await app.button("Más").click();
  await page.locator("#language").selectOption({ label: "English" });
  await expect(page.locator("#notice")).toContainText("No se pudo descargar ese idioma");
  await expect(page.locator("#language")).toHaveValue("es");
  await mend();
  await page.locator("#language").selectOption({ label: "English" });
  await expect(page.locator("#options-title")).toHaveText("More");
  expect(seen.files.filter((name) => name.endsWith(".json"))).toEqual(["page-es.json", "page-en.json"]);
});

const starsOf = async (app: App) => (await app.scenario()).stars?.length ?? 0;

for (const variant of ["simd", "scalar"]) {
  test(`a link or a reload gets the ${variant} second part before it needs it`, async ({ app, page }) => {
    const seen = watch(page);
    if (variant === "scalar") await page.addInitScript("WebAssembly.validate = () => false");
    await app.open("?preset=two-stars&grid.radial=32");
    expect(seen.files).toContain(`page-${variant}-scenes.wasm`);
    await app.open("?time=0");
    await page.evaluate(() => {
      location.hash = "preset=two-stars&grid.radial=32";
    });
    await expect.poll(() => starsOf(app)).toBe(2);
    await page.reload();
    await app.ready();
    expect(await starsOf(app)).toBe(2);
    expect(seen.stalls).toEqual([]);
  });
}

test("the API loads the second part at once, from the site and inside the single file", async ({
  app,
  page,
}) => {
  for (const address of ["", pathToFileURL("build/site/ionfront-offline.html").href]) {
    await app.open(`${address}?time=0`);
    const stars = await page.evaluate(() => {
      window.ionfront.load("two-stars");
      window.ionfront.set("grid.radial", 32);
      window.ionfront.snapshot();
      return window.ionfront.scenario().stars;
    });
    expect(stars).toHaveLength(2);
    await app.frames();
  }
});

test("if the second part cannot be had, the page says so and the work stays", async ({ app, page }) => {
  const mend = await cutOff(page, secondPart);
  await app.open("?time=0&medium.redshift=9");
  const work = await app.scenario();
  const failure = "could not be downloaded. Nothing is lost.";
  const openFromGallery = async () => {
    await app.menu("Scenes");
    await app.button(/^Two stars/).click();
  };
  await openFromGallery();
  await expect(page.locator("#notice")).toContainText(failure);
  await expect(page.evaluate(() => window.ionfront.load("two-stars"))).rejects.toThrow(failure);
  await app.set("view.tool", "star");
  await expect(page.locator("#notice")).toContainText(failure);
  await app.still();
  expect(await app.scenario()).toEqual(work);
  await mend();
  await openFromGallery();
  await expect.poll(() => starsOf(app)).toBe(2);
});
