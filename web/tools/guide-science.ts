// The science page's ideas, each with its figure. web/guide/ brings the figures to life.
import type { Plan } from "../guide/plan.js";
import { fill, readText } from "./files.js";
import { type Figure, figures } from "./guide-figures.js";
import { escapeHtml, type Words } from "./guide-words.js";

function planOf({ name, scene, slider, time }: Figure, words: Words): Plan {
  const settings = Object.entries({ "view.rings": false, ...scene, lang: words.language });
  return {
    address: `index.html?${settings.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&")}`,
    key: slider.key,
    stops: slider.stops.map((stop) => ({
      value: slider.value(stop),
      text: words.text(`idea.${name}.value`, { value: stop, ...slider.derived?.(stop) }),
    })),
    time,
  };
}

function idea(figure: Figure, words: Words): string {
  const { name, lesson, slider } = figure;
  const start = slider.stops.indexOf(slider.start);
  if (start < 0) throw new Error(`the slider of the figure "${name}" has no stop at ${slider.start}`);
  const formula = `idea.${name}.formula`;
  return fill(words.translate(readText("site/parts/idea.html").replaceAll("{{name}}", name)), {
    plan: escapeHtml(JSON.stringify(planOf(figure, words))),
    start: String(start),
    last: String(slider.stops.length - 1),
    formula: words.has(formula) ? `<p class="formula">${words.html(formula)}</p>` : "",
    lesson: lesson ? `<a href="index.html?lesson=${lesson}">${words.html("figure.lesson")}</a>` : "",
  });
}

export const ideas = (words: Words): string => figures.map((figure) => idea(figure, words)).join("");
