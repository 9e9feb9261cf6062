import { expect, type Page } from "@playwright/test";
import { test } from "../support/app.js";

// SEED=7 WIDTH=1300 npx playwright test random-actions tries another run.
test.use({ paints: false, viewport: { width: Number(process.env.WIDTH ?? 360), height: 560 } });

let seed = Number(process.env.SEED ?? 2026) + 1e6;
function random(): number {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];

/** Sets or clicks one of the HTML controls that match. They are out of sight, so no mouse could reach them. */
function workControl(page: Page, selector: string, value?: string) {
  return page.locator(selector).evaluateAll(
    (found: HTMLElement[], { which, option, value }) => {
      const control = found[Math.floor(which * found.length)];
      if (control instanceof HTMLSelectElement) control.selectedIndex = Math.floor(option * control.length);
      else if (value === undefined) return control?.click();
      else Object.assign(control ?? {}, { value });
      for (const type of ["input", "change"]) control?.dispatchEvent(new Event(type));
    },
    { which: random(), option: random(), value },
  );
}

/** Runs in the page. */
function look() {
  const sliders = [...document.querySelectorAll("[aria-valuetext]")].map((each) =>
    each.getAttribute("aria-valuetext"),
  );
  const words = `${document.getElementById("simulator")?.textContent} ${sliders}`;
  const layout = window.ionfront.layout();
  const strange = [...(words.match(/.{0,40}\b(nan|inf|undefined)\b.{0,20}/gi) ?? [])];
  if (layout.not_a_number) strange.push("on the canvas");
  return { strange, boxes: Object.values(layout), scenario: JSON.stringify(window.ionfront.scenario()) };
}

/** Runs in the page. Memory follows the grid's size, so it is compared on one and the same run. */
async function memoryAtRest(): Promise<number> {
  window.ionfront.load("paper-z15");
  document.querySelector<HTMLElement>("#pin")?.click();
  await window.ionfront.seek("1 Myr");
  while (!window.ionfront.status().settled) await new Promise(requestAnimationFrame);
  return window.ionfront.status().memory_bytes / 2 ** 20;
}

test("2000 random actions bring no error, no NaN, and no growth in memory", async ({ app, page }) => {
  test.setTimeout(400_000);
  await app.open();
  const { mouse, keyboard } = page;
  let seen = await page.evaluate(look);
  let held = false;
  const hold = async (down: boolean) => {
    if (down !== held) await (down ? mouse.down() : mouse.up());
    held = down;
  };
  const point = () => {
    const { x, y, width, height } = pick(seen.boxes);
    return mouse.move(x + random() * width, y + random() * height);
  };
  const slide = () => workControl(page, "#drawer [type=range]", String(Math.round(50 * random())));
  const actions = [
    () =>
      point()
        .then(() => hold(true))
        .then(() => hold(false)),
    // Other actions then fall within the drag.
    () => point().then(() => hold(!held)),
    () => mouse.wheel(0, 600 * random() - 300),
    () =>
      keyboard.press(
        pick([..."+-0pt7sn", "Space", "ArrowLeft", "Shift+ArrowUp", "Home", "Enter", "Control+z", "Control+y"]),
      ),
    slide,
    slide,
    () =>
      workControl(
        page,
        "#drawer [type=text]",
        pick(["0", "1", "-1", "1e9", "1e-30", "auto", "%s%n", "", "3 pc", "0,5"]),
      ),
    () => workControl(page, "#drawer select"),
    () => workControl(page, "#drawer :is(button, [type=checkbox], details:not([open]) summary)"),
    () => random() < 0.2 && workControl(page, "#presets"),
  ];

  const sizes: number[] = [];
  const scenarios = new Set<string>();
  for (let count = 1; count <= 2000; count++) {
    await pick(actions)();
    if (count % 2 > 0) continue;
    seen = await page.evaluate(look);
    if (seen.strange.length > 0) expect(seen.strange, seen.scenario).toEqual([]);
    scenarios.add(seen.scenario);
    if (count % 500 > 0) continue;
    await hold(false);
    await app.frames(6);
    sizes.push(await page.evaluate(memoryAtRest));
  }
  console.log(`memory in MiB, every 500 actions: ${sizes.map((size) => size.toFixed(1))}`);
  expect(scenarios.size).toBeGreaterThan(200);
  expect(Math.max(sizes[2], sizes[3])).toBeLessThan(Math.max(sizes[0], sizes[1]) + 2);
  await expect(page.locator("html")).toHaveAttribute("data-state", "running");
});

test("zooming far into 3D draws no more than can be seen", async ({ app, page }) => {
  await app.open("?time=0");
  const before = await page.evaluate(memoryAtRest);
  await page.evaluate(async () => {
    window.ionfront.load("clouds-3d");
    await window.ionfront.seek("0.1 Myr");
    window.ionfront.set("view.radius", "2 pc");
  });
  await app.still();
  expect(await page.evaluate(memoryAtRest)).toBeLessThan(before + 1);
});
