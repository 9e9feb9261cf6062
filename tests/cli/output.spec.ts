// Where results go, and what the user is told when they cannot be had.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { expect, test } from "@playwright/test";
import {
  attempt,
  commandLine,
  expectWithin,
  ionfront,
  parsec,
  runJson,
  scratchFolder,
} from "../support/programs.js";

const sets = (assignments: string) => assignments.split(" ").flatMap((each) => ["--set", each]);
const quickRun = "run iliev-1 --set grid.radial=16";
const quickSweep = "sweep iliev-1 --set grid.radial=16 --vary medium.temperature=100K,200K";
// These would take hours, so a test ends only if the program does not wait for them.
const endless = "iliev-1 --set grid.radial=1024 --set grid.azimuthal=1024";
const endlessRun = `run ${endless} --set time.step=100yr`;
const endlessSweep = `sweep ${endless} --vary time.step=500Myr,100yr`;

/** A folder, and a shell in it where `ionfront` is the program. */
function workplace(program = commandLine) {
  const folder = scratchFolder();
  const shell = (script: string) =>
    attempt("bash", ["-c", `ionfront() { timeout 30 ${program} "$@"; }; ${script}`], { cwd: folder });
  const read = (name: string) => readFileSync(`${folder}/${name}`, "utf8");
  return { folder, shell, read, files: () => readdirSync(folder).sort() };
}

test("a file's name gives its format, unless a flag does", () => {
  const { shell, read } = workplace();
  const printed = (words: string) => ionfront(...words.split(" "));
  const csv = printed(`${quickRun} --format csv`);
  const cases: [string, string, string, RegExp][] = [
    [quickRun, "a.csv", csv, /^$/],
    [quickRun, "a.JSON", printed(`${quickRun} --format json`), /^$/],
    [quickRun, "a.tsv", csv.replaceAll(",", "\t"), /^$/],
    [quickRun, "a.txt", printed(quickRun), /^$/],
    [`${quickRun} --format csv`, "a.dat", csv, /^$/],
    [`${quickRun} --format csv`, "b.json", csv, /"b.json".*will hold CSV/],
    [quickRun, "a.csv.gz", printed(quickRun), /will hold a text table/],
    [quickSweep, "c.csv", printed(quickSweep), /^$/],
    [quickSweep, "c.tsv", printed(quickSweep).replaceAll(",", "\t"), /^$/],
    [quickSweep, "c.json", printed(quickSweep), /will hold CSV.*only \.csv or \.tsv/],
  ];
  for (const [words, name, contents, warning] of cases) {
    const result = shell(`ionfront ${words} -o ${name}`);
    expect(result, name).toEqual({ status: 0, out: "", errors: expect.stringMatching(warning) });
    expect(read(name), name).toBe(contents);
  }
  expect(shell(`ionfront ${quickRun} -o a.fits`)).toEqual({ status: 0, out: printed(quickRun), errors: "" });
  expect(shell(`ionfront ${quickRun} --fits d.csv`).errors).toMatch(/will hold FITS/);
  expect(read("a.fits")).toBe(read("d.csv"));
});

test("a path that cannot be written is refused before the run", () => {
  const { folder, shell, read, files } = workplace();
  mkdirSync(`${folder}/folder`);
  writeFileSync(`${folder}/old`, "old");
  symlinkSync("old", `${folder}/link`);
  symlinkSync("loop", `${folder}/loop`);
  const causes = {
    "none/a": /No such file/,
    folder: /Is a directory/,
    "old/a": /Not a directory/,
    loop: /symbolic links/,
  };
  for (const words of [`${endlessRun} -o`, `${endlessRun} -o new --fits`, `${endlessSweep} -o`]) {
    for (const [path, cause] of Object.entries(causes)) {
      expect(shell(`ionfront ${words} ${path}`), path).toEqual({
        status: 2,
        out: "",
        errors: expect.stringMatching(cause),
      });
    }
  }
  for (const both of ["-o new --fits folder/../new", "-o old --fits link"])
    expect(shell(`ionfront ${endlessRun} ${both}`)).toMatchObject({
      status: 2,
      errors: expect.stringMatching(/both name/),
    });
  expect(files()).toEqual(["folder", "link", "loop", "old"]);
  expect(read("old")).toBe("old");
});

