// Gets the compiled program: from beside the page, or from inside the single offline file.
import type { Build, Variant } from "../shared/wasm.js";
import { takeOver, whichRelease } from "../shared/worker-messages.js";
import { reloadWithWork } from "./address.js";
import type { Core } from "./core.js";
import { byId, element } from "./dom.js";
import { routeOfflineLinks } from "./offline-link.js";
import { showToast } from "./toast.js";

/** A digest of the release's files, which keeps a cache from mixing two releases. */
declare const RELEASE: string;

export const isSingleFile = () => document.getElementById("page-simd-wasm") !== null;

export class DownloadError extends Error {}

const fromBase64 = (letters: string) => Uint8Array.from(atob(letters), (letter) => letter.charCodeAt(0));

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => document.head.append(element("script", { src, onload, onerror })));
}

async function binaryOf(module: string): Promise<ArrayBuffer | Uint8Array> {
  const inside = document.getElementById(`${module}-wasm`)?.textContent;
  if (inside) return fromBase64(inside);
  const response = await fetch(`${module}.wasm?v=${RELEASE}`);
  if (!response.ok) throw new Error(response.statusText);
  return response.arrayBuffer();
}

export async function loadBuild(variant: Variant): Promise<Build> {
  const module = `page-${variant}`;
  const [binary] = await Promise.all([
    binaryOf(module),
    isSingleFile() || loadScript(`${module}.js?v=${RELEASE}`),
  ]).catch((cause) => {
    throw new DownloadError(`${module} could not be downloaded`, { cause });
  });
  const create: Build["create"] = Reflect.get(window, `ionfront_${variant}`);
  return { binary, create: (options) => create({ ...options, canvas: byId("canvas") }) };
}

export const readersBinary = () => binaryOf("readers");

let readersAddress: string | undefined;

/** The address of their worker. */
export function readersScript(): string {
  const inside = document.getElementById("readers-script")?.textContent;
  readersAddress ??= inside
    ? URL.createObjectURL(new Blob([fromBase64(inside)], { type: "text/javascript" }))
    : `readers.js?v=${RELEASE}`;
  return readersAddress;
}

export function thumbnailAddress(preset: string): string {
  const inside = document.getElementById(`thumbnail-${preset}`)?.textContent;
  return inside ? `data:image/jpeg;base64,${inside}` : `thumbnails/${preset}.jpg?v=${RELEASE}`;
}

/** The HTML uses the fonts that the canvas already has. */
export function shareFonts(core: Core): void {
  document.fonts.add(new FontFace("Ionfront Inter", core.font("regular"), { weight: "400" }));
  document.fonts.add(new FontFace("Ionfront Inter", core.font("semibold"), { weight: "600" }));
}

const secondCheckDelay = 5000; // ms

function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return location.protocol === "file:" ? undefined : navigator.serviceWorker;
  } catch {
    return undefined; // a sandboxed frame
  }
}

/** Asks, and does not only listen, since a new release may take over before this script runs. */
function otherReleaseTakesOver(workers: ServiceWorkerContainer): Promise<void> {
  return new Promise((resolve) => {
    const ask = () => workers.controller?.postMessage(whichRelease);
    workers.addEventListener("message", ({ data }) => data === RELEASE || resolve());
    workers.addEventListener("controllerchange", ask);
    ask();
  });
}

/**
 * Chromium stops the old worker to let a new one in, but a request at that moment starts it again, and the new one
 * is left waiting. It heeds one more call to take over, so that must come after this page's last request.
 */
async function hurryNewWorker(workers: ServiceWorkerContainer): Promise<void> {
  await new Promise((answered) => workers.addEventListener("message", answered, { once: true }));
  const registration = await workers.ready;
  const hurry = () => registration.waiting?.postMessage(takeOver);
  const watch = () => registration.installing?.addEventListener("statechange", hurry);
  registration.addEventListener("updatefound", watch);
  watch();
  hurry();
}

export function workOffline(core: Core): void {
  const workers = serviceWorkers();
  if (isSingleFile() || !workers) return;
  otherReleaseTakesOver(workers).then(() =>
    showToast(core.text("page.new_release"), core.text("boot.reload"), () => reloadWithWork(core)),
  );
  hurryNewWorker(workers);
  routeOfflineLinks(workers);
  const check = () =>
    workers
      .register("service-worker.js")
      .then((registration) => registration.update())
      .catch(() => {}); // with no network or no storage, the page runs as it is
  check();
  // The browser may join the first check to an earlier one that failed.
  setTimeout(check, secondCheckDelay);
}
