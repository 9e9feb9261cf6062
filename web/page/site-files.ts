// Gets the site's files: from beside the page, or from inside the single offline file.
import type { Pack } from "../shared/pack.js";
import type { Core } from "./core.js";

/** A digest of the release's files, which keeps a cache from mixing two releases. */
declare const RELEASE: string;

type Bytes = Uint8Array<ArrayBuffer>;

export class DownloadError extends Error {
  constructor(name: string, cause?: unknown) {
    super(`${name} could not be downloaded`, { cause });
  }
}

export const addressOf = (name: string) => `${name}?v=${RELEASE}`;

export const isSingleFile = () => document.getElementById("page-simd.wasm") !== null;

function bytesOf(letters: string): Bytes {
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

export function fileInside(name: string): Bytes | undefined {
  const base64 = document.getElementById(name)?.textContent;
  return base64 ? bytesOf(atob(base64)) : undefined;
}

export async function siteFile(name: string): Promise<Bytes> {
  const inside = fileInside(name);
  if (inside) return inside;
  try {
    const response = await fetch(addressOf(name));
    if (!response.ok) throw new Error(response.statusText);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new DownloadError(name, cause);
  }
}

/** The whole page stands still until it comes. */
export function siteFileAtOnce(name: string): Bytes {
  const inside = fileInside(name);
  if (inside) return inside;
  const request = new XMLHttpRequest();
  request.open("GET", addressOf(name), false);
  // Such a request gives only text. In this encoding each letter's low byte is the file's.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  if (request.status !== 200) throw new DownloadError(name);
  return bytesOf(request.responseText);
}

export function addPack(core: Core, bytes: Bytes): void {
  const { words, shaders, tables = {} }: Pack = JSON.parse(new TextDecoder().decode(bytes));
  for (const [name, catalogue] of Object.entries(words)) core.addWords(name, JSON.stringify(catalogue));
  for (const [name, source] of Object.entries(shaders)) core.addShader(name, source);
  for (const [name, csv] of Object.entries(tables)) core.addTable(name, csv);
}
