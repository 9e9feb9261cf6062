// Reads data files away from the page, which thus stays alive, and which frees all this memory by ending the worker.
import type { ReaderCalls, ReaderReply, ReaderRequest } from "../shared/reader-messages.js";
import { type Build, instantiate } from "../shared/wasm.js";

/** Emscripten's script, which the build puts before this one. */
declare const ionfront_readers: Build["create"];

/** The calls that web/bindings/readers.cpp exposes. */
interface Readers extends Omit<ReaderCalls, "start"> {
  setLanguage(tag: string): boolean;
  /** Returns the room for its bytes, which must be filled before any other call. */
  addFile(name: string, size: number): Uint8Array;
}

const pieceSize = 1 << 22; // so that the file is never held twice

let readers: Readers;

async function start(...[binary, language, files]: Parameters<ReaderCalls["start"]>): Promise<void> {
  readers = await instantiate<Readers>({ binary, create: ionfront_readers });
  readers.setLanguage(language);
  for (const file of files) {
    const room = readers.addFile(file.name, file.size);
    for (let at = 0; at < file.size; at += pieceSize)
      room.set(new Uint8Array(await file.slice(at, at + pieceSize).arrayBuffer()), at);
  }
}

async function answer({ name, values }: ReaderRequest): Promise<ReaderReply> {
  try {
    return { value: await Reflect.apply(name === "start" ? start : readers[name], null, values) };
  } catch (error) {
    const { name: failure, message } = error instanceof Error ? error : new Error(String(error));
    return { failure, message };
  }
}

addEventListener("message", async ({ data }) => postMessage(await answer(data)));