test("a file or a folder that is read-only is refused before the run", () => {
  // Root may write anywhere, and another user may not be able to reach the build.
  const asUser = process.getuid?.() === 0 ? "setpriv --reuid=65534 --regid=65534 --clear-groups " : "";
  const { folder, shell, read } = workplace(`${asUser}./program`);
  copyFileSync(commandLine, `${folder}/program`);
  chmodSync(folder, 0o777);
  mkdirSync(`${folder}/locked`, 0o555);
  writeFileSync(`${folder}/old`, "old", { mode: 0o444 });
  for (const flag of ["-o locked/a", "-o old", "--fits locked/a", "--fits old"])
    expect(shell(`ionfront ${endlessRun} ${flag}`), flag).toMatchObject({
      status: 2,
      errors: expect.stringMatching(/Permission denied/),
    });
  expect(read("old")).toBe("old");
});

test("pipes, /dev/stdout and links are written through", () => {
  const { folder, shell, read } = workplace();
  for (const words of [quickRun, quickSweep]) {
    const { out } = shell(`ionfront ${words}`);
    for (const script of ["-o /dev/stdout", "-o /dev/stdout | cat", "-o >(cat)", "-o fifo & cat fifo"])
      expect(shell(`[ -p fifo ] || mkfifo fifo; ionfront ${words} ${script}`).out, script).toBe(out);
    shell(
      `echo first >log; ionfront ${words} -o /dev/stdout >>log; ln -sf target link; ionfront ${words} -o link`,
    );
    expect([read("log"), read("target")]).toEqual([`first\n${out}`, out]);
    expect(lstatSync(`${folder}/link`).isSymbolicLink()).toBe(true);
  }
});

test("a sweep prints each row as it is done, and a closed pipe ends it quietly", () => {
  const { shell } = workplace();
  for (const prelude of ["", "trap '' PIPE;"]) {
    expect(shell(`${prelude} set -o pipefail; ionfront ${endlessSweep} | head -2`)).toEqual({
      status: 141,
      out: expect.stringMatching(/^time\.step \[Myr\],.*,scenario=iliev-1 changed s=\S+\n500,.*,\d+\n$/),
      errors: "",
    });
  }
});

test("an interruption leaves old files whole, and keeps a sweep's rows", async () => {
  const { folder, read, files } = workplace();
  writeFileSync(`${folder}/old`, "old");
  const interrupt = async (words: string, isUnderWay: (draft: string) => boolean) => {
    const child = spawn(commandLine, words.split(" "), { cwd: folder });
    let errors = "";
    child.stderr.on("data", (data) => {
      errors += data;
    });
    try {
      await expect.poll(() => files().slice(1).some(isUnderWay)).toBe(true);
    } finally {
      child.kill("SIGINT");
    }
    expect(await once(child, "close")).toEqual([null, "SIGINT"]);
    expect(read("old")).toBe("old");
    return errors;
  };
  await interrupt(`${endlessRun} -o old.csv --fits old`, () => true);
  expect(files()).toEqual(["old"]);
  const errors = await interrupt(`${endlessSweep} -o old`, (draft) => read(draft).includes("\n500,"));
  expect(errors).toContain(`rows so far are in ${files()[1]}`);
  expect(read(files()[1])).toMatch(/^time\.step.*\n500,.*\n$/);
});

test("a sweep that fills the disk keeps only whole rows", () => {
  const { shell, read, files } = workplace();
  const words = "sweep iliev-1 --set grid.radial=16 --vary medium.temperature=100K:200K:50";
  expect(shell(`echo old >a.csv; trap '' XFSZ; ulimit -f 2; ionfront ${words} -o a.csv`)).toMatchObject({
    status: 2,
    errors: expect.stringMatching(/rows so far.*Cannot write/s),
  });
  expect(read("a.csv")).toBe("old\n");
  expect(read(files()[1])).toMatch(/^(.+\n){3,}$/);
  expect(ionfront(...words.split(" "))).toContain(read(files()[1]));
});

