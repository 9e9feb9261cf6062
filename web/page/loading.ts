// Gets the compiled program, and keeps it for use with no network.
import type { Build, Variant } from "../shared/wasm.js";
import { takeOver, whichRelease } from "../shared/worker-messages.js";
import { reloadWithWork } from "./address.js";
import type { Core } from "./core.js";
import { byId, element } from "./dom.js";
import { routeOfflineLinks } from "./offline-link.js";
import { SecondPart } from "./second-part.js";
import { addressOf, DownloadError, fileInside, isSingleFile, siteFile } from "./site-files.js";
import { showToast } from "./toast.js";

declare const RELEASE: string;

function loadScript(name: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new DownloadError(name));
    document.head.append(element("script", { src: addressOf(name), onload, onerror }));
  });
}

export const secondParts: Record<Variant, SecondPart> = {
  simd: new SecondPart("page-simd-scenes.wasm"),
  scalar: new SecondPart("page-scalar-scenes.wasm"),
};

export async function loadBuild(variant: Variant): Promise<Build> {
  const module = `page-${variant}`;
  const [binary] = await Promise.all([
    siteFile(`${module}.wasm`),
    isSingleFile() || loadScript(`${module}.js`),
  ]);
  const createModule: Build["create"] = Reflect.get(window, `ionfront_${variant}`);
  const create: Build["create"] = (options) =>
    new Promise((resolve, reject) => {
      const instantiateWasm = (imports: WebAssembly.Imports, receive: (made: WebAssembly.Instance) => void) => {
        secondParts[variant].startFirstPart(binary, imports).then(receive).catch(reject);
        return {}; // Emscripten's sign that the exports will follow
      };
      createModule({ ...options, canvas: byId("canvas"), instantiateWasm }).then(resolve, reject);
    });
  return { binary, create };
}

export const readersBinary = () => siteFile("readers.wasm");

let readersAddress: string | undefined;

/** The address of their worker. */
export function readersScript(): string {
  if (!readersAddress) {
    const inside = fileInside("readers.js");
    readersAddress = inside
      ? URL.createObjectURL(new Blob([inside], { type: "text/javascript" }))
      : addressOf("readers.js");
  }
  return readersAddress;
}

export function thumbnailAddress(preset: string): string {
  const name = `thumbnails/${preset}.jpg`;
  const inside = document.getElementById(name)?.textContent;
  return inside ? `data:image/jpeg;base64,${inside}` : addressOf(name);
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

/** Whether the site's files come from the browser's own store, and so cost nothing. */
export const isKeptOffline = () => Boolean(serviceWorkers()?.controller);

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
