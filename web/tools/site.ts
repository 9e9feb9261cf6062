// Makes build/site.
import { existsSync, readFileSync } from "node:fs";
import { fillOutline, offlineFileName, outlineName, slotFor } from "../shared/offline-file.js";
import { oldestBrowsers } from "./browsers.js";
import { bundle, catalogues, digest, fill, presetMenu, readText, variants } from "./files.js";
import { guideFiles } from "./guide.js";
import { packs } from "./packs.js";
import { releaseMark, writeRelease } from "./release.js";
import { thumbnails } from "./thumbnails.js";

function bootText(): object {
  const withVersions = (words: string) =>
    Object.entries(oldestBrowsers).reduce(
      (filled, [name, version]) => filled.replace(`{${name}}`, `${version}`),
      words,
    );
  const entries = Object.entries(catalogues()).map(([language, catalogue]) => [
    language,
    Object.fromEntries(
      Object.entries(catalogue)
        .filter(([key]) => key.startsWith("boot.") || key === "language.name")
        .map(([key, words]) => [key, withVersions(words)]),
    ),
  ]);
  return Object.fromEntries(entries);
}

const policy = (scripts: string, rest: string) =>
  `default-src 'none'; base-uri 'none'; form-action 'none'; script-src ${scripts} 'wasm-unsafe-eval'; ${rest}`;

const template = readText("web/page/index.html").replace("{{card}}", () => readText("web/page/card.html"));
const style = ["style", "lessons", "preview"].map((name) => bundle(`web/page/${name}.css`)).join("");
const icon = readText("web/page/icon.svg");
const notices = ["LICENSE", "docs/notices.md", "docs/licences.txt"].map(readText).join("\n");
const tour = presetMenu().flatMap(({ name, inTour }) => (inTour ? [name] : []));
const script = (release: string) =>
  bundle("web/page/main.ts", { RELEASE: release, BOOT_TEXT: bootText(), TOUR: tour });

const hostedPage = fill(template, {
  policy: policy("'self'", "style-src 'self'; img-src 'self'; connect-src 'self'; worker-src 'self'"),
  head: `<link rel="icon" href="icon.svg">\n<link rel="stylesheet" href="style.css?v=${releaseMark}">`,
  scripts: `<script src="page.js?v=${releaseMark}"></script>`,
});

const thumbnailPath = (preset: string) => `thumbnails/${preset}.jpg`;

/** All of the simulator that the page fetches for itself. A program that was left whole has no second part. */
const program: Record<string, Uint8Array> = packs();
for (const name of variants.flatMap((variant) => [`page-${variant}.wasm`, `page-${variant}-scenes.wasm`])) {
  if (!name.includes("scenes") || existsSync(`build/wasm/${name}`))
    program[name] = readFileSync(`build/wasm/${name}`);
}

function offlineOutline(): string {
  const hash = (source: string) => `'sha256-${digest("base64", source)}'`;
  const data = (path: string) => `<script type="text/plain" id="${path}">${slotFor(path)}</script>`;
  const sources = [...variants.map((variant) => readText(`build/wasm/page-${variant}.js`)), script("")];
  return fill(template, {
    policy: policy(sources.map(hash).join(" "), `style-src ${hash(style)}; img-src data:; worker-src blob:`),
    head: `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">\n<style>${style}</style>`,
    scripts: [
      ...[...Object.keys(program), "readers.wasm", "readers.js"].map(data),
      ...presetMenu().map(({ name }) => data(thumbnailPath(name))),
      ...sources.map((source) => `<script>${source}</script>`),
      `<script type="text/plain">${notices}</script>`,
    ].join("\n"),
  });
}

const binaries: Record<string, Uint8Array> = {
  ...program,
  "readers.js": Buffer.from(readText("build/wasm/readers.js") + bundle("web/readers/worker.ts")),
  "readers.wasm": readFileSync("build/wasm/readers.wasm"),
};
for (const name of variants.map((variant) => `page-${variant}.js`)) {
  binaries[name] = readFileSync(`build/wasm/${name}`);
}
const outline = offlineOutline();
const offlineFile = () => fillOutline(outline, (path) => binaries[path] ?? new Uint8Array());
// The page draws its own thumbnails, so it is first made without them.
for (const [name, bytes] of Object.entries(await thumbnails(await offlineFile(), Object.values(program)))) {
  binaries[thumbnailPath(name)] = bytes;
}

writeRelease("build/site", {
  ...guideFiles(),
  ...binaries,
  "index.html": hostedPage,
  "page.js": script(releaseMark),
  "style.css": style,
  "icon.svg": icon,
  "notices.txt": notices,
  [outlineName]: outline,
  [offlineFileName]: await offlineFile(),
});
