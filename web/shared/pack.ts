// The page's words, shaders and atomic data lie beside the program, in packs.

export interface Pack {
  /** Catalogues, named as in locales/. */
  words: Record<string, Record<string, string>>;
  shaders: Record<string, string>;
  /** The files of data/nebulae. */
  tables?: Record<string, string>;
}

/** All that a one-star scene needs, in one language. */
export const firstPack = (language: string) => `page-${language}.json`;

/** The words of the lessons' steps. */
export const lessonsPack = (language: string) => `page-${language}-lessons.json`;

/** What comes with the program's second part, in every language. */
export const scenesPack = "page-scenes.json";
