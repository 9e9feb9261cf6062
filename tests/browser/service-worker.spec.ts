// What the service worker keeps, and how one release gives way to the next.
import { copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, type Page } from "@playwright/test";
import { presetMenu } from "../../web/tools/files.js";
import { writeRelease } from "../../web/tools/release.js";
import { serve } from "../../web/tools/server.js";
import { test as base } from "../support/app.js";
import { scratchFolder } from "../support/programs.js";
import { builtFiles, releaseIn, writeNextRelease } from "./releases.js";

interface Host {
  folder: string;
  address: string;
  /** The files that were asked for. */
  asked: string[];
  goDown(): void;
}

const test = base.extend<{ host: Host }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const folder = scratchFolder();
    cpSync("build/site", folder, { recursive: true });
    const { server, address } = await serve(folder, 0, "/school/");
    const asked: string[] = [];
    server.on("request", ({ url = "" }) => asked.push(url.replace(/^\/school\/|\?.*/g, "")));
    const goDown = () => server.close().closeAllConnections();
    await use({ folder, address, asked, goDown });
    goDown();
  },
});

test.use({ paints: false, viewport: { width: 400, height: 400 }, contextOptions: { reducedMotion: "reduce" } });

const scene = "?preset=paper-z15&time=0";
const thumbnail = `thumbnails/${presetMenu()[0].name}.jpg`;
const offerIn = (page: Page) => page.locator("#toasts").getByRole("button", { name: "Reload" });
const controlled = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** From a page that does nothing itself. */
async function install(page: Page, { address }: Host) {
  await page.goto(`${address}model.html`);
  await page.evaluate(() => navigator.serviceWorker.register("service-worker.js"));
  await controlled(page);
}

/** Returns the state that the new worker ends in. */
const update = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing as ServiceWorker;
    while (!/activated|redundant/.test(worker.state)) {
      await new Promise((changed) => worker.addEventListener("statechange", changed));
    }
    return worker.state;
  });

