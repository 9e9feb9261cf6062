// The plot or the picture in a file's preview.
import type { Curve, Shades } from "../shared/reader-messages.js";
import { element } from "./dom.js";

function shape(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

// Places are percentages, so that the plot stretches and its lettering does not.
const across = (place: number) => `${100 * place}%`;
const down = (place: number) => across(1 - place);

const upright = (place: number, name = "") =>
  shape("line", { class: name, x1: across(place), x2: across(place), y2: "100%" });

export function plotOf({ x, y, xTicks, yTicks, xTitle, yTitle, threshold }: Curve): Element[] {
  const points = x.map((place, index) => `${place},${1 - (y[index] ?? 0)}`).join(" ");
  const part = (name: string, from: number, to: number) =>
    shape(
      "svg",
      {
        class: name,
        x: across(from),
        width: across(to - from),
        viewBox: `${from} 0 ${to - from} 1`,
        preserveAspectRatio: "none",
      },
      shape("polygon", { points: `${x[0] ?? 0},1 ${points} ${x.at(-1) ?? 0},1` }),
      shape("polyline", { points }),
    );
  const edge = Math.min(Math.max(threshold?.place ?? 0, 0), 1);
  const plot = shape(
    "svg",
    { class: "plot" },
    ...xTicks.flatMap(({ place, label }) => [
      upright(place),
      shape("text", { x: across(place), y: "100%", dy: "1.4em", "text-anchor": "middle" }, label),
    ]),
    ...yTicks.flatMap(({ place, label }) => [
      shape("line", { x2: "100%", y1: down(place), y2: down(place) }),
      shape("text", { x: -7, y: down(place), dy: "0.35em", "text-anchor": "end" }, label),
    ]),
    part("dim", 0, edge),
    part("lit", edge, 1),
  );
  if (threshold) {
    const side = edge > 0.7 ? { dx: -6, "text-anchor": "end" } : { dx: 6, "text-anchor": "start" };
    plot.append(
      upright(edge, "threshold"),
      shape("text", { class: "threshold", x: across(edge), y: "100%", dy: -8, ...side }, threshold.label),
    );
  }
  return [element("small", {}, yTitle), plot, element("small", { className: "x-title" }, xTitle)];
}

/** `scale` has four bytes for each of its colours. */
function painted(shades: number[], columns: number, scale: Uint8Array): HTMLCanvasElement {
  const pixels = new ImageData(columns, shades.length / columns);
  shades.forEach((shade, index) => {
    const start = 4 * Math.round(shade * (scale.length / 4 - 1));
    pixels.data.set(scale.subarray(start, start + 4), 4 * index);
  });
  const canvas = element("canvas", { width: pixels.width, height: pixels.height });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return canvas;
}

export function pictureOf({ columns, shades, low, high }: Shades, scale: Uint8Array): Element[] {
  const ramp = Array.from({ length: 256 }, (_, index) => index / 255);
  return [
    element("div", { className: "picture" }, painted(shades, columns, scale)),
    element(
      "div",
      { className: "colour-bar" },
      element("small", {}, low),
      painted(ramp, ramp.length, scale),
      element("small", {}, high),
    ),
  ];
}
