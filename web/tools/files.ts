// What the build tools share. They run from the project's root, after CMake has built the modules.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { buildSync } from "esbuild";
import { oldestBrowsers } from "./browsers.js";

export type Catalogue = Record<string, string>;

export const variants = ["simd", "scalar"] as const;

export const readText = (path: string): string => readFileSync(path, "utf8");

export function emptyFolder(path: string): void {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
}

export function digest(encoding: "hex" | "base64", ...contents: (string | Uint8Array)[]): string {
  return contents.reduce((hash, each) => hash.update(each), createHash("sha256")).digest(encoding);
}

/** By language, with all its parts or those whose files match, and filled out with English. */
export function catalogues(files = /./): Record<string, Catalogue> {
  const all: Record<string, Catalogue> = {};
  for (const file of readdirSync("locales").filter((name) => files.test(name))) {
    const [language = ""] = file.split(".");
    all[language] = { ...all[language], ...JSON.parse(readText(`locales/${file}`)) };
  }
  return Object.fromEntries(Object.entries(all).map(([name, words]) => [name, { ...all.en, ...words }]));
}

/** Replaces each {{name}}. */
export function fill(template: string, parts: Record<string, string>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    const part = parts[name];
    if (part === undefined) throw new Error(`nothing was given for {{${name}}}`);
    return part;
  });
}

export function bundle(entry: string, constants: Record<string, unknown> = {}): string {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  const target = Object.entries(oldestBrowsers).map(([name, version]) => name + version);
  return (
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, define, target }).outputFiles[0]
      ?.text ?? ""
  );
}

/** From scenarios/menu.txt: whether the kiosk shows each preset, and how far into its run its thumbnail is. */
export function presetMenu(): { name: string; inTour: boolean; thumbnailAt: number }[] {
  const lines = readText("scenarios/menu.txt").trim().split("\n");
  return lines
    .filter((line) => !line.startsWith("["))
    .map((line) => ({
      name: line.split(" ")[0] ?? "",
      inTour: line.split(" ").includes("tour"),
      thumbnailAt: Number(/ thumbnail=(\S+)/.exec(line)?.[1] ?? 1),
    }));
}
