import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import type { Box } from "../../web/page/screen.js";
import { figures } from "../../web/tools/guide-figures.js";
import { serve } from "../../web/tools/server.js";
import { middleOf, test } from "../support/app.js";

const phone = { width: 390, height: 844 };
const pageNames = ["science", "model", "teachers", "worksheet"];
const endings = { en: ".html", es: "-es.html" };
const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const lessons = readFileSync("lessons/menu.txt", "utf8")
  .trim()
  .split("\n")
  .map((name) => ({ name, ...readJson(`lessons/${name}.json`) }));

test.use({ paints: false, viewport: phone, contextOptions: { reducedMotion: "reduce" } });

async function visit(page: Page, name: string, state = "live"): Promise<Locator> {
  const figure = page.locator(`#${name}`);
  await figure.locator(".stage").evaluate((stage) => stage.scrollIntoView({ block: "center" }));
  await expect(figure).toHaveAttribute("data-state", state);
  return figure;
}

const statusOf = (figure: Locator) =>
  figure.locator("iframe").evaluate((frame: HTMLIFrameElement) => frame.contentWindow?.ionfront.status());

const snapshotOf = (figure: Locator) =>
  figure
    .locator("iframe")
    .evaluate((frame: HTMLIFrameElement) => (frame.contentWindow as Window).ionfront.snapshot("90 deg"));

async function slideTo(figure: Locator, stop: number) {
  const name = await figure.getAttribute("id");
  const position = figures.find((each) => each.name === name)?.slider.stops.indexOf(stop);
  await figure.getByRole("slider").fill(String(position));
}

test("the guide's catalogues have the same words and fillings, and Spanish numbers are Spanish", () => {
  const [english, spanish] = ["en", "es"].map(
    (language): Record<string, string> => readJson(`locales/${language}.guide.json`),
  );
  const fillings = (catalogue: Record<string, string>) =>
    Object.entries(catalogue).map(([key, words]) => [key, words.match(/\{.+?\}/g)?.sort()]);
  expect(fillings(spanish)).toEqual(fillings(english));
  for (const [key, words] of Object.entries(spanish)) {
    expect(words, key).not.toMatch(/^$|\d\.\d|\d{5}|\d \d{3}|\d ?%|\d mil millones/);
  }
});