const keptReleases = (page: Page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").at(-1)));
const isKept = (page: Page, name: string) =>
  page.evaluate(async (name) => Boolean(await caches.match(name, { ignoreSearch: true })), name);
const clearCaches = (page: Page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
const fetchText = (page: Page, name: string) => page.evaluate(async (name) => (await fetch(name)).text(), name);

async function saveOfflineFile(page: Page): Promise<string> {
  const link = page.locator('a[href="ionfront-offline.html"]').first();
  const [saved] = await Promise.all([page.waitForEvent("download"), link.click()]);
  const path = `${scratchFolder()}/${saved.suggestedFilename()}`;
  await saved.saveAs(path);
  return path;
}

test("a release is named by every file that is served, and by nothing else", () => {
  const [files, folder] = [builtFiles(), scratchFolder()];
  const built = releaseIn("build/site");
  expect(writeRelease(folder, files)).toBe(built);
  const looser = String(files["index.html"]).replace("img-src 'self'", "img-src *");
  expect(writeRelease(folder, { ...files, "index.html": looser })).not.toBe(built);
  for (const path of ["notices.txt", "ionfront-offline.html", "page-scalar.wasm", thumbnail, "new.txt"]) {
    expect(writeRelease(folder, { ...files, [path]: "changed" }), path).not.toBe(built);
  }
});

test("a release that is half uploaded is not taken until it is whole", async ({ page, host }) => {
  await install(page, host);
  const next = writeNextRelease(host.folder);
  const script = readFileSync(`${host.folder}/page.js`);
  copyFileSync("build/site/page.js", `${host.folder}/page.js`);
  expect(await update(page)).toBe("redundant");
  expect(await keptReleases(page)).toEqual([releaseIn("build/site")]);
  expect(await fetchText(page, "index.html")).toContain("<h1>Ionfront");

  writeFileSync(`${host.folder}/page.js`, script);
  expect(await update(page)).toBe("activated");
  expect(await fetchText(page, "page.js")).toContain(next);
});

test("a thumbnail is kept once seen, unless it is another release's", async ({ page, host }) => {
  await install(page, host);
  writeFileSync(`${host.folder}/${thumbnail}`, "another picture");
  expect(await fetchText(page, thumbnail)).toBe("another picture");
  expect(await isKept(page, thumbnail)).toBe(false);

  copyFileSync(`build/site/${thumbnail}`, `${host.folder}/${thumbnail}`);
  const picture = await fetchText(page, thumbnail);
  host.goDown();
  expect(await fetchText(page, thumbnail)).toBe(picture);
});

test("a page of a release that is not kept gets its parts from the host", async ({ page, host }) => {
  await install(page, host);
  writeFileSync(`${host.folder}/style.css`, "newer");
  expect(await fetchText(page, "style.css?v=newer")).toBe("newer");
  expect(await fetchText(page, "style.css")).toBe(readFileSync("build/site/style.css", "utf8"));
});

test("a visit fills a cache that the browser has cleared", async ({ app, page, host }) => {
  await install(page, host);
  const count = () =>
    page.evaluate(async () => {
      const [name] = await caches.keys();
      return name ? (await (await caches.open(name)).keys()).length : 0;
    });
  const whole = await count();
  await clearCaches(page);
  await page.reload();
  await expect.poll(count).toBe(whole);
  host.goDown();
  await app.open(host.address + scene);
  expect(await app.status()).toMatchObject({ variant: "simd" });
});

test("a cleared cache is not filled from a newer release, which takes over", async ({ app, page, host }) => {
  await install(page, host);
  await clearCaches(page);
  const next = writeNextRelease(host.folder);
  await app.open(host.address + scene);
  await expect(page.locator("h1")).toHaveText("Next");
  await expect.poll(() => keptReleases(page)).toEqual([next]);
});

test("one light visit leaves the notices and the offline file to be had with no network", async ({
  app,
  page,
  host,
}) => {
  await app.open(host.address + scene);
  await controlled(page);
  host.goDown();
  const names = [...new Set(host.asked)].filter(Boolean);
  expect(names.filter((name) => /^thumbnails|^ionfront-offline/.test(name))).toEqual([]);
  const bytes = names.reduce((sum, name) => sum + gzipSync(readFileSync(`build/site/${name}`)).length, 0);
  console.log(`${bytes} bytes in a whole first visit`);
  expect(bytes).toBeLessThan(gzipSync(readFileSync("build/site/ionfront-offline.html")).length);

  await app.menu("Help");
  const fromHelp = await saveOfflineFile(page);
  await page.goto(`${host.address}teachers.html`);
  expect(readFileSync(await saveOfflineFile(page)).equals(readFileSync(fromHelp))).toBe(true);
  expect(await fetchText(page, "notices.txt")).toContain("Open Font License");
  await app.open(pathToFileURL(fromHelp).href + scene);
  expect(await app.status()).toMatchObject({ variant: "simd" });
});

test("with a network, the worker's offline file is the build's, byte for byte", async ({ page, host }) => {
  await install(page, host);
  await page.goto(`${host.address}teachers-es.html`);
  const saved = readFileSync(await saveOfflineFile(page));
  expect(saved.equals(readFileSync("build/site/ionfront-offline.html"))).toBe(true);
  expect(host.asked).not.toContain("ionfront-offline.html");
});

test("a release that arrives amid a loading page's requests is still offered", async ({ app, page, host }) => {
  await install(page, host);
  // The page's download of the program becomes the last of many requests, which span the handover.
  await page.addInitScript(() => {
    const { fetch } = window;
    window.fetch = async (address) => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      while (registration.installing) await fetch("icon.svg");
      for (let request = 0; request < 50; request++) await fetch("icon.svg");
      return fetch(address);
    };
  });
  await page.goto("about:blank");
  writeNextRelease(host.folder);
  await app.open(host.address + scene);
  await expect(offerIn(page)).toBeVisible();
});

test("a visitor who has the first release's worker moves on, and still works offline", async ({
  app,
  page,
  host,
}) => {
  const first = "31fa243b73fc"; // the name inside that worker
  const current = writeNextRelease(host.folder);
  const upload = scratchFolder();
  cpSync(host.folder, upload, { recursive: true });
  for (const name of ["index.html", "page.js"]) {
    const text = readFileSync(`build/site/${name}`, "utf8").replaceAll(releaseIn("build/site"), first);
    writeFileSync(`${host.folder}/${name}`, text);
  }
  copyFileSync("tests/fixtures/first-service-worker.js", `${host.folder}/service-worker.js`);
  await install(page, host);
  await app.open(host.address + scene);

  cpSync(upload, host.folder, { recursive: true });
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(offerIn(page)).toBeVisible();
  expect(await keptReleases(page)).toEqual([first, current]);
  host.goDown();
  expect(await fetchText(page, `page.js?v=${first}`)).toContain(first);
  await Promise.all([page.waitForEvent("load"), offerIn(page).click()]);
  await app.ready();
  await expect(page.locator("h1")).toHaveText("Next");
});
