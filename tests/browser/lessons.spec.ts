import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../support/app.js";

test("every lesson plays through, and a reload keeps the place", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 700 });
  const card = page.locator("#card");
  await app.open("?time=0");
  for (const [index, name] of readFileSync("lessons/menu.txt", "utf8").trim().split("\n").entries()) {
    await app.button("Lessons").click();
    await page.locator("#lesson-list button").nth(index).click();
    for (const [step, { answer }] of JSON.parse(readFileSync(`lessons/${name}.json`, "utf8")).steps.entries()) {
      await expect(card).toContainText(`Step ${step + 1} of`);
      await page
        .locator("#card-buttons button")
        .nth(answer - 1)
        .click();
      if (index === 0 && step === 1) await page.reload();
      await app.button("Do it for me").click();
      await expect(card).toContainText("You were right");
      await app.button(/Next step|Finish/).click();
    }
    await expect(card).toBeHidden();
  }
});