test("every page is accessible, and alike in both languages, and its links keep the language", async ({
  app,
  page,
}) => {
  await page.route(/index\.html/, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  for (const name of pageNames) {
    const outlines: string[][] = [];
    for (const [language, ending] of Object.entries(endings)) {
      await page.goto(app.site + name + ending);
      await expect(page.locator("html")).toHaveAttribute("lang", language);
      await expect(page.locator("h1 + .translated")).toHaveText(language === "es" ? /un modelo/ : "");
      expect(await page.locator("main").textContent()).not.toMatch(/[{}*`]|\]\(/);
      await app.expectAccessible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.width);
      const small = await page
        .locator("header a, .onward a, .contents a, h2 a, h3 a, input")
        .evaluateAll((all: HTMLElement[]) =>
          all
            .filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 44)
            .map((each) => each.outerHTML),
        );
      expect(small).toEqual([]);

      const otherEnding = language === "en" ? endings.es : endings.en;
      await expect(page.locator("a[hreflang]")).toHaveAttribute("href", name + otherEnding);
      const links = await page
        .locator("a:not([hreflang])")
        .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
      for (const { href, pathname, searchParams, hash } of links.map((link) => new URL(link))) {
        expect(href.startsWith(app.site) && (await fetch(href)).ok, href).toBe(true);
        if (hash) await expect(page.locator(hash)).toHaveCount(1);
        if (pathname.endsWith("index.html")) expect(searchParams.get("lang"), href).toBe(language);
        else if (!/notices|offline/.test(pathname))
          expect(pathname.endsWith("-es.html"), href).toBe(language === "es");
      }
      outlines.push(
        await page.locator("main :not(iframe)").evaluateAll((all) => all.map((each) => each.tagName)),
      );
    }
    expect(outlines[1]).toEqual(outlines[0]);
  }
});

test("teachers are told which browsers will do, and to keep the offline file", async ({ app, page }) => {
  for (const ending of Object.values(endings)) {
    await page.goto(`${app.site}teachers${ending}`);
    const advice = page.getByRole("listitem");
    await expect(advice.filter({ hasText: "Firefox" })).toHaveText(/Edge 97, Firefox 102 \w+ Safari 16\./);
    const link = advice.filter({ hasText: /Safari.*(seven days|siete días)/ }).getByRole("link");
    const [saved] = await Promise.all([page.waitForEvent("download"), link.click()]);
    expect([saved.suggestedFilename(), await saved.failure()]).toEqual(["ionfront-offline.html", null]);
  }
});

test("each figure's slider does what the page says, and few figures run at once", async ({ app, page }) => {
  type Snapshot = Awaited<ReturnType<typeof snapshotOf>>;
  const front = ({ front_cm }: Snapshot) => front_cm.mean ?? Number.NaN;
  const frontAbove = ({ ray }: Snapshot) => ray.front_cm ?? Number.NaN;
  const heliumFront = ({ ray }: Snapshot) => ray.he_ii_front_cm ?? Number.NaN;
  const emittingCells = ({ ray }: Snapshot) => ray.brightness_21cm_k.filter((signal) => signal > 1e-3).length;
  const claims = {
    front: { from: 0.3, to: 2.4, measure: front, ratio: [1.95, 2.05] },
    stopping: { from: 25, to: 50, measure: front, ratio: [1.001, 1.01] },
    brightness: { from: 1, to: 27, measure: front, ratio: [2.9, 3.1] },
    redshift: { from: 5, to: 11, measure: front, ratio: [0.47, 0.53] },
    shadows: { from: 20, to: 4, measure: frontAbove, ratio: [1.9, 2.5] },
    helium: { from: 25_000, to: 150_000, measure: heliumFront, ratio: [2, 3] },
    radio: { from: 2000, to: 40, measure: emittingCells, ratio: [0, 0.05] },
    moving: { from: 5000, to: 235_000, measure: front, ratio: [2, 3] }, // Spitzer's law gives 2.6
    other: { from: 1, to: 4, measure: front, ratio: [1.9, 2.1] },
  };
  expect(Object.keys(claims)).toEqual(figures.map(({ name }) => name));

  await page.goto(`${app.site}science.html`);
  await expect(page.locator("#other iframe")).toHaveCount(0);
  for (const [name, { from, to, measure, ratio }] of Object.entries(claims)) {
    const figure = await visit(page, name);
    await expect(figure.frameLocator("iframe").locator("#bad-link")).toBeHidden();
    expect((await statusOf(figure))?.playing, `${name} plays against a wish for less motion`).toBe(false);
    await slideTo(figure, from);
    const before = measure(await snapshotOf(figure));
    await slideTo(figure, to);
    const change = measure(await snapshotOf(figure)) / before;
    expect(change, name).toBeGreaterThanOrEqual(ratio[0]);
    expect(change, name).toBeLessThanOrEqual(ratio[1]);
    expect(await page.locator("iframe").count()).toBeLessThanOrEqual(3);
  }

  await expect(page.locator("#redshift iframe")).toHaveCount(0);
  const figure = await visit(page, "redshift");
  const radius = front(await snapshotOf(figure));
  await figure.getByRole("link", { name: "Open in the simulator" }).click();
  await page.waitForURL(/index\.html/);
  await app.ready();
  expect((await app.scenario()).medium.redshift, "the slider's place outlives its frame").toBe(11);
  expect(front(await app.snapshot())).toBe(radius);
});

test("a Spanish figure works by keyboard, speaks, and runs with no network", async ({ app, page }) => {
  const { server, address } = await serve("build/site", 0, "/school/");
  await page.goto(`${address}science-es.html`);
  await visit(page, "front");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  server.closeAllConnections();
  await page.reload();

  const figure = await visit(page, "front");
  const slider = figure.getByRole("slider", { name: "Edad de la estrella" });
  await expect(figure.frameLocator("iframe").locator("html")).toHaveAttribute("lang", "es");
  await expect(figure.locator(".description")).toContainText(/2[.,]4/);
  await page.locator("a[hreflang]").focus();
  await page.keyboard.press("Tab");
  await expect(slider).toBeFocused();
  await page.keyboard.press("End");
  await expect(slider).toHaveAttribute("aria-valuetext", "2,7 millones de años");
  await expect(figure.locator(".description[aria-live]")).toContainText(/2[.,]7/);
  await expect(page.locator("#helium .value")).toHaveText(/^25\u00a0000\u00a0K$/);
  await app.expectAccessible();
});

test.describe("with a finger, and motion allowed", () => {
  test.use({ hasTouch: true, contextOptions: { reducedMotion: "no-preference" } });

  test("a figure of time plays once with its slider, and a swipe over either only scrolls", async ({
    app,
    page,
  }) => {
    await page.goto(`${app.site}science.html`);
    const figure = await visit(page, "front");
    await expect(figure.locator(".value")).toHaveText("2.7 million years");
    await expect.poll(async () => (await statusOf(figure))?.playing).toBe(false);

    for (const part of [figure.locator(".stage"), figure.getByRole("slider")]) {
      const scrolled = await page.evaluate(() => scrollY);
      const from = middleOf((await part.boundingBox()) as Box);
      await app.drag(from, { x: from.x, y: from.y - 120 });
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled + 50);
    }
    await expect(figure.locator(".value")).toHaveText("2.7 million years");
  });
});

test("a figure that cannot start says what it would show, and tries again later", async ({ app, page }) => {
  await page.route(/index\.html/, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto(`${app.site}science.html`);
  const figure = await visit(page, "brightness", "failed");
  await expect(figure.locator(".failure")).toContainText("8 times the light", { useInnerText: true });
  await page.unrouteAll();
  await slideTo(figure, 8);
  await expect(figure).toHaveAttribute("data-state", "live");
});

async function expectWordsForFigures(page: Page) {
  await expect(page.locator(".outcome:visible")).toHaveCount(figures.length);
  await expect(page.locator(":is(.stage, input):visible")).toHaveCount(0);
}

test.describe("with no script", () => {
  test.use({ javaScriptEnabled: false });

  test("words stand in for the figures", async ({ app, page }) => {
    await page.goto(`${app.site}science.html`);
    await expectWordsForFigures(page);
  });
});

test("in print, words stand in for the figures, and each lesson's sheet is one page", async ({ app, page }) => {
  await page.emulateMedia({ media: "print" });
  await page.goto(`${app.site}science.html`);
  await expectWordsForFigures(page);
  const steps = lessons.flatMap((lesson) => lesson.steps).length;
  for (const ending of Object.values(endings)) {
    await page.goto(`${app.site}worksheet${ending}`);
    await expect(page.locator(".space:has(strong):has(.line)")).toHaveCount(3 * steps);
    for (const format of ["A4", "Letter"]) {
      const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g);
      expect(pages, `worksheet${ending} on ${format}`).toHaveLength(lessons.length);
    }
  }
});

test("the key gives each step's answer and reason, and why the others tempt", async ({ app, page }) => {
  for (const [language, ending] of Object.entries(endings)) {
    const words = {
      ...readJson(`locales/${language}.lessons.json`),
      ...readJson(`locales/${language}.guide.json`),
    };
    await page.goto(`${app.site}teachers${ending}`);
    for (const { name, steps } of lessons) {
      for (const [index, step] of steps.entries()) {
        const key = `lesson.${name}.${step.name}`;
        const tempting = step.choices.flatMap((_: unknown, choice: number) => {
          const why = words[`${key}.tempting.${choice + 1}`];
          return why ? `${words[`${key}.${choice + 1}`]}: ${why}` : [];
        });
        expect(await page.locator(`#${name} li`).nth(index).locator("dd").allTextContents()).toEqual([
          words[`${key}.${step.answer}`],
          words[`key.${name}.${step.name}`],
          ...tempting,
        ]);
      }
    }
  }
});