test("a lack of memory is told with the size needed and the keys that lower it", () => {
  const { shell, files } = workplace();
  const large = "iliev-1 --set grid.radial=4096 --set medium.helium=0.08";
  expect(shell(`ulimit -v 300000; ionfront run ${large} --set grid.azimuthal=4096 --fits a.fits`)).toEqual({
    status: 1,
    out: "",
    errors: expect.stringMatching(
      /Not enough memory.*about 576 MiB.*grid\.radial, grid\.azimuthal.*medium\.helium/,
    ),
  });
  expect(shell(`ulimit -v 300000; ionfront sweep ${large} --vary grid.azimuthal=1,4096`)).toEqual({
    status: 1,
    out: "",
    errors: expect.stringMatching(/grid\.azimuthal=4096: Not enough memory/),
  });
  // What is sure to be needed fits, so these run out on the way: in the solver, and in the result.
  const moving = `${endless} --set grid.adaptive=true --set physics.gas_motion=true --set time.end=1kyr`;
  expect(shell(`ulimit -d 90000; ionfront run ${moving} --set time.step=500yr --fits a.fits`)).toMatchObject({
    status: 1,
    errors: expect.stringMatching(
      /^ionfront: Out of memory\. This run needs about \d+ MiB.*grid\.adaptive\.\n$/,
    ),
  });
  const long = "iliev-1 --set grid.radial=65536 --set time.step=500Myr --at 1Myr,2Myr,3Myr,4Myr";
  expect(shell(`ulimit -d 70000; ionfront run ${long} -o a.json`)).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/^ionfront: Out of memory\..*fewer times in --at/),
  });
  expect(files()).toEqual([]);
  expect(
    shell("head -c 30000000 /dev/zero | tr '\\0' ' ' >a.json; ulimit -d 20000; ionfront run a.json"),
  ).toMatchObject({
    status: 1,
    errors: expect.stringMatching(/^ionfront: Out of memory\. Close other/),
  });
});

test("threads whose stacks would not fit are done without", () => {
  const { shell } = workplace();
  const words = "ionfront run iliev-1 --set grid.azimuthal=1024 --set time.step=500Myr";
  expect(shell(`ulimit -v 300000; OMP_NUM_THREADS=64 ${words}`)).toEqual({ ...shell(words), status: 0 });
});

test("a front inside the first cell is reported as that", () => {
  const coarse = ["iliev-1", ...sets("grid.radial=10 grid.radius=1Mpc")];
  const warning = /inside the first cell, less than 100 kpc.*grid\.radial.*grid\.radius.*grid\.cell_size/;
  const { out, errors } = attempt(commandLine, ["run", ...coarse]);
  expect(out).toMatch(/500 Myr( +under 100 kpc){4}/);
  expect(errors).toMatch(warning);
  expect(attempt(commandLine, ["run", ...coarse, "--format", "csv"]).errors).toMatch(warning);
  expect(attempt(commandLine, ["sweep", ...coarse, "--vary", "grid.radial=10,1000"]).errors).toMatch(
    /^warning: grid\.radial=10, 500 Myr: The front is inside the first cell.*\n$/,
  );
  const [snapshot] = runJson(...coarse).snapshots;
  expect(snapshot).toMatchObject({
    front_cm: { mean: null },
    front_in_first_cell: { rays: 1 },
    warnings: [expect.stringMatching(warning)],
  });
  expectWithin(1e-9, snapshot.ray.front_under_cm ?? null, 1e5 * parsec);

  const adaptive = (density: string) =>
    runJson(...coarse, ...sets(`grid.adaptive=true grid.radius=10kpc medium.density=${density}`)).snapshots[0];
  // Both are well inside the base grid's first cell, but only the second is inside the ray's own.
  const resolved = adaptive("1/cm3");
  expect(resolved.warnings).toEqual([]);
  expectWithin(0.05, resolved.front_cm.mean, 54 * parsec);
  const { ray } = adaptive("1e4/cm3");
  expectWithin(1e-6, ray.front_under_cm ?? null, 2 * ray.radius_cm[0]);

  for (const words of [["--at", "0s"], sets("source.lifetime=1Myr"), sets("grid.radius=1kpc")]) {
    const [other] = runJson(...coarse, ...words).snapshots;
    expect(JSON.stringify(other), words.join(" ")).not.toMatch(/first.cell|front_under/);
  }
});

test("a front inside the first cell of some rays is counted", () => {
  const wall = {
    type: "sector",
    azimuth: "0 deg",
    width: "90 deg",
    inner: "0 pc",
    outer: "2 kpc",
    contrast: 1000,
  };
  const words = [
    "iliev-1",
    ...sets("grid.radial=16 grid.azimuthal=4"),
    "--set",
    `medium.features=${JSON.stringify([wall])}`,
  ];
  const { out, errors } = attempt(commandLine, ["run", ...words]);
  expect(errors).toMatch(/On 1 of 4 rays the front is inside the first cell/);
  expect(out).toMatch(/500 Myr +5\.\d+ kpc +under 41\d pc +5\.\d+ kpc +under 41\d pc/);
  const [{ ray, front_in_first_cell }] = runJson(...words, "--ray", "180deg").snapshots;
  expect([ray.front_under_cm, front_in_first_cell?.rays]).toEqual([undefined, 1]);
});
