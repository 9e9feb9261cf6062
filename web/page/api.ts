// window.ionfront. docs/embedding.md describes it.
import type { Quantity, Result, Scenario, Snapshot, Value } from "../shared/types.js";
import { toText, type Variant } from "../shared/wasm.js";
import type { Core, Status } from "./core.js";
import type { Box, Screen } from "./screen.js";
import { link } from "./sharing.js";

export interface Ionfront {
  /** Resolves once the first picture is drawn. The other members need it. */
  readonly ready: Promise<void>;
  load(scenario: Scenario | Result | string): void;
  set(key: string, value: Value): void;
  play(): void;
  pause(): void;
  /** Pauses there, and resolves once the picture is at full resolution. */
  seek(time: Quantity): Promise<void>;
  snapshot(ray?: Quantity): Snapshot;
  link(): string;
  scenario(): Required<Scenario>;
  status(): Pick<Status, "playing" | "exact" | "settled"> & {
    time_s: number;
    variant: Variant;
    memory_bytes: number;
  };
  /** The erg/s in each channel of the telescope's picture, before it is toned. Null until that is exact. */
  telescopeLight(): ReturnType<Core["telescopeLight"]>;
  /** Where each part of the canvas is, for tests and guided tours. Its names may change between releases. */
  layout(): Record<string, Box>;
}

declare global {
  interface Window {
    ionfront: Ionfront;
  }
}

export function createApi(starting: Promise<{ screen: Screen; variant: Variant }>): Ionfront {
  let started: Awaited<typeof starting> | undefined;
  const ready = starting.then((result) => {
    started = result;
  });
  ready.catch(() => {}); // the page itself explains a failure
  const now = () => {
    if (!started) throw new Error("Ionfront has not started yet. Wait for ionfront.ready.");
    return started;
  };
  const changing = () => {
    now().screen.wake();
    return now().screen.core;
  };
  return {
    ready,
    load(scenario) {
      const given = toText(scenario);
      const kind = typeof scenario === "string" && !given.trimStart().startsWith("{") ? "preset" : "scenario";
      const { secondPart } = now().screen;
      // Before anything changes, in case it fails.
      if (secondPart.isLackingFor(kind, given)) secondPart.loadAtOnce("load()");
      if (kind === "preset") changing().openPreset(given);
      else changing().openScenario(given);
    },
    set: (key, value) => changing().set(toText(key), toText(value)),
    play: () => changing().play(),
    pause: () => changing().pause(),
    async seek(time) {
      if (!started) await ready;
      changing().seek(toText(time));
      await now().screen.until(({ exact, playing }) => exact || playing);
    },
    snapshot: (ray = "0 deg") => changing().snapshot(toText(ray)),
    link: () => link(now().screen.core),
    scenario: () => now().screen.core.scenario(),
    status() {
      const { time, playing, exact, settled } = now().screen.core.status();
      return {
        time_s: time,
        playing,
        exact,
        settled,
        variant: now().variant,
        memory_bytes: now().screen.core.memoryInUse(),
      };
    },
    telescopeLight: () => now().screen.core.telescopeLight(),
    layout: () => now().screen.layout(),
  };
}
