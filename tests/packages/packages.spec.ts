// Each package is used from outside the checkout, as its users would.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import type { RunOptions } from "../../web/package/index.js";
import type { Slice } from "../../web/shared/types.js";
import { serve } from "../../web/tools/server.js";
import {
  attempt,
  expectWithin,
  gitUrl,
  output,
  parsec,
  runJson,
  runUniverse,
  scratchFolder,
} from "../support/programs.js";
import { built } from "./built.js";

test.setTimeout(600_000);

const program = `import { createEngine, InputError, type Result } from "ionfront";
const engine = await createEngine();
const result: Result = engine.run(engine.preset("iliev-1"), { set: { "grid.radial": 300 }, at: ["10 Myr", "100 Myr"], ray: "0 deg" });
let refusal = "";
try {
  engine.run("iliev-1", { set: { "medium.redshift": -1 } });
} catch (error) {
  if (error instanceof InputError) refusal = error.message;
}
const { warnings } = engine.run(result, { set: { "source.mass": "100 Msun" }, at: "1 million years" });
// @ts-expect-error: the types are real
result.snapshots[0].front_pc;
const pair = engine.run("two-stars", { set: { "grid.radial": 32 }, slice: true }).snapshots[0];
const universe = engine.run("reionisation", { set: { "universe.cells": 16 }, at: ["z=7", "z=9"], slice: true });
const square = {
  stars: pair.stars?.length,
  rows: [pair.slice?.ionised_fraction.length, universe.snapshots[0].slice?.brightness_21cm_k.length],
  redshifts: universe.snapshots.map(({ redshift }) => Number(redshift.toFixed(6))),
};
const { nebula } = engine.run("lexington-hii40", { set: { "medium.metals": 1, "medium.cavity": "3e18 cm" } }).snapshots[0];
const hBeta = nebula?.h_beta_erg_s;
engine.run(JSON.parse("{}"), { at: "0 s" }).snapshots[0].ray.radius_cm;
console.log(JSON.stringify({ front: result.snapshots[1].front_cm.mean, hBeta, square, refusal, warnings, presets: engine.presets(), variant: engine.variant }));`;

function installWithNpm(source: string): string {
  const cwd = scratchFolder();
  writeFileSync(`${cwd}/package.json`, '{ "type": "module" }');
  writeFileSync(`${cwd}/use.ts`, program);
  output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source], { cwd });
  output(
    resolve("node_modules/.bin/tsc"),
    ["--strict", "--module", "nodenext", "--target", "es2022", "use.ts"],
    { cwd },
  );
  expectEngineWorked(output("node", ["use.js"], { cwd }));
  return cwd;
}

function expectEngineWorked(printed: string) {
  const { front, hBeta, square, refusal, warnings, presets, variant } = JSON.parse(printed);
  expectWithin(0.003, front, 4487.2 * parsec);
  expectWithin(0.03, hBeta, 2.05e37); // HII40's median
  expect(square).toEqual({ stars: 2, rows: [64, 16], redshifts: [7, 9] });
  expect(warnings).toEqual([expect.stringContaining("source.mass has no effect")]);
  expect([refusal, presets, variant]).toEqual([
    expect.stringContaining("medium.redshift"),
    expect.arrayContaining(["quasar"]),
    "simd",
  ]);
}

test("the npm tarball works in Node and in a browser, with its types", async ({ page }) => {
  const folder = installWithNpm(built(".tgz"));
  const imports = {
    ionfront: `./node_modules/ionfront/${JSON.parse(readFileSync("package.json", "utf8")).exports["."].default}`,
  };
  writeFileSync(
    `${folder}/index.html`,
    `<link rel="icon" href="data:,"><script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="use.js"></script>`,
  );
  const { server, address } = await serve(folder, 0);
  const [message] = await Promise.all([page.waitForEvent("console"), page.goto(address)]);
  expectEngineWorked(message.text());
  server.close();
});

test("stars, and a universe of the same seed, are the same in WebAssembly as natively", () => {
  const cwd = installWithNpm(built(".tgz"));
  const inNode = (name: string, options: RunOptions) => {
    const call = `(await createEngine()).run("${name}", ${JSON.stringify(options)})`;
    writeFileSync(
      `${cwd}/run.js`,
      `import { createEngine } from "ionfront";\nconsole.log(JSON.stringify(${call}));`,
    );
    return JSON.parse(output("node", ["run.js"], { cwd }));
  };
  const meanGap = (one?: Slice, other?: Slice) => {
    const [cells, others] = [one, other].map((slice) => slice?.ionised_fraction.flat() ?? []);
    return (
      cells.reduce<number>((sum, cell, i) => sum + Math.abs(Number(cell) - Number(others[i])), 0) / cells.length
    );
  };
  for (const name of ["two-stars", "star-cluster"]) {
    const [native] = runJson(name, "--slice").snapshots;
    expect(meanGap(native.slice, inNode(name, { slice: true }).snapshots[0].slice), name).toBeLessThan(1e-4);
  }
  const native = runUniverse("--set", "universe.cells=32", "--at", "z=7.5", "--slice");
  const found = inNode("reionisation", { set: { "universe.cells": 32 }, at: "z=7.5", slice: true });
  expectWithin(1e-4, found.thomson_depth, native.thomson_depth);
  expect(meanGap(native.snapshots[0].slice, found.snapshots[0].slice)).toBeLessThan(1e-3);
});

test("the npm types need neither the DOM's nor Node's", () => {
  const cwd = installWithNpm(built(".tgz"));
  writeFileSync(`${cwd}/console.d.ts`, "declare const console: { log(text: string): void };");
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], skipLibCheck: false };
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  output(resolve("node_modules/.bin/tsc"), ["--noEmit"], { cwd });
});

test("npm installs the engine from a git URL", () => {
  installWithNpm(`git+${gitUrl()}`);
});

test("the .deb holds both programs, and apt can meet its needs", () => {
  const cwd = scratchFolder();
  output("dpkg-deb", ["--extract", built(".deb"), cwd]);
  expect(output(`${cwd}/usr/bin/ionfront`, ["run", "paper-z15"], { cwd })).toMatch(/1\.68\d+ kpc/);
  expect(readFileSync(`${cwd}/usr/share/doc/ionfront/licences.txt`, "utf8")).toContain("Open Font License");
  expect(output(`${cwd}/usr/bin/ionfront-desktop`, ["--version"], { cwd })).toMatch(/^\d+\.\d+\.\d+/);
  expect(output("dpkg-deb", ["--field", built(".deb"), "Depends"])).toMatch(/libcfitsio.*libglfw3/);
  expect(attempt("apt-get", ["--simulate", "install", built(".deb")]).status).toBe(0);
});
