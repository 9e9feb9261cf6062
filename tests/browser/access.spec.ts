import { expect, type Locator } from "@playwright/test";
import { test } from "../support/app.js";

test.use({ paints: false, viewport: { width: 800, height: 600 } });

test("everything works from the keyboard, in step with the canvas", async ({ app, page }) => {
  const tabTo = async (target: Locator) => {
    for (let i = 0; i < 80 && !(await target.evaluate((each) => each === document.activeElement)); i++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
  };
  await app.open("?preset=paper-z5&time=2.7Myr&grid.radial=64");
  await expect(page.locator("#description")).toContainText(
    /Paused at 2\.70 of 2\.70 Myr.*round, with a radius of 4\.8\d kpc/,
  );
  const redshift = page.getByRole("slider", { name: "Redshift" });
  await app.slide("slider:medium.redshift", 1);
  await expect(redshift).toHaveAttribute("aria-valuetext", "z = 30");

  await page.keyboard.press("ArrowLeft");
  await expect(page.locator("#description")).toContainText("2.67 of 2.70 Myr");
  await tabTo(redshift);
  await page.keyboard.press("ArrowLeft");
  expect((await app.scenario()).medium.redshift).toBe(29.4);
  await page.keyboard.press("Tab");
  await page.keyboard.type("15\n");
  await expect(page.locator("#description")).toContainText(/radius of 1\.6\d kpc/);

  await tabTo(page.locator("summary", { hasText: "Physics" }));
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("combobox", { name: "Speed of light" }));
  await page.keyboard.press("ArrowDown");
  await tabTo(app.button("Add a shape"));
  await page.keyboard.press("Enter");
  expect(await app.scenario()).toMatchObject({
    physics: { light_speed: "infinite" },
    medium: { features: [{ type: "cloud" }] },
  });
  await expect(page.locator("#description")).toContainText("uneven");
  for (const fold of await page.locator("#drawer details:not([open]) summary").elementHandles())
    await fold.click();
  await app.expectAccessible();
  await page.keyboard.press("Control+z");
  expect((await app.scenario()).medium.features).toEqual([]);
});

test("every dialog is accessible", async ({ app, page }) => {
  await app.open("?preset=paper-z5&time=1Myr");
  for (const name of ["Lessons", "Export", "Embed", "Help", "More"]) {
    await app.button(name).click();
    await app.expectAccessible();
    await page.keyboard.press("Escape");
  }
});

test("with reduced motion the page opens on a still picture", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("?preset=paper-z5&view.labels=false");
  expect(await app.status()).toMatchObject({ playing: false });
  await app.still();
  await app.expectContourOnFront();
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });

  test("the page is in Spanish, says that a model translated it, and yields to the link", async ({
    app,
    page,
  }) => {
    await app.open("?lesson=front");
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    await expect(page.locator("#card")).toContainText("¿Qué es un frente?");
    await app.button("Más").click();
    await expect(page.locator("#options")).toContainText("model-translated");
    await page.locator("#language").selectOption("en");
    await expect(page.locator("#card")).toContainText("What is a front?");
    expect(await page.evaluate(() => window.ionfront.link())).toContain("?lang=en#");
    await app.open("?lang=en&time=0");
    await expect(app.button("Share")).toBeVisible();
  });
});
