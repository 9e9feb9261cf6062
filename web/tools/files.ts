// What the build tools share. They run from the project's root, after CMake has built the modules.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { parse } from "node:path";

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

/** By language, each filled out with English. */
export function catalogues(): Record<string, Catalogue> {
  const read = (name: string): Catalogue => JSON.parse(readText(`locales/${name}.json`));
  return Object.fromEntries(
    readdirSync("locales").map((file) => [parse(file).name, { ...read("en"), ...read(parse(file).name) }]),
  );
}

/** Replaces each {{name}}. */
export function fill(template: string, parts: Record<string, string>): string {
  return template.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    const part = parts[name];
    if (part === undefined) throw new Error(`nothing was given for {{${name}}}`);
    return part;
  });
}
