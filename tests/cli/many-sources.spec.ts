// Many stars and the universe, in each form of output.
import { expect, test } from "@playwright/test";
import {
  attempt,
  commandLine,
  expectWithin,
  ionfront,
  output,
  readCsv,
  runJson,
  runUniverse,
  scratchFolder,
} from "../support/programs.js";

const coarse = ["--set", "grid.radial=16", "--at", "1Myr,2Myr"];
const small = ["--set", "universe.cells=8", "--set", "universe.galaxies=30"];
const readImage = (file: string, name: string) =>
  JSON.parse(output("/usr/bin/python3", ["tests/cli/read_square_fits.py", file, name]));

test("a slice is the same in JSON, CSV and FITS, with one star or two", () => {
  for (const [name, image] of [
    ["two-stars", "IONISED_FRACTION"],
    ["cloud-shadow", "SLICE_IONISED_FRACTION"],
  ]) {
    const file = `${scratchFolder()}/grid.fits`;
    const { slice } = runJson(name, ...coarse, "--slice", "--fits", file).snapshots[1];
    const cells = slice?.ionised_fraction.flat() ?? [];
    const rounded = (values: (number | null)[]) => values.map((value) => value && Math.round(1e4 * value));
    const found = readImage(file, image);
    expect(cells).toHaveLength(32 * 32);
    expect(rounded(found.data.flat())).toEqual(rounded(cells));
    expectWithin(1e-9, found.place_cm[0], slice?.x_cm[3] ?? 0);
    expectWithin(1e-9, found.place_cm[1], slice?.y_cm[5] ?? 0);

    const csv = readCsv(ionfront("run", name, ...coarse, "--slice", "--format", "csv"));
    const second = csv.ionised_fraction.slice(csv.time_s.length / 2);
    expect(rounded(second)).toEqual(rounded(cells.filter((cell) => cell !== null)));
    expect(ionfront("run", name, ...coarse, "--slice")).toMatch(/The slice at 2 Myr[\s\S]*\.[:+]*#{8}/);
  }
});

test("a universe gives its cube, its history and a line for each redshift", () => {
  const file = `${scratchFolder()}/cube.fits`;
  const { snapshots, history, thomson_depth } = runUniverse(...small, "--at", "z=6,9", "--fits", file);
  const found = readImage(file, "IONISED_FRACTION");
  const cells: number[] = found.data.flat(2);
  expect(cells).toHaveLength(8 ** 3);
  expectWithin(
    1e-5,
    cells.reduce((sum, cell) => sum + cell) / cells.length,
    snapshots[1].mean_ionised_fraction.volume,
  );
  expectWithin(1e-9, found.thomson, thomson_depth);
  expect(found.redshifts).toEqual(history.map(({ redshift }) => redshift));

  const csv = (...words: string[]) =>
    readCsv(ionfront("run", "reionisation", ...small, ...words, "--format", "csv"));
  expect(csv("--at", "z=6,9").redshift).toEqual([6, 9]);
  expect(csv().redshift.length).toBeGreaterThan(5);
  expect(ionfront("run", "reionisation", ...small)).toMatch(/Thomson depth 0\.05\d*\.\n[\s\S]*Ionised volume/);
});

test("a sweep moves a star, or tunes the galaxies", () => {
  const apart = ["--set", "grid.radial=32", "--at", "0.3Myr", "--vary", "stars.1.x=-2kpc,4kpc"];
  expect(readCsv(ionfront("sweep", "two-stars", ...apart)).bubbles).toEqual([1, 2]);
  const tuned = readCsv(
    ionfront("sweep", "reionisation", ...small, "--at", "z=7,9", "--vary", "universe.escape_fraction=0.1,0.4"),
  );
  expect(tuned.redshift).toEqual([7, 9, 7, 9]);
  expect(tuned.thomson_depth[2]).toBeGreaterThan(tuned.thomson_depth[0]);
  expect(tuned.volume_ionised_fraction[3]).toBeGreaterThan(tuned.volume_ionised_fraction[1]);
});

test("a cube that cannot fit is refused at once, and a large one shows its progress", () => {
  const run = `'${commandLine}' run reionisation --set universe.cells`;
  expect(attempt("bash", ["-c", `ulimit -v 300000; ${run}=256`])).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/Not enough memory.*256 × 256 × 256.*universe\.cells/),
  });
  const cutShort = attempt("script", ["-qec", `timeout --foreground 2 ${run}=128`, "/dev/null"]);
  expect(cutShort.out).toMatch(/\[#* *\] Solving… \d+%/);
});
