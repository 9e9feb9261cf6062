// Times the showpiece in the page's own animation loop, by the volumes that reach the GPU.
import { type Instrumented, openTimedPage } from "./instrument.js";

const rounds = Number(process.env.ROUNDS ?? 5);

/** Runs in the page. Times are in ms. */
async function observe() {
  const { ionfront, times, nextFrame } = window as Instrumented;
  const uploads: { at: number; ring: unknown; shells: unknown; isDust: boolean }[] = [];
  const gl = WebGL2RenderingContext.prototype;
  const { texSubImage3D } = gl;
  gl.texSubImage3D = function (this: WebGL2RenderingContext, ...given: unknown[]) {
    uploads.push({ at: performance.now(), ring: given[4], shells: given[5], isDust: given[8] === this.RED });
    Reflect.apply(texSubImage3D, this, given);
  };
  const settle = async () => {
    do await nextFrame();
    while (!ionfront.status().settled);
  };
  /** New volumes of light in each second, while something changes on every frame. */
  const rate = async (seconds: number, change: (frame: number) => void) => {
    uploads.length = 0;
    for (let frame = 0, end = performance.now() + 1000 * seconds; performance.now() < end; frame++) {
      change(frame);
      await nextFrame();
    }
    return uploads.filter(({ ring, isDust }) => ring === 0 && !isDust).length / seconds;
  };

  // This fetches the page's second part, which is not timed.
  ionfront.load("two-stars");
  ionfront.pause();
  await settle();
  times.length = 0;
  const start = performance.now();
  ionfront.load("rosette-like");
  const shells = Number(ionfront.scenario().grid.radial);
  const arrival = (wanted: unknown) =>
    (uploads.filter((upload) => upload.shells === wanted).at(-1)?.at ?? Number.NaN) - start;
  await settle();
  const opening = {
    first: arrival(uploads[0]?.shells),
    full: arrival(shells),
    dust: arrival(2 * shells),
    longest: Math.max(...times),
  };

  times.length = 0;
  const turning = await rate(2, (frame) => ionfront.set("view.yaw", `${frame % 360} deg`));
  const turningFrame = times.reduce((sum, time) => sum + time) / times.length;
  const sliding = await rate(3, (frame) => ionfront.set("source.spectrum.temperature", `${33000 + frame} K`));
  ionfront.play();
  return { ...opening, turning, turningFrame, sliding, playing: await rate(3, () => {}) };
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
  console.log(`| ${measure} | ${median.toFixed(median < 100 ? 1 : 0)}${unit} | ${verdict} |`);
}

console.log(`\n| The showpiece in the page | Median of ${rounds} | Target | Verdict |\n|---|---|---|---|`);
printRow("First picture", "first", " ms", 300);
printRow("Full grid", "full", " ms", 5000);
printRow("Finer dust", "dust", " ms");
printRow("Longest frame until then", "longest", " ms");
printRow("New solutions a second, turning", "turning", "", 0);
printRow("Our work in a frame, turning", "turningFrame", " ms");
printRow("Previews a second, as the star's temperature slides", "sliding", "");
printRow("Previews a second, playing", "playing", "");
