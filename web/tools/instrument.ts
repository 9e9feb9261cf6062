// The built page in Chromium, with our own work in each frame timed.
import { chromium } from "@playwright/test";
import type {} from "../page/api.js";
import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

export type Instrumented = typeof window & { times: number[]; nextFrame(): Promise<void> };

/** Runs in the page. Timers count towards the next frame, since they hold it up too. */
function instrument() {
  const times: number[] = [];
  let owed = 0;
  const timed = (work: (now: number) => void, ends: boolean) => (now: number) => {
    const start = performance.now();
    work(now);
    owed += performance.now() - start;
    if (!ends) return;
    times.push(owed);
    owed = 0;
  };
  const { requestAnimationFrame, setTimeout } = window;
  Object.assign(window, {
    times,
    nextFrame: () => new Promise((resolve) => requestAnimationFrame(resolve)),
    requestAnimationFrame: (work: () => void) => requestAnimationFrame(timed(work, true)),
    setTimeout: (work: () => void, delay: number) => setTimeout(timed(work, false), delay),
  });
  // Without a GPU the drawing would take both cores from the page. The calls are still made, with no vertices.
  const gl = WebGL2RenderingContext.prototype;
  const { drawArrays, drawElements } = gl;
  gl.drawArrays = function (mode, first) {
    drawArrays.call(this, mode, first, 0);
  };
  gl.drawElements = function (mode, _count, type, offset) {
    drawElements.call(this, mode, 0, type, offset);
  };
  Element.prototype.setPointerCapture = () => {};
}

export async function openTimedPage() {
  const { server, address } = await serve("build/site", 0);
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
  await page.addInitScript(instrument);
  await page.goto(address);
  await page.evaluate(() => window.ionfront.ready);
  const close = async () => {
    await browser.close();
    server.close();
  };
  return { page, close };
}
