// Makes build/site.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { bundle, catalogues, digest, emptyFolder, fill, presetMenu, readText, variants } from "./files.js";
import { guideFiles } from "./guide.js";
import { thumbnails } from "./thumbnails.js";

function bootText(): object {
  const entries = Object.entries(catalogues()).map(([language, catalogue]) => [
    language,
    Object.fromEntries(Object.entries(catalogue).filter(([key]) => key.startsWith("boot."))),
  ]);
  return Object.fromEntries(entries);
}

const policy = (scripts: string, rest: string) =>
  `default-src 'none'; base-uri 'none'; form-action 'none'; script-src ${scripts} 'wasm-unsafe-eval'; ${rest}`;

const template = readText("web/page/index.html").replace("{{card}}", () => readText("web/page/card.html"));
const style = ["style", "lessons"].map((name) => bundle(`web/page/${name}.css`)).join("");
const icon = readText("web/page/icon.svg");
const notices = `${readText("docs/notices.md")}\n${readText("docs/licences.txt")}`;
const tour = presetMenu().flatMap(({ name, inTour }) => (inTour ? [name] : []));
const script = (release: string) =>
  bundle("web/page/main.ts", { RELEASE: release, BOOT_TEXT: bootText(), TOUR: tour });

function hostedPage(release: string): string {
  return fill(template, {
    policy: policy("'self'", "style-src 'self'; img-src 'self'; connect-src 'self'; worker-src 'self'"),
    head: `<link rel="icon" href="icon.svg">\n<link rel="stylesheet" href="style.css?v=${release}">`,
    scripts: `<script src="page.js?v=${release}"></script>`,
  });
}

function singleFile(pictures: Record<string, Buffer> = {}): string {
  const hash = (source: string) => `'sha256-${digest("base64", source)}'`;
  const sources = [...variants.map((variant) => readText(`build/wasm/page-${variant}.js`)), script("")];
  const binaries = variants.map(
    (variant) =>
      `<script type="application/wasm" id="${variant}-wasm">${readFileSync(`build/wasm/page-${variant}.wasm`, "base64")}</script>`,
  );
  return fill(template, {
    policy: policy(sources.map(hash).join(" "), `style-src ${hash(style)}; img-src data:`),
    head: `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">\n<style>${style}</style>`,
    scripts: [
      ...binaries,
      ...Object.entries(pictures).map(
        ([name, bytes]) =>
          `<script type="image/jpeg" id="thumbnail-${name}">${bytes.toString("base64")}</script>`,
      ),
      ...sources.map((source) => `<script>${source}</script>`),
      `<script type="text/plain">${notices}</script>`,
    ].join("\n"),
  });
}

const files: Record<string, string | Uint8Array> = {
  ...guideFiles(),
  "style.css": style,
  "icon.svg": icon,
};
for (const name of variants.flatMap((variant) => [`page-${variant}.js`, `page-${variant}.wasm`])) {
  files[name] = readFileSync(`build/wasm/${name}`);
}
const release = digest("hex", template, script(""), ...Object.values(files)).slice(0, 12);
files["page.js"] = script(release);
files["index.html"] = hostedPage(release);
files["service-worker.js"] = bundle("web/worker/service-worker.ts", {
  RELEASE: release,
  FILES: Object.keys(files),
});
// These are fetched only when they are asked for.
const pictures = await thumbnails(singleFile());
for (const [name, bytes] of Object.entries(pictures)) files[`thumbnails/${name}.jpg`] = bytes;
files["ionfront-offline.html"] = singleFile(pictures);
files["notices.txt"] = notices;

emptyFolder("build/site");
mkdirSync("build/site/thumbnails");
for (const [name, contents] of Object.entries(files)) writeFileSync(`build/site/${name}`, contents);
