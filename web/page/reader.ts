// One worker of the readers, for one file. It is fetched only now.
import type { ReaderCalls, ReaderReply, ReaderRequest } from "../shared/reader-messages.js";
import { InputError } from "../shared/wasm.js";
import type { Core } from "./core.js";
import { readersBinary, readersScript } from "./loading.js";

/** Every failure is an InputError, with words for the user. Once it is ended, no call ever returns. */
export class Reader {
  private worker: Worker | undefined;
  private readonly waiting: ((reply: ReaderReply) => void)[] = [];
  readonly started: Promise<unknown>;
  private isEnded = false;

  constructor(
    private readonly core: Core,
    private readonly files: File[],
  ) {
    this.started = this.start();
  }

  async call<Name extends keyof ReaderCalls>(
    name: Name,
    ...values: Parameters<ReaderCalls[Name]>
  ): Promise<ReturnType<ReaderCalls[Name]>> {
    await this.started;
    return (await this.send({ name, values })) as ReturnType<ReaderCalls[Name]>;
  }

  end(): void {
    this.isEnded = true;
    this.waiting.length = 0;
    this.worker?.terminate();
  }

  private async start(): Promise<unknown> {
    let binary: ArrayBuffer | Uint8Array | undefined;
    try {
      binary = await readersBinary();
      if (!this.isEnded) this.worker = new Worker(readersScript());
    } catch {
      if (!this.isEnded) throw this.explain("DownloadError");
    }
    this.worker?.addEventListener("message", ({ data }) => this.waiting.shift()?.(data));
    // The worker catches its own faults, so this is its script failing to come.
    this.worker?.addEventListener("error", () =>
      this.waiting.shift()?.({ failure: "DownloadError", message: "" }),
    );
    return this.send({ name: "start", values: [binary, this.core.language(), this.files] });
  }

  private send(request: ReaderRequest): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.isEnded) return;
      this.waiting.push((reply) =>
        "failure" in reply ? reject(this.explain(reply.failure, reply.message)) : resolve(reply.value),
      );
      this.worker?.postMessage(request);
    });
  }

  private explain(failure: string, message = ""): InputError {
    if (failure === "InputError") return new InputError(message);
    const lacksMemory = failure === "RangeError" || /bad_alloc|memory|OOM/i.test(message);
    const key =
      failure === "DownloadError" ? "error.no_readers" : lacksMemory ? "error.file_memory" : "error.unreadable";
    return new InputError(this.core.text(key).replace("{name}", () => this.files[0]?.name ?? ""));
  }
}
