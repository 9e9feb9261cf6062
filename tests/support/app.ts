// The page as a user meets it: real mouse and touch input, aimed by ionfront.layout(), and real pixels.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, type CDPSession, expect, type Page } from "@playwright/test";
import { PNG } from "pngjs";
import type {} from "../../web/page/api.js";
import type { Box } from "../../web/page/screen.js";
import { skipPainting } from "../../web/tools/chromium.js";
import { serve } from "../../web/tools/server.js";

export interface Place {
  x: number;
  y: number;
}

export const middleOf = (box: Box): Place => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
export const overlaps = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
export const isGlowing = ([red, , blue]: number[]) => red > 130 && red > blue;

export class App {
  private protocol?: CDPSession;

  constructor(
    readonly page: Page,
    readonly site: string,
    readonly usesTouch: boolean,
  ) {}

  async open(ending = "") {
    await this.page.goto("about:blank");
    await this.page.goto(/^(https?|file):/.test(ending) ? ending : `${this.site}index.html${ending}`);
    await this.ready();
  }
  ready = () => this.page.evaluate(() => window.ionfront.ready);
  status = () => this.page.evaluate(() => window.ionfront.status());
  scenario = () => this.page.evaluate(() => window.ionfront.scenario());
  snapshot = (ray?: string) => this.page.evaluate((ray) => window.ionfront.snapshot(ray), ray);
  set = (key: string, value: string | number | boolean) =>
    this.page.evaluate(([key, value]) => window.ionfront.set(key, value), [key, value] as const);
  layout = () => this.page.evaluate(() => window.ionfront.layout());
  button = (name: string | RegExp) => this.page.getByRole("button", { name, exact: true });

