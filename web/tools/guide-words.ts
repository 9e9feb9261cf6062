// One language's words, numbers and addresses, for the guide's pages.
import { existsSync } from "node:fs";
import { type Catalogue, catalogues, readText } from "./files.js";

export const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const guideCatalogue = (language: string) => `locales/${language}.guide.json`;

export class Words {
  constructor(
    readonly language: string,
    private readonly catalogue: Catalogue,
  ) {}

  has(key: string): boolean {
    return key in this.catalogue;
  }

  /** A {name} is one of the `numbers`, or else another entry: so the guide calls a button what the page does. */
  text(key: string, numbers: Record<string, number> = {}): string {
    const words = this.catalogue[key];
    if (words === undefined) throw new Error(`the "${this.language}" catalogues have no text for ${key}`);
    return words.replace(/\{([\w.-]+)\}/g, (_, name: string) => {
      const number = numbers[name];
      return number === undefined ? this.text(name) : this.number(number);
    });
  }

  /** An entry may hold **strong** and *stressed* words, `code` and [links](address). */
  html(key: string, numbers: Record<string, number> = {}): string {
    return escapeHtml(this.text(key, numbers))
      .replace(/\*\*(.+?)\*\*/g, "<strong>$1</strong>")
      .replace(/\*(.+?)\*/g, "<em>$1</em>")
      .replace(/`(.+?)`/g, "<code>$1</code>")
      .replace(/\[(.+?)\]\((.+?)\)/g, '<a href="$2">$1</a>');
  }

  /** Replaces each {{dotted.key}}. */
  translate(template: string): string {
    return template.replace(/\{\{(\w+\.[\w.]+)\}\}/g, (_, key: string) => this.html(key));
  }

  number(value: number): string {
    return new Intl.NumberFormat(this.language, { useGrouping: Math.abs(value) >= 10_000 })
      .formatToParts(value)
      .map((part) => (part.type === "group" ? this.text("guide.thousands") : part.value))
      .join("");
  }

  fileName(page: string): string {
    return this.language === "en" ? `${page}.html` : `${page}-${this.language}.html`;
  }
}

/** The languages that have a guide. Its own words never fall back on English, so a missing one stops the build. */
export function guideLanguages(): Words[] {
  const guideWords = (language: string): Catalogue => JSON.parse(readText(guideCatalogue(language)));
  const english = guideWords("en");
  return Object.entries(catalogues())
    .filter(([language]) => existsSync(guideCatalogue(language)))
    .map(([language, all]) => {
      const simulator = Object.entries(all).filter(([key]) => !(key in english));
      return new Words(language, { ...Object.fromEntries(simulator), ...guideWords(language) });
    });
}
