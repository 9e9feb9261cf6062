import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  attempt,
  commandLine,
  expectWithin,
  fewerCells,
  ionfront,
  megayear,
  output,
  parsec,
  presetNames,
  readCsv,
  runJson,
  scratchFolder,
} from "../support/programs.js";

test("run prints a table, JSON or CSV", () => {
  expect(ionfront("run", "paper-z15")).toMatch(/2\.7 Myr +1\.68\d+ kpc/);
  const { version, scenario, snapshots } = runJson(
    "iliev-1",
    "--at",
    "100Myr,10 Myr",
    "--set",
    "grid.radial=400",
  );
  expect([version, scenario.grid.radial]).toEqual([1, 400]);
  expectWithin(1e-9, snapshots[0].time_s, 100 * megayear);
  expectWithin(0.003, snapshots[0].front_cm.mean, 4487.2 * parsec);
  expectWithin(0.003, snapshots[1].ray.front_cm, 2308.9 * parsec);
  const { emitted, ionised, recombined, escaped, in_flight } = snapshots[0].ledger;
  expectWithin(1e-9, emitted, 5e48 * 100 * megayear);
  expectWithin(1e-4, ionised + recombined + escaped + in_flight, emitted);
  for (const key of ["radius_cm", "ionised_fraction", "density_cm3", "temperature_k"] as const)
    expect(snapshots[0].ray[key]).toHaveLength(400);
  expectWithin(
    1e-6,
    readCsv(ionfront("run", "iliev-1", "--format", "csv")).radius_cm[0],
    (6600 / 1024) * parsec,
  );
});

test("--ray picks a direction", () => {
  expectWithin(0.003, runJson("paper-asymmetric", "--ray", "270deg").snapshots[0].ray.front_cm, 10027 * parsec);
});

test("the paper's scheme falls short by the photons that it discards", () => {
  const [{ front_cm, ledger }] = runJson("paper-z15", "--set", "physics.scheme=paper").snapshots;
  expectWithin(0.003, front_cm.mean, 1646 * parsec);
  expect(ledger.discarded / ledger.emitted).toBeGreaterThan(0.05);
});

test("a result's scenario gives that result again", () => {
  const first = runJson("cloud-shadow", "--set", "grid.radial=64");
  const file = `${scratchFolder()}/again.json`;
  writeFileSync(file, JSON.stringify(first.scenario));
  expectWithin(1e-6, runJson(file).snapshots[0].front_cm.mean, first.snapshots[0].front_cm.mean ?? 0);
});