  frames(count = 2) {
    return this.page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Waits until the exact picture is on screen and the camera has stopped. */
  async still() {
    let last = "";
    const unchanged = async () => {
      await this.frames();
      const now = JSON.stringify([await this.layout(), (await this.status()).time_s]);
      const same = now === last;
      last = now;
      return same && (await this.status()).exact;
    };
    await expect.poll(unchanged, { intervals: [10] }).toBe(true);
  }

  async box(name: string): Promise<Box> {
    await this.page.waitForFunction((name) => name in window.ionfront.layout(), name);
    return (await this.layout())[name];
  }

  /** A place on the slice, as a share of the grid's radius and in degrees. */
  async onGrid(share: number, degrees: number): Promise<Place> {
    const grid = await this.box("grid");
    const [centre, radius, angle] = [middleOf(grid), (share * grid.width) / 2, (degrees * Math.PI) / 180];
    return { x: centre.x + radius * Math.cos(angle), y: centre.y - radius * Math.sin(angle) };
  }

  async touch(type: "touchStart" | "touchMove" | "touchEnd", ...fingers: Place[]) {
    this.protocol ??= await this.page.context().newCDPSession(this.page);
    await this.protocol.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: fingers.map((place, id) => ({ ...place, id })),
    });
    await this.frames(1);
  }

  /** Drags files in from the desktop. */
  async drop(...files: string[]) {
    this.protocol ??= await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await this.protocol.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
  }

  async press(target: string | Place) {
    const { x, y } = typeof target === "string" ? middleOf(await this.box(target)) : target;
    await (this.usesTouch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
    await this.frames(4);
  }

  /** `whileHeld` runs at the end of the path, before letting go. */
  async drag(from: Place, to: Place, whileHeld = async () => {}) {
    const { mouse } = this.page;
    await (this.usesTouch
      ? this.touch("touchStart", from)
      : mouse.move(from.x, from.y).then(() => mouse.down()));
    await this.frames();
    for (const share of [1 / 3, 2 / 3, 1]) {
      const place = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      await (this.usesTouch
        ? this.touch("touchMove", place)
        : mouse.move(place.x, place.y).then(() => this.frames(1)));
    }
    await whileHeld();
    await (this.usesTouch ? this.touch("touchEnd") : mouse.up());
    await this.frames();
  }

  async slide(name: string, position: number, whileHeld?: () => Promise<void>) {
    const [track, handle] = [await this.box(name), await this.box(`${name}:handle`)];
    const x = track.x + handle.width / 2 + position * (track.width - handle.width);
    await this.drag(middleOf(handle), { x, y: middleOf(handle).y }, whileHeld);
  }

  /** Opens a dialog, through More where the top bar is narrow. */
  async menu(name: string) {
    if (!(await this.button(name).isVisible())) await this.button("More").click();
    await this.button(name).click();
  }

  async download(item: RegExp): Promise<{ name: string; path: string }> {
    await this.menu("Export");
    const [file] = await Promise.all([
      this.page.waitForEvent("download", { timeout: 120_000 }),
      this.button(item).click(),
    ]);
    return { name: file.suggestedFilename(), path: await file.path() };
  }

  /** From now until the next page is opened, in a test that has `paints: false`. */
  async paint() {
    await this.page.evaluate(() => {
      window.skipsPainting = false;
      document.dispatchEvent(new Event("visibilitychange")); // which draws it again
    });
    await this.frames();
  }

  async screenshot(clip?: Box): Promise<Buffer> {
    const skips = await this.page.evaluate(() => window.skipsPainting);
    if (skips) await this.paint();
    const png = await this.page.screenshot({ clip });
    if (skips) await this.page.evaluate("skipsPainting = true");
    return png;
  }

  /** Gives the colour at a place on the screen as it is now. */
  async colours(): Promise<(place: Place) => number[]> {
    const { data, width } = PNG.sync.read(await this.screenshot());
    const ratio = width / (this.page.viewportSize()?.width ?? width);
    return ({ x, y }) => {
      const start = 4 * (Math.floor(y * ratio) * width + Math.floor(x * ratio));
      return [...data.subarray(start, start + 3)];
    };
  }

  async countPixels(name: string, matches: (colour: number[]) => boolean): Promise<number> {
    const { data } = PNG.sync.read(await this.screenshot(await this.box(name)));
    return data.filter((_, at) => at % 4 === 0 && matches([...data.subarray(at, at + 3)])).length;
  }

  /** The distance in CSS pixels from the star to the white contour, at 300°. */
  async drawnFront(): Promise<number> {
    const [colourAt, grid, view] = [await this.colours(), await this.box("grid"), await this.box("view")];
    const { x, y } = middleOf(grid);
    const labels = Object.entries(await this.layout()).filter(([name]) => name.startsWith("label:"));
    const white: number[] = [];
    for (let radius = 14; radius < Math.min(grid.width, view.width) / 2 - 2; radius += 0.25) {
      const place = { x: x + radius / 2, y: y + (radius * Math.sqrt(3)) / 2, width: 0, height: 0 };
      if (Math.min(...colourAt(place)) > 235 && !labels.some(([, box]) => overlaps(box, place)))
        white.push(radius);
    }
    return (Math.min(...white) + Math.max(...white)) / 2;
  }

  async expectContourOnFront() {
    const { ray } = await this.snapshot("300 deg");
    const gridRadius = 2 * ray.radius_cm[0] * ray.radius_cm.length;
    const expected = (((ray.front_cm ?? 0) / gridRadius) * (await this.box("grid")).width) / 2;
    expect(
      Math.abs((await this.drawnFront()) - expected),
      "pixels between the drawn contour and the front",
    ).toBeLessThan(1.2);
  }

  async expectAccessible() {
    await this.page.evaluate(
      readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"),
    );
    const found =
      await this.page.evaluate(`axe.run(document.querySelector("dialog[open]") ?? document, { runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] })
      .then(({ violations }) => violations.map(({ id, nodes }) => id + ": " + nodes.map((node) => node.html).join(" ")))`);
    expect(found).toEqual([]);
  }
}

/** Every test runs under a sub-path, and fails on a console error or a request to any other host. */
export const test = base.extend<{ app: App; paints: boolean }, { site: string }>({
  // Without it, frames are many times quicker, and the canvas is painted only for `app.screenshot()`.
  paints: [true, { option: true }],
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { server, address } = await serve("build/site", 0, "/school/physics/");
      await use(address);
      server.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site, hasTouch, paints }, use) => {
    if (!paints) await page.context().addInitScript(skipPainting);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => {
      if (message.type() === "error" || /INVALID_/.test(message.text())) faults.push(message.text());
    });
    page.on(
      "request",
      (request) => /^https?:\/\/(?!localhost:)/.test(request.url()) && faults.push(request.url()),
    );
    await use(new App(page, site, hasTouch));
    expect(faults).toEqual([]);
  },
});
