import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import type { Result, UniverseResult } from "../../web/shared/types.js";

export const parsec = 3.085677581491e18;
export const megayear = 3.15576e13;
export const commandLine = resolve("build/native/ionfront");

export const scratchFolder = () => mkdtempSync(join(tmpdir(), "ionfront-"));

export function attempt(program: string, words: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(program, words, { maxBuffer: 1 << 28, ...options });
  return { status, out: String(stdout), errors: String(stderr) };
}

export function output(program: string, words: string[], options: SpawnSyncOptions = {}): string {
  const { status, out, errors } = attempt(program, words, options);
  expect(status, `${program} ${words.join(" ")}\n${out.slice(-3000)}\n${errors}`).toBe(0);
  return out;
}

/** The working tree as it is now, committed in a repository of its own. */
export function gitUrl(): string {
  const folder = scratchFolder();
  const commands = `git ls-files -z --cached --others --exclude-standard | xargs -0 cp --parents -t ${folder} && cd ${folder} &&
    git init -q -b main && git add -A && git -c user.name=test -c user.email=test@localhost commit -q -m test`;
  output("bash", ["-c", commands]);
  return `file://${folder}`;
}

export const ionfront = (...words: string[]) => output(commandLine, words);
export const runJson = (...words: string[]): Result =>
  JSON.parse(ionfront("run", ...words, "--format", "json"));
export const runUniverse = (...words: string[]): UniverseResult =>
  JSON.parse(ionfront("run", "reionisation", ...words, "--format", "json"));
/** Settings that make the presets with a million cells or more quick. The others need none. */
export const fewerCells = (preset: string): Record<string, number> =>
  ["rosette-like", "orion-like", "planetary-nebula"].includes(preset)
    ? { "grid.radial": 32, "grid.azimuthal": 32, "grid.polar": 15 }
    : {};

export const asFlags = (settings: Record<string, number>) =>
  Object.entries(settings).flatMap(([key, value]) => ["--set", `${key}=${value}`]);

export const presetNames = () =>
  ionfront("presets")
    .trim()
    .split("\n")
    .map((line) => line.split(" ")[0]);

export function expectWithin(relative: number, found: number | null, expected: number) {
  expect(Math.abs((found ?? Number.NaN) / expected - 1), `${found} against ${expected}`).toBeLessThan(relative);
}

/** By column. */
export function readCsv(text: string): Record<string, number[]> {
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return Object.fromEntries(header.map((name, column) => [name, rows.map((row) => Number(row[column]))]));
}
