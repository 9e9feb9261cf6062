// The gallery's pictures, drawn by the page itself in Chromium. They are kept until the simulator changes.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import type {} from "../page/api.js";
import { launchOptions, skipPainting } from "./chromium.js";
import { digest, emptyFolder, presetMenu, readText } from "./files.js";

const folder = "build/thumbnails";
const bare = ["controls=none", "caption=false", "labels=false"].map((setting) => `&view.${setting}`).join("");

/** Runs in the page. */
async function showAt(share: number) {
  const { ionfront } = window;
  await ionfront.ready;
  ionfront.set("view.rings", false);
  // Moving gas in a slice, or a nebula, costs the cube of its resolution, and a thumbnail cannot show it all.
  const { physics, grid, medium } = ionfront.scenario();
  const flowing = physics.gas_motion && Number(grid.azimuthal) > 1 ? ["radial", "azimuthal"] : [];
  for (const key of Number(grid.polar) > 64 ? ["radial", "azimuthal", "polar"] : flowing)
    ionfront.set(`grid.${key}`, Math.round((2 / 3) * Number(grid[key])));
  const [end = "", unit] = String(ionfront.scenario().time.end).split(" ");
  // The universe runs from redshift 15 to 5.
  await ionfront.seek(medium.type === "universe" ? `z=${15 - 10 * share}` : `${share * Number(end)} ${unit}`);
  const frames = async (count: number) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  };
  await frames(6);
  window.skipsPainting = false;
  ionfront.pause(); // which draws it again
  await frames(2);
  return ionfront.layout().view;
}

async function drawAll(singleFile: string): Promise<void> {
  emptyFolder(folder);
  writeFileSync(`${folder}/page.html`, singleFile);
  const browser = await chromium.launch(launchOptions);
  const waiting = presetMenu();
  const draw = async () => {
    // Tall enough that the scale bar lies below the square that is kept.
    const page = await browser.newPage({ viewport: { width: 360, height: 540 }, reducedMotion: "reduce" });
    await page.addInitScript(skipPainting);
    for (let preset = waiting.shift(); preset; preset = waiting.shift()) {
      await page.goto(`${pathToFileURL(`${folder}/page.html`)}?preset=${preset.name}&time=0${bare}`);
      const clip = await page.evaluate(showAt, preset.thumbnailAt);
      if (!clip) throw new Error(`${preset.name} drew no picture`);
      await page.screenshot({ path: `${folder}/${preset.name}.jpg`, clip, quality: 80 });
    }
  };
  await Promise.all([draw(), draw()]).finally(() => browser.close());
}

/** By preset. KEEP_THUMBNAILS=1 takes those that are there, for a quick build. */
export async function thumbnails(singleFile: string, program: Uint8Array[]): Promise<Record<string, Buffer>> {
  const source = digest("hex", ...program, readText("web/tools/thumbnails.ts"));
  const made = existsSync(`${folder}/digest`) ? readText(`${folder}/digest`) : "";
  if (made !== source && !(made && process.env.KEEP_THUMBNAILS)) {
    await drawAll(singleFile);
    writeFileSync(`${folder}/digest`, source);
  }
  const kept = (path: string) => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0));
  return Object.fromEntries(presetMenu().map(({ name }) => [name, kept(`${folder}/${name}.jpg`)]));
}
