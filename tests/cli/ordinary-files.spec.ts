// Each spectrum is a blackbody of 40,000 K, and each map the same gas, so every file has a clean twin.
import { readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import type { Result } from "../../web/shared/types.js";
import { attempt, commandLine, expectWithin, output, readCsv, scratchFolder } from "../support/programs.js";

const samples = resolve("tests/fixtures/ordinary-files");
const here = { cwd: samples, env: { ...process.env, OMP_NUM_THREADS: "1" } };
type Keys = Record<string, string | number>;

function run(scenario: string, settings: string[], ...flags: string[]) {
  const words = ["run", scenario, ...settings.flatMap((each) => ["--set", each]), "--format", "json", ...flags];
  const { status, out, errors } = attempt(commandLine, words, here);
  return { status, errors, result: status === 0 ? (JSON.parse(out) as Result) : undefined };
}

/** The front, and the temperature halfway to it. */
function star(settings: string[]) {
  const { result, ...rest } = run("spectrum.json", settings);
  const ray = result?.snapshots[0].ray;
  return { ...rest, numbers: ray ? [ray.front_cm, ray.temperature_k[50]] : [] };
}
const spectrum = (file: string, keys: Keys = {}) =>
  star(Object.entries({ ...keys, file }).map(([key, value]) => `source.spectrum.${key}=${value}`));

/** The nearest, mean and farthest fronts, and that towards the clump. */
function gas(feature: Keys) {
  const { result, ...rest } = run(
    "gas.json",
    [`medium.features=${JSON.stringify([feature])}`],
    "--ray",
    "45deg",
  );
  const snapshot = result?.snapshots[0];
  return { ...rest, numbers: snapshot ? [...Object.values(snapshot.front_cm), snapshot.ray.front_cm] : [] };
}
const map = (file: string, keys: Keys = {}) => gas({ type: "map", extent: "16 pc", file, ...keys });

type Outcome = ReturnType<typeof star>;

function expectTwin(found: Outcome, twin: Outcome, note: RegExp = /^$/, within = 1e-3) {
  expect(found.errors).toMatch(note);
  expect(found.numbers.length).toBeGreaterThan(0);
  for (const [i, number] of twin.numbers.entries()) expectWithin(within, found.numbers[i], number ?? 0);
}

const expectRefusal = (found: Outcome, words: RegExp) =>
  expect(found).toMatchObject({ status: 2, errors: expect.stringMatching(words) });

const blackbody = () => star(["source.spectrum.type=blackbody", "source.spectrum.temperature=40000 K"]);

test("each sample spectrum is the built-in blackbody, or is refused by the key that makes it so", () => {
  const twin = blackbody();
  const plain = `clean-spectrum.csv kurucz.txt log-nu.txt cloudy-keywords.sed astropy.ecsv calspec.fits spreadsheet.csv
    photons-per-ev.csv notes-and-footer.txt fortran-edges.dat long-table.txt`;
  for (const file of plain.split(/\s+/)) expectTwin(spectrum(file), twin, /^$/, 3e-3);
  for (const [file, note] of Object.entries({
    "bare-ev.txt": /eV and F_ν are assumed/,
    "cloudy-ryd.sed": /Ryd/,
    "cloudy-continuum.con": /incident/,
    "starburst99.spectrum1": /age of 10 kyr/,
  })) {
    expectTwin(spectrum(file), twin, note, 3e-3);
  }
  const angstroms = { axis: "angstrom", flux: "f_lambda" };
  for (const [file, words, keys] of [
    ["bare-angstrom.txt", /spectrum\.axis/, angstroms],
    ["tlusty.flux", /spectrum\.axis/, { axis: "Hz", flux: "f_nu" }],
    ["powr_sed.txt", /logarithms.*spectrum\.axis/, angstroms],
    ["bpass.dat", /spectrum\.axis.*spectrum\.column/, { ...angstroms, column: 2 }],
  ] as const) {
    expectRefusal(spectrum(file), words);
    expectTwin(spectrum(file, keys), twin, /^$|logarithms/, 3e-3);
  }
});

test("each sample map is the clean one, or is refused by its cause", () => {
  const twin = map("clean-map.csv");
  for (const file of ["pandas-map.csv", "xy-list.csv", "grey-16-bit.png", "map.npy"])
    expectTwin(map(file), twin);
  expectTwin(map("pandas-header.csv"), twin, /header/);
  expectTwin(map("phone-photo.jpg"), twin, /^$/, 0.01);
  for (const file of ["density.txt", "log-density.txt", "density-image.fits"])
    expectTwin(map(file), twin, /quantity/);
  expectTwin(map("log-density.txt", { quantity: "log_density" }), twin);
  for (const file of ["counts-16-bit.png", "density-cube.npy"]) {
    expect(map(file).errors).toContain("quantity");
    expectTwin(map(file, { quantity: "density" }), twin, /^$|middle plane/);
  }
  for (const file of ["xy-list.csv", "density-image.fits"])
    expectTwin(gas({ type: "map", file }), twin, /^$|quantity/);
  expectRefusal(map("nan-row.csv"), /line 1.*nan/);
  expectRefusal(map("radial-profile.txt"), /profile"/);
  expectTwin(
    gas({ type: "profile", file: "radial-profile.txt" }),
    gas({ type: "power_law", core: "2 pc", index: -1 }),
  );
});

test("the same again, in the layouts that NumPy and astropy write", () => {
  const folder = scratchFolder();
  output("/usr/bin/python3", ["tests/cli/write_arrays.py", samples, folder]);
  const [star, clean] = [blackbody(), map("clean-map.csv")];
  const names = readdirSync(folder);
  expect(names).toHaveLength(18);
  for (const name of names) {
    const file = join(folder, name);
    const hasWidth = name.startsWith("map") && name.includes(".fits");
    test.info().annotations.push({ type: "reading", description: name });
    if (name.startsWith("spectrum")) expectTwin(spectrum(file), star, /^$|pair.npy" states no units/, 3e-3);
    else expectTwin(hasWidth ? gas({ type: "map", file }) : map(file), clean, /^$|as densities|middle plane/);
  }
});

test("a file's keys may come in any order, be varied, and need not be saved", () => {
  const keys = ["file=bpass.dat", "axis=angstrom", "flux=f_lambda"].map((each) => `source.spectrum.${each}`);
  const saved = join(scratchFolder(), "result.json");
  const first = run("spectrum.json", [...keys, "source.spectrum.column=12"]).result;
  writeFileSync(saved, JSON.stringify(first));
  expect(run(saved, [])).toMatchObject({
    errors: "",
    result: { snapshots: [{ time_s: first?.snapshots[0].time_s }] },
  });
  const front = first?.snapshots[0].front_cm.mean ?? 0;
  expectWithin(1e-6, run(saved, []).result?.snapshots[0].front_cm.mean ?? null, front);

  const flags = keys.flatMap((each) => ["--set", each]);
  const sweep = output(
    commandLine,
    ["sweep", "spectrum.json", ...flags, "--vary", "source.spectrum.age=1Myr,10Myr"],
    here,
  );
  expectWithin(1e-6, readCsv(sweep).front_mean_cm[1], front);
  expectTwin(star(["source.spectrum.axis=Hz", "source.spectrum.file=tlusty.flux"]), blackbody(), /flux/, 3e-3);
});

test("a sweep of the medium's density says that it does not scale a file's densities", () => {
  const words = ["--set", "medium.features.0.file=density.txt", "--vary", "medium.density=10/cm3,100/cm3"];
  expect(attempt(commandLine, ["sweep", "gas.json", ...words], here).errors).toContain("does not scale");
});

test("a file that is cut short or far too large is refused", () => {
  const file = join(scratchFolder(), "big");
  for (const name of ["density-image.fits", "map.npy"]) {
    writeFileSync(file, readFileSync(join(samples, name)).subarray(0, name === "map.npy" ? 1000 : 3000));
    expectRefusal(map(file), /damaged/);
  }
  truncateSync(file, 2e9);
  expectRefusal(map(file), /limit of 600000000/);
});
