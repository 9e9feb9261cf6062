// Values as people type them, keys that have no effect, and results that open as scenarios.
import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  attempt,
  commandLine,
  expectWithin,
  presetNames,
  readCsv,
  scratchFolder,
} from "../support/programs.js";

const linesOf = (errors: string) => errors.split("\n").filter(Boolean);

test("run warns of what was typed, on stderr and in its JSON", () => {
  const words = [
    "--set",
    "source.mass=100 Msun",
    "--set",
    "medium.temperature=10k",
    "--at",
    "5 Ms,2,700,000 yr",
  ];
  const { status, out, errors } = attempt(commandLine, ["run", "paper-z5", ...words, "--format", "json"]);
  const { warnings, snapshots } = JSON.parse(out);
  expect(status).toBe(0);
  expect(snapshots).toHaveLength(2);
  expect(warnings).toEqual([
    "source.mass has no effect unless source.star is population_iii.",
    expect.stringMatching(/^medium\.temperature: "10k" is read as 10 K/),
    expect.stringMatching(/^--at: "5 Ms" is read as 5 ms/),
  ]);
  expect(linesOf(errors)).toEqual([
    ...warnings.map((warning: string) => `warning: ${warning}`),
    expect.stringMatching(/^warning: 5 ms: .*first cell/),
  ]);
});

test("a sweep warns once of a key that counts in none of its runs", () => {
  const sweep = (...ranges: string[]) =>
    attempt(commandLine, ["sweep", "iliev-1", "--at", "1Myr", ...ranges.flatMap((range) => ["--vary", range])]);
  const temperatures = "source.spectrum.temperature=25,000 K,30 kK";
  expect(linesOf(sweep(temperatures).errors)).toEqual([expect.stringMatching(/temperature has no effect/)]);
  const { out, errors } = sweep(temperatures, "source.spectrum.type=line,blackbody");
  expect(errors).toBe("");
  expect(readCsv(out)["source.spectrum.temperature [K]"]).toEqual([25000, 25000, 30000, 30000]);
  expect(linesOf(sweep("medium.temperature=9000K:20k:3").errors)).toEqual([expect.stringMatching(/"20k"/)]);
  const [early, late] = readCsv(sweep("source.star=O5V,O9V").out).emitted_photons;
  expectWithin(1e-3, early / late, 10 ** (49.26 - 47.9));
});

test("files that a release saved, and the presets' own, open with no warning", () => {
  const released = "tests/fixtures/released";
  const saved = readdirSync(released).filter((name) => name.endsWith(".scenario.json"));
  for (const file of [...saved.map((name) => `${released}/${name}`), "scenarios/paper-z5.json"])
    expect(attempt(commandLine, ["run", file, "--at", "0s"]), file).toMatchObject({ status: 0, errors: "" });
});

test("a result opens as its scenario, and gives the same front", () => {
  const file = `${scratchFolder()}/result.json`;
  for (const name of presetNames()) {
    const coarse = ["--set", "grid.radial=32", "--set", "grid.azimuthal=8", "--set", "grid.polar=1"];
    // These keys would have no effect, and so earn warnings of their own.
    if (name === "reionisation") coarse.splice(0, 6, "--set", "universe.cells=16");
    if (name === "two-stars" || name === "star-cluster") coarse.length = 2;
    const first = attempt(commandLine, ["run", name, ...coarse, "--format", "json"]);
    writeFileSync(file, first.out);
    const second = attempt(commandLine, ["run", file, "--format", "json"]);
    const [before, after] = [JSON.parse(first.out), JSON.parse(second.out)];
    expect(after.warnings, name).toEqual([]);
    expect(second.errors, name).toBe(first.errors);
    if (name === "reionisation") expect(after.history).toEqual(before.history);
    else expectWithin(1e-6, after.snapshots[0].front_cm.mean, before.snapshots[0].front_cm.mean);
  }
});
