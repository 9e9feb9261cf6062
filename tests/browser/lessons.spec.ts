import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { type App, test } from "../support/app.js";

test.use({ paints: false, contextOptions: { reducedMotion: "reduce" } });

const lessons = readFileSync("lessons/menu.txt", "utf8")
  .trim()
  .split("\n")
  .map((name) => ({
    name,
    steps: JSON.parse(readFileSync(`lessons/${name}.json`, "utf8")).steps as { name: string; answer: number }[],
  }));
const wordsIn = (language: string): Record<string, string> =>
  JSON.parse(readFileSync(`locales/${language}.lessons.json`, "utf8"));
const set = (app: App, key: string, value: string) =>
  app.page.evaluate(([key, value]) => window.ionfront.set(key, value), [key, value]);

test("every lesson plays through to its summary", async ({ app, page }) => {
  test.slow(); // moving gas takes a while to solve
  await page.setViewportSize({ width: 390, height: 700 });
  const card = page.locator("#card");
  await app.open("?time=0");
  for (const [index, { steps }] of lessons.entries()) {
    await app.button("Lessons").click();
    await page.locator("#lesson-list button").nth(index).click();
    for (const [step, { answer }] of steps.entries()) {
      await expect(card).toContainText(`Step ${step + 1} of`);
      await page
        .locator("#card-buttons button")
        .nth(answer - 1)
        .click();
      await app.button("Do it for me").click();
      await expect(card).toContainText("You were right", { timeout: 120_000 });
      await app.button(/Next step|Summary/).click();
    }
    await expect(page.locator("#summary section")).toHaveCount(steps.length);
    await app.button("Finish").click();
    await expect(card).toBeHidden();
    await expect(page.locator("#toasts")).toBeEmpty();
  }
});

test("the record outlives Back, a reload and an opened file, and is printed and copied", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const card = page.locator("#card");
  await app.open("?lesson=luminosity");
  await app.button("8 times").click();
  await page.evaluate(() => window.ionfront.play());
  await app.frames();
  await page.evaluate(() => window.ionfront.pause());
  await set(app, "source.luminosity", "8e51 eV/s");
  await expect(page.locator("#card-comparison")).toHaveText(/You predicted8\stimes\s*What happened2\stimes/);
  await expect(card).toContainText("Something does grow 8 times: the volume.");
  await app.expectAccessible();
  const explanation = await page.locator("#card-body").innerText();

  await app.button("Next step").click();
  await page.reload();
  await app.ready();
  await expect(card).toContainText("Step 2 of 3");
  await page.evaluate(() => window.ionfront.load({ version: 1 }));
  await app.button("Return to it").click();
  await app.button("Back").click();
  await expect(page.locator("#card-body")).toHaveText(explanation);
  for (const choice of ["1/10", "Nearer"]) {
    await app.button("Next step").click();
    await app.button(choice).click();
    await app.button("Do it for me").click();
  }
  await app.button("Summary").click();
  await expect(page.locator("#summary")).toBeVisible();
  await page.keyboard.press("Escape");
  await app.button("Summary").click();
  await expect(page.locator("#summary")).toBeVisible();
  await page.reload();
  await app.ready();
  await app.button("Copy").click();
  await expect(page.locator("#summary output")).toHaveText("Copied.");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain(`What happened: 2\u00a0times\nWhy: ${explanation}`);
  expect(copied).toContain("You predicted: Nearer");
  await app.expectAccessible();

  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#summary-name")).toBeVisible();
  await expect(page.locator("#canvas")).toBeHidden();
});

