// The words of the lessons' steps, which are fetched for the first lesson, and then with each new language.
import { lessonsPack } from "../shared/pack.js";
import type { Core } from "./core.js";
import { addPack, siteFile, siteFileAtOnce } from "./site-files.js";

const arrived = new Set<string>();

export const hasLessonWords = () => arrived.size > 0;

export async function loadLessonWords(core: Core, language = core.language()): Promise<void> {
  if (!arrived.has(language)) addPack(core, await siteFile(lessonsPack(language)));
  arrived.add(language);
}

/** The last resort. */
export function loadLessonWordsAtOnce(core: Core): void {
  if (!arrived.has(core.language())) addPack(core, siteFileAtOnce(lessonsPack(core.language())));
  arrived.add(core.language());
}
