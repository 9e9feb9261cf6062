// The canvas and its animation loop. Frames are drawn only while something changes and the canvas can be seen.
import { InputError } from "../shared/wasm.js";
import { type Size, sizeCanvas } from "./canvas-size.js";
import type { Core, Opening, Status } from "./core.js";
import type { SecondPart } from "./second-part.js";
import { Waiting } from "./waiting.js";

export interface Box extends Size {
  x: number;
  y: number;
}

const solvingSlice = 12; // ms

/**
 * Dear ImGui asks for these on every frame only to put them back, and the browser then waits for the GPU to
 * finish. Nothing of ours relies on them, so the first answer will do.
 */
function spareStateQueries(gl: WebGL2RenderingContext): void {
  const names = [
    gl.VIEWPORT,
    gl.SCISSOR_BOX,
    gl.BLEND_SRC_RGB,
    gl.BLEND_DST_RGB,
    gl.BLEND_SRC_ALPHA,
    gl.BLEND_DST_ALPHA,
    gl.BLEND_EQUATION_RGB,
    gl.BLEND_EQUATION_ALPHA,
  ];
  const ask = gl.getParameter.bind(gl);
  const answers = new Map<number, unknown>(names.map((name) => [name, ask(name)]));
  gl.getParameter = (name: number) => answers.get(name) ?? ask(name);
}

export class Screen {
  /** Whether targets must suit a finger. */
  touch = matchMedia("(pointer: coarse)").matches;
  contextLost = false;

  private readonly listeners: ((status: Status) => void)[] = [];
  private waiters: { done: (status: Status) => boolean; resolve: () => void }[] = [];
  private readonly waiting: Waiting;
  private frameRequest = 0;
  private solvingTimer = 0;
  private lastFrame: number | undefined;
  private inView = true;
  /** Kept, since asking for it in each frame is slow. */
  private size: Size;
  private largestSide: number;
  /** What the canvas was last sized for, and the pixel ratio that it got. */
  private sized = { size: {}, screenRatio: 0, ratio: 1 };
  private sizeIsHeld = false;

