import { expect } from "@playwright/test";
import { test } from "../support/app.js";

test.use({ viewport: { width: 360, height: 560 } });

// The events are made in the page, since real input would take a round trip and a frame for each of them.
test("2000 random actions bring no error, no NaN, and no growth in memory", async ({ app, page }) => {
  test.setTimeout(400_000);
  await page.addInitScript(() => {
    Element.prototype.setPointerCapture = () => {}; // which refuses a made-up pointer
  });
  await app.open();
  const { sizes, strange, scenarios } = await page.evaluate(async () => {
    let seed = 2026;
    const random = () => {
      seed = (seed * 48271) % 2147483647;
      return seed / 2147483647;
    };
    const pick = <Item>(items: Iterable<Item>) => [...items][Math.floor(random() * [...items].length)];
    const all = <Found extends Element>(selector: string) => document.querySelectorAll<Found>(selector);
    const canvas = all("#canvas")[0];
    const send = (target: Element | undefined, type: string) => target?.dispatchEvent(new Event(type));
    const point = (
      type: string,
      { x, y, width, height }: { x: number; y: number; width: number; height: number },
    ) =>
      canvas.dispatchEvent(
        new PointerEvent(type, {
          clientX: x + random() * width,
          clientY: y + random() * height,
          pointerType: "mouse",
        }),
      );
    const choose = (select: HTMLSelectElement | undefined) => {
      if (select) select.selectedIndex = Math.floor(random() * select.length);
      send(select, "change");
    };
    const fill = (selector: string, value: string, type: string) =>
      send(Object.assign(pick(all(selector)), { value }), type);
    const actions = [
      () => {
        const box = pick(Object.values(window.ionfront.layout()));
        for (const type of ["pointerdown", "pointermove", "pointerup"]) point(type, box);
      },
      () => canvas.dispatchEvent(new WheelEvent("wheel", { deltaY: 600 * random() - 300 })),
      () =>
        canvas.dispatchEvent(
          new KeyboardEvent("keydown", {
            key: pick([..." +-0pzy", "ArrowLeft", "ArrowUp", "Home"]),
            ctrlKey: random() < 0.3,
            bubbles: true,
          }),
        ),
      () => fill("#drawer [type=range]", String(Math.round(50 * random())), "input"),
      () => fill("#drawer [type=range]", String(Math.round(50 * random())), "input"),
      () =>
        fill(
          "#drawer [type=text]",
          pick(["0", "1", "-1", "1e9", "1e-30", "auto", "%s%n", "", "3 pc", "0,5"]),
          "change",
        ),
      () => choose(pick(all("#drawer select"))),
      () => pick(all<HTMLElement>("#drawer :is(button, [type=checkbox], details:not([open]) summary)")).click(),
      () => random() < 0.2 && choose(all<HTMLSelectElement>("#presets")[0]),
    ];
    const sizes: number[] = [];
    const strange: string[] = [];
    const scenarios = new Set<string>();
    for (let count = 1; count <= 2000; count++) {
      pick(actions)();
      if (count % 4 === 0) await new Promise(requestAnimationFrame);
      const sliders = [...all("[aria-valuetext]")].map((each) => each.getAttribute("aria-valuetext"));
      strange.push(
        ...(`${all("#simulator")[0].textContent} ${sliders}`.match(/.{0,40}\b(nan|inf|undefined)\b.{0,20}/gi) ??
          []),
        ...(window.ionfront.layout().not_a_number ? ["on the canvas"] : []),
      );
      scenarios.add(JSON.stringify(window.ionfront.scenario()));
      if (count % 500 > 0) continue;
      // Memory follows the grid's size, so it is compared on one and the same run.
      window.ionfront.load("paper-z15");
      all<HTMLElement>("#pin[aria-pressed=true]")[0]?.click();
      await window.ionfront.seek("1 Myr");
      while (!window.ionfront.status().settled) await new Promise(requestAnimationFrame);
      sizes.push(window.ionfront.status().memory_bytes / 2 ** 20);
    }
    return { sizes, strange: [...new Set(strange)], scenarios: scenarios.size };
  });
  console.log(`memory in MiB, every 500 actions: ${sizes.map((size) => size.toFixed(1))}`);
  expect(strange).toEqual([]);
  expect(scenarios).toBeGreaterThan(200);
  expect(Math.max(sizes[2], sizes[3])).toBeLessThan(Math.max(sizes[0], sizes[1]) + 2);
  await expect(page.locator("html")).toHaveAttribute("data-state", "running");
});
