// The npm package: Ionfront's engine with no page, for Node and browsers.
import type { Quantity, Result, Scenario, UniverseResult, UniverseScenario, Value } from "../shared/types.js";
import { type Build, InputError, startModule, toText, type Variant } from "../shared/wasm.js";

export type * from "../shared/types.js";
export { InputError };

export interface RunOptions {
  /** Values to change, by key: `{ "medium.redshift": 10 }`. */
  set?: Record<string, Value>;
  /** The times to report, or redshifts such as "z=8". The default is the end. */
  at?: Quantity | Quantity[];
  /** The azimuth of the equatorial ray to report. The default is "0 deg". */
  ray?: Quantity;
  /** Adds a plane of square cells to each snapshot. */
  slice?: boolean;
}

type Input = Scenario | Result | UniverseResult | string;

/** A universe's result if the input's type shows that it is one. The first test is for `any`. */
export type ResultOf<Given> = 0 extends 1 & Given
  ? Result
  : Given extends "reionisation" | UniverseScenario | UniverseResult
    ? UniverseResult
    : Result;

export interface Engine {
  readonly variant: Variant;
  presets(): string[];
  preset(name: string): Scenario;
  /** Takes a scenario or a result, as an object or as JSON, or a preset's name. Throws InputError for bad input. */
  run<Given extends Input>(scenario: Given, options?: RunOptions): ResultOf<Given>;
}

interface Calls extends Pick<Engine, "presets" | "preset"> {
  run<Answer>(scenario: string, options: string): Answer;
}

const load = async (variant: Variant): Promise<Build> =>
  (variant === "simd" ? await import("build:simd") : await import("build:scalar")).default;

export async function createEngine(): Promise<Engine> {
  const { calls, variant } = await startModule<Calls>(load);
  return {
    variant,
    presets: () => calls.presets(),
    preset: (name) => calls.preset(toText(name)),
    run(scenario, { set = {}, at = [], ray = "0 deg", slice = false, ...rest } = {}) {
      const [unknown] = Object.keys(rest);
      if (unknown)
        throw new InputError(`There is no option "${unknown}". The options are: set, at, ray, slice.`);
      return calls.run(toText(scenario), toText({ set, at: [at].flat(), ray, slice }));
    },
  };
}