  /** Throws if the GPU will not do. */
  constructor(
    readonly core: Core,
    readonly canvas: HTMLCanvasElement,
    readonly secondPart: SecondPart,
    private readonly onCrash: (error: unknown) => void,
  ) {
    this.waiting = new Waiting(this, core, secondPart);
    this.largestSide = this.startGraphics();
    const gl = canvas.getContext("webgl2");
    if (gl) spareStateQueries(gl);
    this.size = canvas.getBoundingClientRect();
    new ResizeObserver(() => {
      this.size = canvas.getBoundingClientRect();
      this.wake();
    }).observe(canvas);
    new IntersectionObserver((entries) => {
      this.inView = entries.at(-1)?.isIntersecting ?? true;
      this.wake();
    }).observe(canvas);
    document.addEventListener("visibilitychange", () => this.wake());
    this.followPixelRatio();
    canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault(); // which asks for it back
      this.contextLost = true;
      core.stopGraphics();
      this.wake();
    });
    canvas.addEventListener("webglcontextrestored", () => {
      try {
        this.largestSide = this.startGraphics();
      } catch (error) {
        this.fail(error);
        return;
      }
      this.contextLost = false;
      this.sized.screenRatio = 0; // it may be another GPU
      this.wake();
    });
  }

  /** The canvas's pixels in one CSS pixel. */
  get ratio(): number {
    return this.canvas.width / Math.max(this.size.width, 1);
  }

  /** Gives the canvas these pixels, whatever the window does, until the function that it returns is called. */
  holdSize({ width, height }: Size): () => void {
    this.sized = { size: {}, screenRatio: 0, ratio: (this.sized.ratio * width) / this.canvas.width };
    Object.assign(this.canvas, { width, height });
    this.sizeIsHeld = true;
    this.wake();
    return () => {
      this.sizeIsHeld = false;
      this.wake();
    };
  }

  afterEachFrame(listener: (status: Status) => void): void {
    this.listeners.push(listener);
  }

  /** Call after any change. */
  wake(): void {
    this.core.redraw(this.visible);
    this.schedule();
  }

  private schedule(): void {
    if (this.visible) {
      this.frameRequest ||= requestAnimationFrame((now) => this.frame(now));
    } else {
      cancelAnimationFrame(this.frameRequest);
      this.frameRequest = 0;
      this.lastFrame = undefined;
    }
    if (this.waiters.length > 0) this.solvingTimer ||= window.setTimeout(() => this.solveForWaiters());
  }

  /** Does what the user asked, or shows why it was refused. Returns whether it was done. */
  attempt(action: () => void): boolean {
    this.wake();
    try {
      action();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.core.setNotice(error.message);
      return false;
    }
  }

  /** As `attempt`, for an action that opens `given`, which may have to wait for a download. */
  open(kind: Opening, given: string | Uint8Array, action: () => void): void {
    this.waiting.open(kind, given, action);
  }

  /** Solves, even while hidden, until `done`; if the canvas can be seen, that state has then been drawn. */
  until(done: (status: Status) => boolean): Promise<void> {
    return new Promise((resolve) => {
      this.waiters.push({ done, resolve });
      this.wake();
    });
  }

  /** Where each named part was last drawn, in CSS pixels from the viewport's corner. */
  layout(): Record<string, Box> {
    const { left, top } = this.canvas.getBoundingClientRect();
    const ratio = this.ratio;
    const boxes = Object.entries(this.core.landmarks()).map(([name, [x, y, width, height]]) => [
      name,
      { x: left + x / ratio, y: top + y / ratio, width: width / ratio, height: height / ratio },
    ]);
    return Object.fromEntries(boxes);
  }

  /** The names of the parts under a place in the viewport. */
  partsAt(x: number, y: number): string[] {
    return Object.entries(this.layout())
      .filter(([, box]) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)
      .map(([name]) => name);
  }

  /** For a part of the canvas that HTML answers for. Only a real click may focus a text box on a phone. */
  onPartClicked(names: RegExp, listener: (name: string, box: Box) => void): void {
    const partAt = ({ clientX, clientY }: MouseEvent) =>
      this.partsAt(clientX, clientY).find((part) => names.test(part));
    let pressedOn: string | undefined;
    this.canvas.addEventListener("pointerdown", (event) => {
      pressedOn = "list" in this.layout() ? undefined : partAt(event);
    });
    this.canvas.addEventListener("click", (event) => {
      const name = partAt(event);
      const box = name && this.layout()[name];
      if (box && name === pressedOn) listener(name, box);
    });
  }

  private get visible(): boolean {
    return !document.hidden && this.inView && !this.contextLost;
  }

  private startGraphics(): number {
    // The telescope draws in half floats, which either of these allows.
    for (const kind of ["float", "half_float"])
      this.canvas.getContext("webgl2")?.getExtension(`EXT_color_buffer_${kind}`);
    return this.core.startGraphics();
  }

  private followPixelRatio(): void {
    const changed = () => {
      this.followPixelRatio();
      this.wake();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
  }

  private followSize(): void {
    const { canvas, size, sized } = this;
    if (this.sizeIsHeld || (sized.size === size && sized.screenRatio === devicePixelRatio)) return;
    const ratio = sizeCanvas(canvas, size, devicePixelRatio, this.largestSide);
    this.sized = { size, screenRatio: devicePixelRatio, ratio };
  }

  private fail(error: unknown): void {
    // The context can be lost at any moment, before its event comes.
    if (!this.canvas.getContext("webgl2")?.isContextLost()) this.onCrash(error);
  }

  private frame(now: number): void {
    this.frameRequest = 0;
    if (this.waiting.holdsFrames()) {
      this.lastFrame = undefined;
      return;
    }
    const seconds = this.lastFrame === undefined ? 1 / 60 : (now - this.lastFrame) / 1000;
    const { canvas, core } = this;
    this.followSize();
    let busy: boolean;
    try {
      busy = core.frame(canvas.width, canvas.height, this.sized.ratio, this.touch, seconds);
    } catch (error) {
      this.fail(error);
      return;
    }
    canvas.style.cursor = core.cursor();
    const status = core.status();
    for (const listener of this.listeners) listener(status);
    this.release(status);
    this.lastFrame = busy ? now : undefined;
    if (busy) this.schedule();
  }

  private solveForWaiters(): void {
    this.solvingTimer = 0;
    if (this.waiters.length === 0 || this.waiting.holdsFrames()) return;
    this.core.solve(solvingSlice);
    const status = this.core.status();
    if (!this.visible) this.release(status);
    const nothingToSolve = status.settled || this.waiters.every(({ done }) => done(status));
    if (this.visible && nothingToSolve) this.frameRequest ||= requestAnimationFrame((now) => this.frame(now));
    else this.schedule();
  }

  private release(status: Status): void {
    const finished = this.waiters.filter(({ done }) => done(status));
    this.waiters = this.waiters.filter((waiter) => !finished.includes(waiter));
    for (const { resolve } of finished) resolve();
  }
}
