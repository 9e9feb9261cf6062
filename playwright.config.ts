import { defineConfig } from "@playwright/test";
import { launchOptions } from "./web/tools/chromium.js";

export default defineConfig({
  testDir: "tests",
  outputDir: "build/test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // Without a GPU, a frame can take a second.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { launchOptions, locale: "en-GB", viewport: { width: 1200, height: 720 }, actionTimeout: 30_000 },
});
