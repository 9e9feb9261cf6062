// A nebula's lines and dust, in each form of output.
import { expect, test } from "@playwright/test";
import {
  attempt,
  commandLine,
  expectWithin,
  ionfront,
  output,
  readCsv,
  runJson,
  scratchFolder,
} from "../support/programs.js";

const set = (...assignments: string[]) => assignments.flatMap((each) => ["--set", each]);
const plain = ["lexington-hii40", ...set("grid.radial=32", "physics.temperature=evolving")];
const nebula = [...plain, ...set("medium.metals=1")];
const readLine = (file: string, name: string) =>
  JSON.parse(output("/usr/bin/python3", ["tests/cli/read_line_fits.py", file, name]));

test("a line is the same in JSON, CSV, a sweep, FITS and the text table", () => {
  const file = `${scratchFolder()}/lines.fits`;
  const light = runJson(...nebula, "--fits", file).snapshots[0].nebula;
  const place =
    light?.lines.findIndex(
      ({ ion, wavelength_angstrom }) => ion === "O III" && Math.round(wavelength_angstrom) === 5007,
    ) ?? -1;
  const ratio = light?.lines[place].ratio ?? 0;
  const power = ratio * (light?.h_beta_erg_s ?? 0);

  const maps = readLine(file, "O_III_5007");
  expect([maps.line, maps.corner_pc]).toEqual(["[O III] 5007", [-5.5, 5.5]]);
  for (const found of [maps.header, maps.cube, maps.sky]) expectWithin(1e-3, found, power);

  const table = readCsv(ionfront("run", ...nebula, "--all-lines", "--format", "csv"));
  expect(table.ratio).toHaveLength(light?.lines.length ?? 0);
  expectWithin(1e-8, table.power_erg_s[place], power);

  const swept = readCsv(
    ionfront("sweep", ...plain, "--vary", "medium.metals=0,1", "--line", "[OIII] 5007,Halpha"),
  );
  expect(swept.o_iii_5007_ratio[0]).toBe(0);
  expectWithin(1e-8, swept.o_iii_5007_ratio[1], ratio);
  expectWithin(0.05, swept.h_i_6563_ratio[0], 2.78); // case B near 18,000 K
  expect(swept.mean_temperature_k[0]).toBeGreaterThan(2 * swept.mean_temperature_k[1]);

  expect(ionfront("run", ...nebula)).toMatch(new RegExp(`\\[O III\\] 5007 +${Number(ratio.toPrecision(3))}\n`));
});

test("dust has a column only where there is some, after those that were there", () => {
  const sweep = (range: string) => readCsv(ionfront("sweep", ...plain, "--vary", `medium.dust=${range}`));
  const [clean, dusty] = [sweep("0"), sweep("0,1")];
  expect(Object.keys(dusty).slice(0, -1)).toEqual([...Object.keys(clean).slice(0, -1), "dust_photons"]);
  expect(dusty.dust_photons[0]).toBe(0);
  expectWithin(
    1e-8,
    dusty.dust_photons[1],
    runJson(...plain, ...set("medium.dust=1")).snapshots[0].ledger.dust,
  );
  expect(ionfront("run", ...plain)).not.toMatch(/dust/);
  expect(ionfront("run", ...plain, ...set("medium.dust=1"))).toMatch(/Absorbed by dust\n/);
});

test("lines that cannot be given are refused, and dark ones are explained", () => {
  for (const [words, status, message] of [
    [["run", ...nebula, "--line", "O II 3727"], 2, "[O II] 3726, [O II] 3729"],
    [["run", "two-stars", "--line", "Halpha"], 2, "--line needs one star"],
    [["sweep", "ants", "--vary", "other.yield=1,2", "--all-lines"], 2, "--all-lines needs one star"],
    [["run", ...nebula, "--slice", "--all-lines", "--format", "csv"], 2, "cannot hold both"],
    [["run", ...plain, "--line", "N II 6583"], 0, "[N II] 6583 is dark"],
    [["sweep", ...plain, "--vary", "medium.dust=0,1", "--line", "N II 6583"], 0, "[N II] 6583 is dark"],
    [["run", ...nebula, ...set("medium.helium=0")], 0, "Real gas also has helium"],
  ] as const) {
    expect(attempt(commandLine, [...words])).toMatchObject({
      status,
      errors: expect.stringContaining(message),
    });
  }
});
