// The npm package: Ionfront's engine with no page, for Node and browsers.
import type { Quantity, Result, Scenario, Value } from "../shared/types.js";
import { type Build, InputError, startModule, toText, type Variant } from "../shared/wasm.js";

export type * from "../shared/types.js";
export { InputError };

export interface RunOptions {
  /** Values to change, by key: `{ "medium.redshift": 10 }`. */
  set?: Record<string, Value>;
  /** The times to report. The default is the end. */
  at?: Quantity | Quantity[];
  /** The azimuth of the equatorial ray to report. The default is "0 deg". */
  ray?: Quantity;
}

export interface Engine {
  readonly variant: Variant;
  presets(): string[];
  preset(name: string): Scenario;
  /** Takes a scenario or a result, as an object or as JSON, or a preset's name. Throws InputError for bad input. */
  run(scenario: Scenario | Result | string, options?: RunOptions): Result;
}

interface Calls extends Pick<Engine, "presets" | "preset"> {
  run(scenario: string, options: string): Result;
}

const load = async (variant: Variant): Promise<Build> =>
  (variant === "simd" ? await import("build:simd") : await import("build:scalar")).default;

export async function createEngine(): Promise<Engine> {
  const { calls, variant } = await startModule<Calls>(load);
  return {
    variant,
    presets: () => calls.presets(),
    preset: (name) => calls.preset(toText(name)),
    run(scenario, { set = {}, at = [], ray = "0 deg", ...rest } = {}) {
      const [unknown] = Object.keys(rest);
      if (unknown) throw new InputError(`There is no option "${unknown}". The options are: set, at, ray.`);
      return calls.run(toText(scenario), toText({ set, at: [at].flat(), ray }));
    },
  };
}
