// The simulator in a frame, as a picture only: fingers, the wheel and the Tab key all pass it by.
import type { Ionfront } from "../page/api.js";

export class Simulator {
  /** There once the first picture is drawn. */
  api: Ionfront | undefined;
  /** Rejects if it cannot start, and may never settle once it is closed. */
  readonly started: Promise<Ionfront>;

  private readonly frame = document.createElement("iframe");

  constructor(stage: Element, address: string, title: string) {
    Object.assign(this.frame, { src: `${address}&view.controls=none`, title, tabIndex: -1, inert: true });
    this.started = this.start();
    stage.append(this.frame);
  }

  /** Passes on what the simulator says to screen readers, who cannot enter the frame. */
  onDescription(listener: (description: string) => void): void {
    const ids = this.canvas?.getAttribute("aria-describedby")?.split(" ") ?? [];
    const parts = ids.flatMap((id) => this.frame.contentDocument?.getElementById(id) ?? []);
    const report = () => listener(parts.map((part) => part.textContent).join(" "));
    const observer = new MutationObserver(report);
    for (const part of parts) observer.observe(part, { childList: true, characterData: true, subtree: true });
    report();
  }

  close(): void {
    // A removed frame's context would count against the browser's limit until it was collected.
    if (this.api) this.canvas?.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
    this.frame.remove();
  }

  private get canvas(): HTMLCanvasElement | undefined {
    return this.frame.contentDocument?.querySelector<HTMLCanvasElement>("canvas#canvas") ?? undefined;
  }

  private async start(): Promise<Ionfront> {
    await new Promise((loaded) => this.frame.addEventListener("load", loaded, { once: true }));
    const api = this.frame.contentWindow?.ionfront;
    if (!api) throw new Error("The simulator's page did not load.");
    await api.ready;
    this.api = api;
    return api;
  }
}