test("a stuck pupil gets a hint, and one who overshoots is told which way to go", async ({ app, page }) => {
  await page.clock.install();
  await app.open("?lesson=redshift");
  await app.button("Larger").press("Enter");
  await expect(page.locator("#card-heading")).toBeFocused();
  await expect(app.button("Do it for me")).toHaveClass("quiet");
  await page.clock.fastForward(21_000);
  await expect(page.locator("#card-note")).toContainText("press its number, and type 15");
  await set(app, "medium.redshift", "25");
  await expect(page.locator("#card-note")).toContainText("Too far");
  await set(app, "grid.radial", "16");
  await app.button("Reset this step").click();
  await app.slide("slider:medium.redshift", 0.5);
  await expect(page.locator("#card-outcome")).toHaveText("Smaller");
});

for (const [width, height, theme] of [
  [844, 390, "dark"],
  [390, 844, "dark"],
  [1280, 720, "projector"],
] as const) {
  for (const language of ["en", "es"]) {
    test(`at ${width}×${height} in ${language}, every question and its answers are in view`, async ({
      app,
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await app.open(`?lesson=front&lang=${language}&view.theme=${theme}`);
      const words = wordsIn(language);
      const questions = lessons.flatMap(({ name, steps }) =>
        steps.map((step) => ["ask", 1, 2, 3].map((part) => words[`lesson.${name}.${step.name}.${part}`])),
      );
      // Each step's words are put in the one card, which spares solving them all.
      const cutOff = await page.locator("#card").evaluate((card, questions) => {
        const [body, scroller] = ["#card-body", "#card-words"].map((id) => card.querySelector(id) as Element);
        const buttons = [...card.querySelectorAll<HTMLElement>("#card-buttons button")];
        return questions.filter(([ask, ...choices]) => {
          body.textContent = ask;
          for (const [index, button] of buttons.entries())
            Object.assign(button, { textContent: choices[index] ?? "", hidden: !choices[index] });
          const edge = card.getBoundingClientRect();
          const spills = (button: Element) => {
            const { right, bottom } = button.getBoundingClientRect();
            return right > edge.right || bottom > edge.bottom || button.scrollWidth > button.clientWidth;
          };
          return (
            edge.bottom > innerHeight || scroller.scrollHeight > scroller.clientHeight || buttons.some(spills)
          );
        });
      }, questions);
      expect(cutOff).toEqual([]);
    });
  }
}

test("the code for a room opens something fit for a phone", async ({ app, page }) => {
  const shared = page.locator("#share-link");
  await app.open("?lesson=radio&view.theme=projector");
  await app.button("Share").click();
  await expect(shared).toHaveValue(`${app.site}index.html?lesson=radio`);

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.open("?preset=paper-z5&medium.redshift=9&time=2Myr&view.theme=projector&view.speed=0.01");
  await app.button("Share").click();
  await expect(page.getByRole("radio", { name: "For a class" })).toBeChecked();
  const forClass = await shared.inputValue();
  await page.getByRole("radio", { name: "This exact moment" }).check();
  await expect(shared).toHaveValue(await page.evaluate(() => window.ionfront.link()));

  await app.open(forClass);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect((await app.scenario()).medium.redshift).toBe(9);
  const { playing, time_s } = await app.status();
  expect(playing).toBe(true);
  expect(time_s).toBeLessThan(3e13);
});

test("the Spanish lessons follow Spanish conventions for numbers", () => {
  const english = /\d\.\d|\d[ ]?%|\d[ ,]\d{3}\b/;
  expect(Object.values(wordsIn("es")).filter((words) => english.test(words))).toEqual([]);
});

test("nothing tells where the run is heading until the pupil has predicted", async ({ app }) => {
  await app.open("?lesson=stopping");
  await app.still();
  for (const name of ["readout:1", "plot:history"]) expect(await app.layout()).not.toHaveProperty([name]);
  await app.button("It doubles").click();
  await app.still();
  for (const name of ["readout:1", "plot:history"]) await app.box(name);
});

test("the list of lessons leads to the worksheets", async ({ app, page }) => {
  await app.open("?time=0&lang=es");
  await app.button("Lecciones").click();
  await expect(page.getByRole("link", { name: "Fichas para imprimir" })).toHaveAttribute(
    "href",
    "worksheet-es.html",
  );
});
