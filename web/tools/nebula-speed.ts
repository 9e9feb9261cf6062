// Times the showpiece in the page's own animation loop, by the volumes that reach the GPU.
import { type Instrumented, openTimedPage } from "./instrument.js";

const rounds = Number(process.env.ROUNDS ?? 5);

/** Runs in the page. Times are in ms. */
async function observe() {
  const { ionfront, times, nextFrame } = window as Instrumented;
  const uploads: number[] = [];
  const gl = WebGL2RenderingContext.prototype;
  const { texImage3D } = gl;
  gl.texImage3D = function (this: WebGL2RenderingContext, ...given: unknown[]) {
    uploads.push(performance.now());
    Reflect.apply(texImage3D, this, given);
  };
  const until = async (state: "exact" | "settled") => {
    do await nextFrame();
    while (!ionfront.status()[state]);
    return performance.now();
  };
  /** The frames, out of those in `duration`, that bring the GPU a new volume, and that find the picture stale. */
  const count = async (duration: number, change: (frame: number) => void) => {
    const counts = { renewed: 0, stale: 0 };
    for (let frame = 0, end = performance.now() + duration; performance.now() < end; frame++) {
      const before = uploads.length;
      change(frame);
      await nextFrame();
      counts.renewed += Number(uploads.length > before);
      counts.stale += Number(!ionfront.status().exact);
    }
    return counts;
  };

  // This fetches the page's second part, which is not timed.
  ionfront.load("two-stars");
  ionfront.pause();
  await until("exact");
  times.length = 0;
  const start = performance.now();
  ionfront.load("rosette-like");
  const full = (await until("exact")) - start;
  const dust = (await until("settled")) - start;
  const first = (uploads[0] ?? Number.NaN) - start;
  const longest = Math.max(...times);
  await count(1000, () => {});

  const turning = await count(2000, (frame) => ionfront.set("view.yaw", `${frame % 360} deg`));
  const sliding = await count(3000, (frame) =>
    ionfront.set("source.spectrum.temperature", `${40001 + frame} K`),
  );
  ionfront.play();
  const playing = await count(3000, () => {});
  return {
    first,
    full,
    dust,
    longest,
    turning: turning.renewed + turning.stale,
    sliding: sliding.renewed / 3,
    playing: playing.renewed / 3,
  };
}

const results: Awaited<ReturnType<typeof observe>>[] = [];
for (let round = 0; round < rounds; round++) {
  const { page, close } = await openTimedPage();
  results.push(await page.evaluate(observe));
  await close();
}

function printRow(measure: string, name: keyof (typeof results)[number], unit: string, most?: number) {
  const values = results.map((result) => result[name]).sort((a, b) => a - b);
  const median = values[Math.floor(rounds / 2)] ?? Number.NaN;
  const verdict = most === undefined ? "| " : `≤ ${most}${unit} | ${median <= most ? "met" : "missed"}`;
  console.log(`| ${measure} | ${Math.round(median)}${unit} | ${verdict} |`);
}

console.log(`\n| The showpiece in the page | Median of ${rounds} | Target | Verdict |\n|---|---|---|---|`);
printRow("First picture", "first", " ms", 300);
printRow("Full grid", "full", " ms", 5000);
printRow("Finer dust", "dust", " ms");
printRow("Longest frame until then", "longest", " ms");
printRow("Frames of a turn that solve or upload anything", "turning", "", 0);
printRow("Previews a second, as the star's temperature slides", "sliding", "");
printRow("Previews a second, playing", "playing", "");
