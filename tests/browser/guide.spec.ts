import { expect } from "@playwright/test";
import { test } from "../support/app.js";

test("every page of the guide is accessible, with no dead link", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const name of ["science", "model", "teachers", "worksheet", "worksheet-es"]) {
    await page.goto(`${app.site}${name}.html`);
    await app.expectAccessible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    for (const href of await page
      .locator("a")
      .evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href))) {
      expect(href.startsWith(app.site) && (await fetch(href)).ok, href).toBe(true);
    }
  }
});
