// The worksheets and the teacher's key. Both are made from the lessons, so they cannot fall behind.
import { fill, readText } from "./files.js";
import type { Words } from "./guide-words.js";

interface Step {
  name: string;
  choices: unknown[];
  answer: number;
}

const lessons = readText("lessons/menu.txt")
  .trim()
  .split("\n")
  .map((name, index) => {
    const { steps }: { steps: Step[] } = JSON.parse(readText(`lessons/${name}.json`));
    return { name, number: index + 1, steps };
  });

const choicesOf = (step: Step) => step.choices.map((_, index) => index + 1);

/** `parts` has the fillings for one step, which its template knows as {{step}}: "<lesson>.<step>". */
function everyLesson(
  words: Words,
  kind: "sheet" | "key",
  parts: (step: Step, key: string) => Record<string, string>,
): string {
  const sections = lessons.map(({ name, number, steps }) => {
    const items = steps.map((step) => {
      const template = readText(`site/parts/${kind}-step.html`).replaceAll("{{step}}", `${name}.${step.name}`);
      return fill(words.translate(template), parts(step, `lesson.${name}.${step.name}`));
    });
    return fill(words.translate(readText(`site/parts/${kind}.html`).replaceAll("{{name}}", name)), {
      number: String(number),
      steps: items.join(""),
    });
  });
  return sections.join("");
}

export function sheets(words: Words): string {
  return everyLesson(words, "sheet", (step, key) => ({
    choices: choicesOf(step)
      .map((choice) => `<span class="choice">${words.html(`${key}.${choice}`)}</span>`)
      .join(" "),
  }));
}

export function answerKey(words: Words): string {
  return everyLesson(words, "key", (step, key) => {
    const tempting = choicesOf(step)
      .filter((choice) => choice !== step.answer && words.has(`${key}.tempting.${choice}`))
      .map(
        (choice) =>
          `<dd><em>${words.html(`${key}.${choice}`)}:</em> ${words.html(`${key}.tempting.${choice}`)}</dd>`,
      );
    return {
      answer: words.html(`${key}.${step.answer}`),
      tempting: tempting.length > 0 ? `<dt>${words.html("key.tempting")}</dt>${tempting.join("")}` : "",
    };
  });
}

/** Links to each lesson's part of the same page. */
export function lessonList(words: Words): string {
  const items = lessons.map(({ name }) => `<li><a href="#${name}">${words.html(`lesson.${name}`)}</a></li>`);
  return `<ol class="contents">${items.join("")}</ol>`;
}
