// The code, words, shaders and data that only some scenes need. web/tools/split.ts cuts the code out,
// and leaves a stand-in in the table of functions for each way in. Joining the part overwrites the stand-ins.
import { scenesPack } from "../shared/pack.js";
import { InputError } from "../shared/wasm.js";
import type { Core, Opening } from "./core.js";
import { addPack, siteFile, siteFileAtOnce } from "./site-files.js";

export class SecondPart {
  isHere = false;

  private core!: Core;
  /** What the code takes from the first part. There is none if the program was left whole. */
  private imports: WebAssembly.Imports | undefined;
  private arrival: Promise<void> | undefined;
  private wasForeseen = false;

  constructor(private readonly codeFile: string) {}

  async startFirstPart(binary: BufferSource, imports: WebAssembly.Imports): Promise<WebAssembly.Instance> {
    const module = await WebAssembly.compile(binary);
    const slots = WebAssembly.Module.imports(module).filter((each) => !(each.module in imports));
    const namespace = slots[0]?.module;
    if (!namespace) return WebAssembly.instantiate(module, imports);
    const standIn =
      (slot: number) =>
      (...values: unknown[]): unknown => {
        this.loadAtOnce(`function ${slot}`);
        return table?.get(slot)(...values);
      };
    const standIns = Object.fromEntries(slots.map(({ name }) => [name, standIn(Number(name))]));
    const instance = await WebAssembly.instantiate(module, { ...imports, [namespace]: standIns });
    const table = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Table);
    this.imports = { [namespace.replace(/\..*/, "")]: instance.exports }; // newer tools add a suffix
    return instance;
  }

  serve(core: Core): void {
    this.core = core;
  }

  isLackingFor(kind: Opening, given: string | Uint8Array): boolean {
    return !this.isHere && this.core.wouldNeedScenes(kind, given);
  }

  /** After a failure it may be called again. */
  load(): Promise<void> {
    this.arrival ??= this.download().catch((error) => {
      this.arrival = undefined;
      throw error;
    });
    return this.arrival;
  }

  /** For when the user may be about to need it. It tries once, and says nothing. */
  foresee(): void {
    if (!this.wasForeseen) this.load().catch(() => {});
    this.wasForeseen = true;
  }

  /** The last resort, for a caller that cannot wait. */
  loadAtOnce(neededFor: string): void {
    if (this.isHere) return;
    // The build's page-*.wasm.placeholders names each function.
    console.debug(`The second part is loaded at once, for ${neededFor}`);
    try {
      const pack = siteFileAtOnce(scenesPack);
      if (this.imports)
        new WebAssembly.Instance(new WebAssembly.Module(siteFileAtOnce(this.codeFile)), this.imports);
      this.finish(pack);
    } catch (cause) {
      throw new InputError(this.core.text("error.no_scenes"), { cause });
    }
  }

  private async download(): Promise<void> {
    if (this.isHere) return;
    const [pack, code] = await Promise.all([siteFile(scenesPack), this.imports && siteFile(this.codeFile)]);
    if (code && !this.isHere) await WebAssembly.instantiate(code, this.imports);
    this.finish(pack);
  }

  private finish(pack: Uint8Array<ArrayBuffer>): void {
    if (!this.isHere) addPack(this.core, pack);
    this.isHere = true;
  }
}
