// Shares the catalogues, the shaders and the atomic data out among the page's packs.
import { readdirSync } from "node:fs";
import { firstPack, lessonsPack, type Pack, scenesPack } from "../shared/pack.js";
import { catalogues, readText } from "./files.js";

const isForScenes = (shader: string) => /^(square|stars|universe|telescope|quad)/.test(shader);

function shaders(wanted: (name: string) => boolean): Pack["shaders"] {
  const minified = (source: string) => source.replace(/\/\/.*/g, "").replace(/\s*\n\s*/g, "\n");
  return Object.fromEntries(
    readdirSync("shaders")
      .filter(wanted)
      .map((file) => [file.replace(/\.\w+$/, ""), minified(readText(`shaders/${file}`))]),
  );
}

const tables = () =>
  Object.fromEntries(
    readdirSync("data/nebulae")
      .filter((file) => file.endsWith(".csv"))
      .map((file) => [file.replace(/\.csv$/, ""), readText(`data/nebulae/${file}`)]),
  );

/** By file name. */
export function packs(): Record<string, Uint8Array> {
  const scenesWords = Object.entries(catalogues(/\.(stars|universe|nebula|telescope|lines)\.json$/));
  const all: Record<string, Pack> = {
    [scenesPack]: {
      words: Object.fromEntries(scenesWords.map(([language, words]) => [`${language}.scenes`, words])),
      shaders: shaders(isForScenes),
      tables: tables(),
    },
  };
  for (const [language, words] of Object.entries(catalogues(/^[^.]+(\.lessons)?\.json$/))) {
    const part = (ofSteps: boolean) =>
      Object.fromEntries(Object.entries(words).filter(([key]) => /^lesson(\.[^.]+){3}/.test(key) === ofSteps));
    all[firstPack(language)] = {
      words: { [language]: part(false) },
      shaders: shaders((name) => !isForScenes(name)),
    };
    all[lessonsPack(language)] = { words: { [`${language}.lessons`]: part(true) }, shaders: {} };
  }
  return Object.fromEntries(
    Object.entries(all).map(([name, pack]) => [name, Buffer.from(JSON.stringify(pack))]),
  );
}
