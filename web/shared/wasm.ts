// Starts an Emscripten module: with SIMD where that works, and otherwise without.

export type Variant = "simd" | "scalar";

export interface Build {
  create(options: object): Promise<Record<string, unknown>>;
  binary: ArrayBuffer | Uint8Array;
}

/** Something that the user gave cannot be used. The message names it, and what is allowed. */
export class InputError extends Error {
  override name = "InputError";
}

/** The smallest module that uses a SIMD instruction. */
const simdProbe = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
]);

/** web/bindings/expose.hpp returns a failure as a value. */
function throwing(call: (...values: unknown[]) => unknown) {
  return (...values: unknown[]) => {
    const result = call(...values);
    if (typeof result !== "object" || result === null || !("failure" in result)) return result;
    throw new ("isInput" in result && result.isInput ? InputError : Error)(String(result.failure));
  };
}

export async function instantiate<Calls>(build: Build): Promise<Calls> {
  const module = await build.create({ wasmBinary: build.binary });
  const calls: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(module)) {
    if (typeof value === "function") calls[name] = throwing(value as () => unknown);
  }
  return calls as Calls;
}

export async function startModule<Calls>(
  load: (variant: Variant) => Promise<Build>,
): Promise<{ calls: Calls; variant: Variant }> {
  if (WebAssembly.validate(simdProbe)) {
    const build = await load("simd");
    const calls = await instantiate<Calls & { computesCorrectly(): boolean }>(build)
      .then((made) => (made.computesCorrectly() ? made : null))
      .catch(() => null);
    if (calls) return { calls, variant: "simd" };
  }
  return { calls: await instantiate<Calls>(await load("scalar")), variant: "scalar" };
}

/** JSON would write NaN and Infinity as null, which hides the cause from the message. */
export function toText(value: unknown): string {
  if (typeof value !== "object") return String(value);
  return JSON.stringify(value, (_, item) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}
