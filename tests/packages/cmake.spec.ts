// The engine as a CMake package, used from outside the checkout; and the promise to programs already written.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { expectWithin, gitUrl, output, scratchFolder } from "../support/programs.js";
import { releasedFolder, releasedHeaders } from "./released-headers.js";

test.setTimeout(600_000);

function install(): string {
  const prefix = scratchFolder();
  output("cmake", ["--install", "build/native", "--prefix", prefix, "--component", "engine"]);
  return prefix;
}

/** Builds the example, and with it the released program, and returns the folder. */
function buildConsumer(...options: string[]): string {
  const cwd = scratchFolder();
  for (const folder of ["tests/packages/consumer", releasedFolder]) cpSync(folder, cwd, { recursive: true });
  // Taking the address of every released function makes the linker look for it.
  writeFileSync(`${cwd}/names.cpp`, releasedHeaders().everyName);
  writeFileSync(
    `${cwd}/CMakeLists.txt`,
    "add_executable(released program.cpp names.cpp)\ntarget_link_libraries(released ionfront::engine)\n",
    { flag: "a" },
  );
  const oneInstructionSet = "-DCMAKE_CXX_FLAGS=-DHWY_COMPILE_ONLY_STATIC"; // to save time
  output("cmake", ["-G", "Ninja", "-B", "build", ...options, oneInstructionSet], { cwd });
  output("cmake", ["--build", "build", "--parallel", "2"], { cwd });
  expectWithin(0.003, Number(output(`${cwd}/build/consumer`, [])), 4487.2);
  expect(readFileSync(`${cwd}/build/CMakeCache.txt`, "utf8")).not.toMatch(/OPENGL|glfw|IMGUI/);
  return cwd;
}

function expectReleasedNumbers(folder: string) {
  const rows = (text: string) =>
    Array.from(text.matchAll(/^(\S+) (\S+)$/gm), ([, name, value]) => ({ name, value }));
  const then = rows(readFileSync(`${releasedFolder}/numbers.txt`, "utf8"));
  const now = rows(output(`${folder}/build/released`, []));
  expect(now.map(({ name }) => name)).toEqual(then.map(({ name }) => name));
  // Processors round differently, by the instructions that they have.
  for (const [row, { value }] of now.entries()) expectWithin(1e-4, Number(value), Number(then[row].value));
}

const usesOpenMP = (folder: string) => output("ldd", [`${folder}/build/consumer`]).includes("omp.so");

test("find_package finds the installed engine, which needs no GL and gives the released numbers", () => {
  const folder = buildConsumer(`-DCMAKE_PREFIX_PATH=${install()}`);
  expectReleasedNumbers(folder);
  expect(usesOpenMP(folder)).toBe(true);
});

test("find_package serves a compiler that has no OpenMP", () => {
  const folder = buildConsumer(`-DCMAKE_PREFIX_PATH=${install()}`, "-DCMAKE_DISABLE_FIND_PACKAGE_OpenMP=ON");
  expectReleasedNumbers(folder);
  expect(usesOpenMP(folder)).toBe(false);
});

test("FetchContent builds the engine from a git URL", () => {
  // To save time. The WebAssembly build compiles each of the engine's files alone.
  const asOneFile = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"];
  expectReleasedNumbers(buildConsumer(`-DIONFRONT_GIT=${gitUrl()}`, ...asOneFile));
});

test("each released header, included alone, still gives all that it gave", () => {
  const { headers } = releasedHeaders();
  expect(headers).toHaveLength(50);
  const flags = ["-std=c++20", `-I${install()}/include`];
  // Reading the standard library fifty times would take a minute, so it is compiled once.
  const standard = `${scratchFolder()}/standard.hpp`;
  const allStandard = new Set(headers.flatMap(({ standardHeaders }) => standardHeaders));
  writeFileSync(standard, Array.from(allStandard, (name) => `#include <${name}>\n`).join(""));
  output("c++", [...flags, standard]);
  for (const { path, source, standardHeaders } of headers) {
    output("c++", [...flags, "-include", standard, "-fsyntax-only", "-xc++", "-"], { input: source });
    const files = output("c++", [...flags, "-M", "-xc++", "-"], { input: source }).split(/\s+/);
    const reached = files.map((file) => file.split("/").at(-1));
    expect(reached, path).toEqual(expect.arrayContaining(standardHeaders));
  }
});

test("what is installed is public, a forwarder, or under internal/", () => {
  const installed = `${install()}/include/ionfront`;
  const outside = output("find", [".", "-name", "*.hpp", "-not", "-path", "./internal/*", "-printf", "%P\n"], {
    cwd: installed,
  });
  const isOwn = (path: string) => readFileSync(`${installed}/${path}`, "utf8").includes("namespace ionfront");
  const paths = outside.trim().split("\n");
  const inTheTree = readdirSync("src/engine").filter((name) => name.endsWith(".hpp"));
  expect(paths.filter(isOwn).sort()).toEqual(inTheTree);
  const manual = readFileSync("docs/packages.md", "utf8");
  for (const name of inTheTree) expect(manual).toContain(`<ionfront/${name}>`);
  const released = releasedHeaders().headers.map(({ path }) => path);
  expect(released).toEqual(expect.arrayContaining(paths.filter((path) => !isOwn(path))));
});
