// Whether a newcomer can find things and have them explained, on each kind of screen.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { presetMenu } from "../../web/tools/files.js";
import { type App, middleOf, overlaps, test } from "../support/app.js";

test.use({ paints: false });

const described = (app: App) => app.page.locator("#description");

test("the gallery has each scene's own picture and question, fetched when it opens", async ({ app, page }) => {
  const fetched: string[] = [];
  page
    .context()
    .on("request", (request) => request.url().includes("thumbnails/") && fetched.push(request.url()));
  await app.open("?time=1Myr&grid.radial=64");
  await app.still();
  expect(fetched).toEqual([]);

  await app.press("preset");
  const gallery = page.getByRole("dialog", { name: "Scenes" });
  await expect(gallery.getByRole("heading", { level: 3 })).toHaveCount(7);
  const scenes = gallery.getByRole("listitem");
  await expect(scenes).toHaveText(presetMenu().map(() => /\?$/));
  await expect(scenes.first().locator("img")).not.toHaveJSProperty("naturalWidth", 0);
  await app.expectAccessible();
  await page.keyboard.press("Escape");
  await expect(gallery).toBeHidden();
  const pictures = presetMenu().map(({ name }) => readFileSync(`build/site/thumbnails/${name}.jpg`, "base64"));
  expect(new Set(pictures).size).toBe(pictures.length);

  await app.menu("Scenes");
  await app.button(/nebula like Orion/).click();
  await app.box("slider:medium.density");
  expect(await app.layout()).not.toHaveProperty(["slider:medium.redshift"]);
});

test("the opening scene is labelled and captioned, for a screen reader too, and offers its next steps", async ({
  app,
  page,
}) => {
  await app.open("?time=2.7Myr&grid.radial=96");
  await app.still();
  const layout = await app.layout();
  const labels = await Promise.all(
    ["star", "front", "ionised", "neutral", "cloud"].map((name) => app.box(`label:${name}`)),
  );
  const others = ["probe", "scale", "view.tool=cloud", "3d", "fit"].map((name) => layout[name]);
  for (const label of labels)
    expect([...labels, ...others].filter((box) => overlaps(box, label))).toEqual([label]);
  await expect(described(app)).toContainText(
    /changed.*light-years across.*Milky Way.*Draw a cloud.*Ionised gas.*half the atoms are split.*Splitting new atoms 9\d%/,
  );

  await app.press("labels");
  expect(Object.keys(await app.layout()).filter((name) => name.startsWith("label:"))).toEqual([]);
  await app.press(await app.onGrid(0.3, 300));
  await expect(described(app)).toContainText(/Here (99\.\d+% of the atoms|almost every atom)/);
  await app.press("revert");
  await expect(described(app)).not.toContainText("changed");
  await app.press("3d");
  await expect.poll(async () => (await app.scenario()).grid.polar).toBeGreaterThan(1);
  await page.keyboard.press("3");
  await app.box("view.tool=cloud");
});

test("a halved bubble is drawn half the size, beside its ghost, until Fit", async ({ app }) => {
  await app.open("?preset=paper-z5&time=2.7Myr&view.labels=false");
  await app.still();
  const before = await app.drawnFront();
  await app.slide("slider:medium.redshift", 11 / 30, async () => void (await app.box("label:ghost")));
  await app.still();
  await expect.poll(async () => "label:ghost" in (await app.layout())).toBe(false);
  // Until ions recombine, the radius goes as 1/(1 + z).
  expect((await app.drawnFront()) / before).toBeCloseTo(0.5, 1);
  await app.press("fit");
  await app.still();
  expect((await app.drawnFront()) / before).toBeGreaterThan(0.8);
});

test.describe("in a tall window", () => {
  test.use({ viewport: { width: 1200, height: 900 } });

  test("every control, readout and plot has a tooltip", async ({ app, page }) => {
    await app.open("?preset=paper-z5&time=1Myr&grid.radial=64&view.labels=false");
    await app.still();
    const isInert = /^(panel:[a-z_]+|stage|view|grid|probe|caption|scale|colour_bar.*|.*:handle)$/;
    const names = Object.keys(await app.layout()).filter((name) => !isInert.test(name));
    expect(names.length).toBeGreaterThan(30);
    for (const name of names) {
      const { x, y } = middleOf(await app.box(name));
      await page.mouse.move(1, 1);
      await page.waitForFunction(() => !("tooltip" in window.ionfront.layout()));
      await page.mouse.move(x, y);
      await expect
        .poll(async () => "tooltip" in (await app.layout()), { message: name, intervals: [100] })
        .toBe(true);
    }
  });
});

test("the kiosk tours, stops at a touch, and resumes after a minute's rest", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { setTimeout, clearTimeout } = window;
    const waiting = new Map<number, { run: () => void; delay: number }>();
    Object.assign(window, {
      setTimeout: (run: () => void, delay: number) => {
        const timer = setTimeout(delay < 9000 ? run : () => {}, delay);
        if (delay >= 9000) waiting.set(timer, { run, delay });
        return timer;
      },
      clearTimeout: (timer: number) => waiting.delete(timer) || clearTimeout(timer),
      skipWait: () => {
        const due = [...waiting.values()];
        for (const { run } of due) run();
        return due.map(({ delay }) => delay);
      },
    });
  });
  await app.open("?kiosk=true");
  const title = page.locator("#tour-title");
  await expect(title).toHaveText("A massive star among clouds");
  await app.box("caption");
  await page.evaluate("skipWait()");
  await expect(title).toHaveText("A shell like the Rosette");
  await page.evaluate("skipWait()");
  await expect(title).toHaveText("A cloud's shadow");

  await page.mouse.click(600, 400);
  await expect(title).toBeHidden();
  await app.slide("slider:medium.redshift", 0.5);
  expect(await page.evaluate("skipWait()")).toEqual([60_000]);
  await expect(title).toBeVisible();
  expect((await app.scenario()).medium.redshift).toBe(5);
});

test.describe("at a projector of 1280×720", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("the Show menu, the zoom and both plots are whole", async ({ app }) => {
    await app.open("?time=2Myr&grid.radial=64&view.theme=projector");
    await app.press("tab=measure");
    const layout = await app.layout();
    for (const name of ["stage:view.field", "zoom_in", "zoom_out", "fit"])
      expect(layout).toHaveProperty([name]);
    const [plot, panel] = [await app.box("plot:profile"), await app.box("panel:measure")];
    expect(plot.y + plot.height).toBeLessThan(panel.y + panel.height - 30);
  });
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 844, height: 390 },
]) {
  test.describe(`on a phone of ${viewport.width}×${viewport.height}`, () => {
    test.use({ viewport, hasTouch: true, isMobile: true });

    test("nothing covers the bubble after a tap, and a long press explains a control", async ({ app }) => {
      await app.open("?time=2Myr&grid.radial=64");
      await app.press(await app.onGrid(0.3, 100));
      await app.still();
      const layout = await app.layout();
      expect(layout).not.toHaveProperty("tooltip");
      expect(layout).toHaveProperty("probe");
      for (const name of ["key", "caption"]) expect(overlaps(layout[name], layout.view), name).toBe(false);

      await app.touch("touchStart", middleOf(layout["3d"]));
      await app.box("tooltip");
      await app.touch("touchEnd");
      await app.frames(4);
      expect((await app.scenario()).grid.polar).toBe(1);
    });
  });
}