test("a map is read from beside its scenario", () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/gas.csv`, "8,8\n8,8\n");
  const features = [{ type: "map", file: "gas.csv", extent: "100 kpc" }];
  writeFileSync(`${folder}/map.json`, JSON.stringify({ medium: { features }, grid: { azimuthal: 4 } }));
  expectWithin(1e-6, runJson(`${folder}/map.json`).snapshots[0].ray.density_cm3[9], 8 * 1.08e-3);
});

test("the presets of real gas meet their benchmarks, and a spectrum is read from a file", () => {
  const [{ ray }] = runJson("lexington-hii40").snapshots;
  expectWithin(0.04, ray.front_cm, 1.455e19);
  expect(Math.abs(((ray.he_ii_front_cm ?? 0) / (ray.front_cm ?? 0)) ** 3 - 0.775)).toBeLessThan(0.1);
  const [{ front_cm, ray: heated }] = runJson("iliev-2", "--at", "100Myr").snapshots;
  expectWithin(0.023, front_cm.mean, 4330 * parsec);
  expectWithin(0.1, heated.temperature_k[32], 16930);

  const signal = runJson("quasar-21cm").snapshots[0].ray.brightness_21cm_k.map((kelvin) =>
    Math.abs(kelvin) < 0.002 ? "." : kelvin > 0 ? "+" : "-",
  );
  expect(signal.join(""), "a dark bubble, a shell that emits, and gas that absorbs").toMatch(
    /^\.{30,}\+{20,}\.*-{20,}$/,
  );

  const file = `${scratchFolder()}/soft.csv`;
  writeFileSync(file, "eV,flux\n14,1\n20,1\n");
  expect(
    runJson("lexington-hii40", "--set", `source.spectrum.file=${file}`).snapshots[0].ray.he_ii_front_cm,
  ).toBeNull();
});

test("the presets of moving gas, scattered light and other media meet their figures", () => {
  const [{ ray: shell }] = runJson("starbench").snapshots;
  expectWithin(0.056, shell.front_cm, 1.325 * parsec);
  expect(shell.front_type).toBe("D");
  expect(Math.max(...(shell.velocity_cm_s ?? []))).toBeGreaterThan(3e5);
  expect(runJson("starbench", "--at", "10yr").snapshots[0].ray.front_type).toBe("R");
  expectWithin(0.056, runJson("iliev-5", "--at", "495Myr").snapshots[0].front_cm.mean, 8730 * parsec);

  const behindCloud = (...words: string[]) =>
    runJson("soft-shadow", "--ray", "90deg", ...words).snapshots[0].ray.ionised_fraction[32];
  expect(behindCloud()).toBeGreaterThan(0.3);
  expect(behindCloud("--set", "physics.diffuse=false")).toBeLessThan(1e-3);

  const even = [
    "--set",
    "medium.features=[]",
    "--set",
    "other.width=1m",
    "--set",
    "physics.light_speed=infinite",
    "--set",
    "grid.radial=600",
  ];
  const [ants] = runJson("ants", ...even).snapshots;
  expectWithin(
    0.01,
    Math.PI * (ants.front_cm.mean ?? 0) ** 2,
    (2 / (4.6e-5 * 0.05)) * (1 - Math.exp(-4.6e-5 * 43200)),
  );
  expect(ants.ray).toHaveProperty("density_cm2");
  expect(ionfront("run", "photochemistry")).toMatch(/Bleached.*180 s +2\.\d+ mm/s);
  expectWithin(
    0.003,
    runJson("paper-z5", "--set", "medium.type=other").snapshots[0].front_cm.mean,
    4816.5 * parsec,
  );
  expect(ionfront("run", "photochemistry", "--set", "other.reversal=none", "--format", "json")).toContain(
    '"stromgren_radius_cm": null',
  );
});

test("sweep covers every combination, and finds the cube root", () => {
  const table = readCsv(
    ionfront(
      "sweep",
      "paper-z15-equilibrium",
      "--vary",
      "medium.redshift=15,20",
      "--vary",
      "source.luminosity=1e51eV/s:6.4e52eV/s:3:log",
    ),
  );
  expect(table["medium.redshift"]).toEqual([15, 15, 15, 20, 20, 20]);
  expect(table["source.luminosity [eV/s]"].slice(0, 3)).toEqual([1e51, 8e51, 6.4e52]);
  expectWithin(0.01, table.front_mean_cm[2] / table.front_mean_cm[1], 2);
});

test("bad input exits with 2 and says why", () => {
  const cases: [string, RegExp][] = [
    ["run paper-z15 --set medium.redshift=-3", /medium\.redshift.*"-3".*0 to 1100/],
    ["run paper-z15 --set medium.redshfit=3", /Did you mean medium\.redshift/],
    ["run paper-z15 --set nonsense", /KEY=VALUE/],
    ["run paper-z15 --at 3", /--at.*needs a unit/],
    ["run paper-z15 --format xml", /--format/],
    ["run nowhere.json", /neither a file nor a preset/],
    ["run paper-z15 -o /no/such/folder/out.csv", /Cannot write/],
    ["sweep paper-z15 --vary medium.redshift=1:2", /not a range/],
    ["presets nothing", /There is no preset/],
  ];
  for (const [words, message] of cases) {
    expect(attempt(commandLine, words.split(" ")), words).toEqual({
      status: 2,
      out: "",
      errors: expect.stringMatching(message),
    });
  }
});

test("doubts about a result go to stderr", () => {
  expect(attempt(commandLine, ["run", "paper-z5", "--set", "grid.radius=1kpc"]).errors).toMatch(
    /past the grid's edge/,
  );
  expect(attempt(commandLine, ["run", "cloud-shadow", "--set", "grid.azimuthal=4"]).errors).toMatch(
    /finer than the cells/,
  );
  for (const name of presetNames()) {
    // These nebulae thin outwards, and let some light out.
    const leaks = Object.keys(fewerCells(name)).length > 0 && /^[^\n]*past the grid's edge[^\n]*\n$/;
    const doubt = name === "fading-bubble" ? /light has gone, so there is no front/ : leaks || /^$/;
    // Half the cells each way take an eighth of the time, and are no less likely to raise a doubt.
    const quicker = name.startsWith("pillar") ? ["--set", 'grid={"radial": 72, "azimuthal": 192}'] : [];
    expect(attempt(commandLine, ["run", name, ...quicker]).errors, name).toMatch(doubt);
  }
});

test("a long run shows its progress on a terminal", () => {
  const words = `'${commandLine}' sweep paper-z15-equilibrium --set physics.scheme=paper --vary medium.redshift=15,16`;
  expect(output("script", ["-qec", words, "/dev/null"])).toMatch(/\[#* *\] Solving… \d+%/);
});

test("a write that fails is an error, and leaves the old file whole", () => {
  const folder = scratchFolder();
  for (const flag of ["--output", "--fits"]) {
    writeFileSync(`${folder}/kept`, "old");
    const limited = `trap '' XFSZ; ulimit -f 4; '${commandLine}' run iliev-1 --format csv ${flag} ${folder}/kept`;
    expect(attempt("bash", ["-c", limited])).toMatchObject({
      status: 2,
      errors: expect.stringMatching(/Cannot write/),
    });
    expect(readFileSync(`${folder}/kept`, "utf8")).toBe("old");
    expect(readdirSync(folder)).toEqual(["kept"]);
  }
  expect(attempt("bash", ["-c", `'${commandLine}' run iliev-1 >/dev/full`]).errors).toMatch(/No space left/);
});

test("astropy reads the whole grid, its units and its scenario", () => {
  const file = `${scratchFolder()}/grid.fits`;
  const { scenario, snapshots } = runJson(
    "clouds-3d",
    "--set",
    "grid.polar=5",
    "--at",
    "1Myr,2Myr",
    "--ray",
    "72deg",
    "--fits",
    file,
  );
  const found = JSON.parse(output("/usr/bin/python3", ["tests/cli/read_fits.py", file]));
  expect(found.shape).toEqual([5, 10, 96]);
  expect(found.scenario).toEqual(scenario);
  expectWithin(1e-9, found.time_myr, 2);
  expectWithin(1e-6, found.density_m3[2][2][30], 1e6 * snapshots[1].ray.density_cm3[30]);
  expectWithin(1e-9, found.radius_pc_of_cell_30, snapshots[1].ray.radius_cm[30] / parsec);
});

test("the schema accepts every preset and refuses an unknown key", () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/schema`, ionfront("schema"));
  writeFileSync(`${folder}/bad`, '{"grid": {"radail": 4}}');
  const check = (files: string[]) =>
    attempt("/usr/bin/python3", [
      "-m",
      "jsonschema",
      ...files.flatMap((file) => ["-i", file]),
      `${folder}/schema`,
    ]);
  expect(check(presetNames().map((name) => `scenarios/${name}.json`))).toMatchObject({ status: 0 });
  expect(check([`${folder}/bad`]).errors).toMatch(/radail/);
});

test("the command line links no GL, and docs/parameters.md is what it prints", () => {
  expect(output("ldd", [commandLine])).not.toMatch(/libGL|libOpenGL|glfw|libX11/);
  expect(readFileSync("docs/parameters.md", "utf8")).toBe(ionfront("parameters"));
});

test("every catalogue has English's keys, with the same fillings", () => {
  const shape = (file: string) =>
    Object.entries<string>(JSON.parse(readFileSync(`locales/${file}`, "utf8"))).map(([key, words]) => [
      key,
      // A translation may leave out a medium's own names, whose gender it cannot know.
      words.match(/\{(?!quanta|absorbers)[\w.]+\}/g)?.sort(),
    ]);
  for (const file of readdirSync("locales"))
    expect(Object.fromEntries(shape(file))).toEqual(Object.fromEntries(shape(file.replace(/^\w+/, "en"))));
});
