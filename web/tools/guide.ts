// The pages around the simulator. Answers and worksheets are made from the lessons, so they cannot fall behind.
import { readdirSync, readFileSync } from "node:fs";
import { bundle, type Catalogue, catalogues, fill, readText } from "./files.js";

interface Lesson {
  steps: { name: string; choices: unknown[]; answer: number }[];
}

const lessons = readText("lessons/menu.txt")
  .trim()
  .split("\n")
  .map((name) => ({ name, ...(JSON.parse(readText(`lessons/${name}.json`)) as Lesson) }));

function wordsFrom(catalogue: Catalogue) {
  return (key: string) => {
    const words = catalogue[key];
    if (words === undefined) throw new Error(`locales/en.json has no text for ${key}`);
    return words.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  };
}

function answers(catalogue: Catalogue): string {
  const words = wordsFrom(catalogue);
  const sections = lessons.map(({ name, steps }, index) => {
    const rows = steps.map(({ name: step, answer }) => {
      const key = `lesson.${name}.${step}`;
      return `<tr><td>${words(`${key}.ask`)}</td><td><strong>${words(`${key}.${answer}`)}</strong></td></tr>`;
    });
    return `<h3>${index + 1}. <a href="index.html?lesson=${name}">${words(`lesson.${name}`)}</a></h3>
<p>Goal: ${words(`lesson.${name}.goal`)}</p>
<table><tr><th>Question</th><th>Answer</th></tr>${rows.join("\n")}</table>`;
  });
  return sections.join("\n");
}

function worksheet(catalogue: Catalogue, language: string): string {
  const words = wordsFrom(catalogue);
  const sections = lessons.map(({ name, steps }, index) => {
    const items = steps.map(({ name: step, choices }) => {
      const key = `lesson.${name}.${step}`;
      const boxes = choices.map((_, choice) => `<span class="choice">${words(`${key}.${choice + 1}`)}</span>`);
      return `<li><p>${words(`${key}.ask`)}</p><p>${boxes.join(" ")}</p><p class="answer">${words("worksheet.result")}</p></li>`;
    });
    return `<section class="sheet"><h2>${index + 1}. ${words(`lesson.${name}`)}</h2><ol>${items.join("\n")}</ol></section>`;
  });
  const note = language === "en" ? "" : `<p><small>${words("language.note")}</small></p>`;
  return `<h1>${words("worksheet.title")}</h1><p class="answer name">${words("worksheet.name")}</p><p>${words("worksheet.how")}</p>${note}${sections.join("\n")}`;
}

/** By file name. */
export function guideFiles(): Record<string, string | Uint8Array> {
  const all = catalogues();
  const page = (body: string, language: string) =>
    fill(readText("site/frame.html"), { body, language, title: /<h1>(.*?)<\/h1>/.exec(body)?.[1] ?? "" });
  const sheetName = (language: string) => (language === "en" ? "worksheet.html" : `worksheet-${language}.html`);
  const pages: Record<string, string> = {};
  const links: string[] = [];
  for (const [language, catalogue] of Object.entries(all)) {
    pages[sheetName(language)] = page(worksheet(catalogue, language), language);
    links.push(
      `<a href="${sheetName(language)}" lang="${language}">${wordsFrom(catalogue)("language.name")}</a>`,
    );
  }
  for (const file of readdirSync("site/pages")) {
    pages[file] = page(
      fill(readText(`site/pages/${file}`), { answers: answers(all.en ?? {}), worksheets: links.join(", ") }),
      "en",
    );
  }
  return { ...pages, "guide.css": bundle("site/guide.css"), "picture.jpg": readFileSync("site/picture.jpg") };
}
