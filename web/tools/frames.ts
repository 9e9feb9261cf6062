// Times our own work in each frame, playing and dragging in every preset, with Chromium's CPU slowed four times.
import { presetMenu } from "./files.js";
import { type Instrumented, openTimedPage } from "./instrument.js";

const framesEach = Number(process.env.FRAMES ?? 120);
const slowdown = Number(process.env.SLOWDOWN ?? 4);
const target = { most: 16, longest: 50 }; // ms

/** Runs in the page: plays, and then drags the luminosity to and fro. */
async function exercise([preset, frames]: [string, number]): Promise<number[]> {
  const { ionfront, times, nextFrame } = window as Instrumented;
  times.length = 0;
  ionfront.load(preset);
  ionfront.play(); // a nebula opens finished
  for (let frame = 0; frame < frames; frame++) await nextFrame();
  const [, handle] =
    Object.entries(ionfront.layout()).filter(([name]) => /^slider:.*:handle$/.test(name))[1] ?? [];
  if (!handle) throw new Error(`${preset} shows no second slider`);
  const send = (type: string, frame: number) => {
    const place = { clientX: handle.x + 9 + 25 * Math.sin(frame / 8), clientY: handle.y + 9 };
    document
      .getElementById("canvas")
      ?.dispatchEvent(new PointerEvent(type, { ...place, pointerType: "mouse" }));
    return nextFrame();
  };
  const before = JSON.stringify(ionfront.scenario());
  await send("pointerdown", 0);
  for (let frame = 0; frame < frames; frame++) await send("pointermove", frame);
  if (JSON.stringify(ionfront.scenario()) === before) throw new Error(`the drag in ${preset} changed nothing`);
  await send("pointerup", 0);
  return times;
}

/** Runs in the page: times the same sum in each frame of a run, to show how even the slowdown is. */
async function timeFixedWork(frames: number): Promise<number[]> {
  const { ionfront, nextFrame } = window as Instrumented;
  ionfront.load("paper-z15");
  const times: number[] = [];
  for (let frame = 0, sum = 0; frame < frames && sum >= 0; frame++) {
    await nextFrame();
    const start = performance.now();
    for (let term = 0; term < 1e6; term++) sum += Math.sqrt(term);
    times.push(performance.now() - start);
  }
  return times;
}

/** The median, the 95th percentile and the greatest. */
function summary(times: number[]): number[] {
  times.sort((a, b) => a - b);
  return [0.5, 0.95, 1].map((share) => times[Math.ceil(share * times.length) - 1] ?? 0);
}

function printRow(name: string, figures: number[], verdict = "") {
  console.log(`| ${[name, ...figures.map((time) => time.toFixed(1)), verdict].join(" | ")} |`);
}

const { page, close } = await openTimedPage();
await page.evaluate(exercise, ["first-star", framesEach] as [string, number]); // lets the compiler finish

console.log(`
Our own work in each of ${framesEach} frames of play and ${framesEach} of a drag, with the CPU slowed ${slowdown} times.
The target is 95% of frames under ${target.most} ms, and none over ${target.longest} ms.`);
console.log("\n| Preset | Median, ms | 95% under, ms | Longest, ms | Verdict |\n|---|---|---|---|---|");
printRow("A fixed sum, at full speed", summary(await page.evaluate(timeFixedWork, framesEach)));
await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
printRow("The same sum, slowed", summary(await page.evaluate(timeFixedWork, framesEach)));
for (const preset of process.env.PRESETS?.split(",") ?? presetMenu().map(({ name }) => name)) {
  const figures = summary(await page.evaluate(exercise, [preset, framesEach] as [string, number]));
  const [, most = 0, longest = 0] = figures;
  printRow(preset, figures, most < target.most && longest <= target.longest ? "met" : "missed");
}
await close();
