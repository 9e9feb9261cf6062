// Cuts a linked module of the page in two, and optimises each part. cmake/Browser.cmake runs it.
// The cut comes first, since the optimiser inlines and merges functions, and would blur whose they are.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const [module = "", objectList = "", nm = "", binaryen = ""] = process.argv.slice(2);
const [firstPart, secondPart] = [`${module}.wasm`, `${module}-scenes.wasm`];
const scratch = `${module}.split`;
const linked = `${scratch}/linked.wasm`;

// Not reference types, with which wasm-split would make a second table.
const features = [
  "exception-handling",
  "mutable-globals",
  "sign-ext",
  "bulk-memory",
  "nontrapping-float-to-int",
]
  .concat(module.endsWith("simd") ? ["simd"] : [])
  .map((name) => `--enable-${name}`);

const run = (program: string, ...options: string[]) =>
  execFileSync(program, options, { encoding: "utf8", maxBuffer: 2 ** 28 });
const runBinaryen = (tool: string, ...options: string[]) => run(`${binaryen}/${tool}`, ...features, ...options);
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1] ?? "");

/** `entrances` are how the rest of the program calls the scenes' code. `own` adds its lambdas and templates. */
function scenesFunctions(): { entrances: Set<string>; own: Set<string> } {
  const [scenes = "", rest = ""] = readFileSync(objectList, "utf8")
    .split("\n")
    .map((objects) => objects && run(nm, "--defined-only", ...objects.split(";")));
  const anyFunction = /^\w+ [TtW] (\S+)$/gm;
  const shared = new Set(found(rest, anyFunction));
  return {
    entrances: new Set(found(scenes, /^\w+ T (\S+)$/gm)),
    own: new Set(found(scenes, anyFunction).filter((name) => !shared.has(name))),
  };
}

/** All that can be reached only through an entrance, or through a pointer to one of the scenes' own functions. */
function functionsToMove(graph: string): string[] {
  const { entrances, own } = scenesFunctions();
  const callees = new Map<string, string[]>();
  for (const [, caller = "", callee = ""] of graph.matchAll(/^ {2}"(.+)" -> "(.+)";/gm))
    callees.set(caller, [...(callees.get(caller) ?? []), callee]);
  const reachedFrom = (roots: string[], mayEnter: (name: string) => boolean) => {
    const reached = new Set(roots);
    for (const name of reached)
      for (const next of callees.get(name) ?? []) if (mayEnter(next)) reached.add(next);
    return reached;
  };
  const styled = (style: string) => found(graph, new RegExp(`^ {2}"(.+)" \\[.*"${style}"\\]`, "gm"));
  const [defined, exported, pointedTo] = [styled("white"), styled("gray"), styled("filled, rounded")];
  if (!defined.includes("__wasm_call_ctors") || exported.length === 0 || pointedTo.length === 0)
    throw new Error(`the call graph of ${firstPart} is not as expected. Was it linked with its names?`);
  const roots = [...exported, ...pointedTo.filter((name) => !own.has(name))];
  const kept = reachedFrom(roots, (name) => !entrances.has(name));
  const used = reachedFrom([...exported, ...pointedTo], () => true);
  return defined.filter((name) => used.has(name) && !kept.has(name));
}

function optimise(path: string, ...options: string[]): void {
  const always = ["--low-memory-unused", "--strip-debug", "--strip-producers"];
  runBinaryen("wasm-opt", path, ...options, ...always, "-o", path);
}

mkdirSync(scratch, { recursive: true });
for (const stale of [secondPart, `${firstPart}.placeholders`]) rmSync(stale, { force: true });
const listing = ["--all-features", "--print-call-graph", "--strip-target-features", "--debuginfo"];
const moved = functionsToMove(run(`${binaryen}/wasm-opt`, firstPart, ...listing, "-o", linked));
writeFileSync(`${scratch}/moved.txt`, moved.join("\n"));
if (moved.length > 0) {
  // The parts know each other by this name, so those of two different builds can never be joined.
  const name = createHash("sha256").update(readFileSync(linked)).digest("hex").slice(0, 8);
  const naming = [`--import-namespace=${name}`, `--placeholder-namespace=${name}`, "--export-prefix=%"];
  const outputs = ["--placeholdermap", "-o1", firstPart, "-o2", secondPart];
  runBinaryen("wasm-split", linked, `--split-funcs=@${scratch}/moved.txt`, ...naming, ...outputs);
  optimise(secondPart, "-Os");
} else {
  copyFileSync(linked, firstPart);
}
// For size, which makes the first load 9 kB lighter. The solver was still compiled for speed.
optimise(firstPart, "-Oz", "--zero-filled-memory");
