// One figure: a slider, and a simulator that comes and goes. The slider alone holds its state.
import type { Ionfront } from "../page/api.js";
import type { Plan, Stop } from "./plan.js";
import { Simulator } from "./simulator.js";

const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");
/** A run then takes 4 s. Anything that moves by itself for over 5 s would need a button to pause it. */
const introductionSpeed = 3;

export class Figure {
  readonly stage: HTMLElement;

  private readonly plan: Plan;
  private readonly slider: HTMLInputElement;
  private readonly description: HTMLElement;
  private simulator: Simulator | undefined;
  private inFullView = false;
  /** A slider of time runs once by itself, unless the reader gets there first. */
  private introduction: "due" | "playing" | "over";

  constructor(
    private readonly root: HTMLElement,
    onUse: (figure: Figure) => void,
  ) {
    this.plan = JSON.parse(root.dataset.plan ?? "");
    this.stage = this.part(".stage");
    this.slider = this.part("input");
    this.description = this.part(".description");
    this.introduction = this.plan.key === "time" && !lessMotion.matches ? "due" : "over";
    this.showStop();
    this.slider.addEventListener("pointerdown", () => this.introduction === "playing" && this.takeOver());
    this.slider.addEventListener("focus", () => this.introduction === "playing" && this.takeOver());
    this.slider.addEventListener("input", () => {
      // Only now, or every figure that scrolled by would speak.
      this.description.setAttribute("aria-live", "polite");
      this.takeOver();
      onUse(this);
    });
    this.undoSwipes();
  }

  async wake(): Promise<void> {
    if (this.simulator) return;
    const address = `${this.address()}&view.speed=${introductionSpeed}`;
    const simulator = new Simulator(this.stage, address, this.part("h2").textContent ?? "");
    this.simulator = simulator;
    this.root.dataset.state = "loading";
    const api = await simulator.started.catch(() => undefined);
    if (this.simulator !== simulator) return;
    if (!api) {
      this.sleep();
      this.root.dataset.state = "failed";
      return;
    }
    this.root.dataset.state = "live";
    simulator.onDescription((text) => {
      if (this.description.textContent !== text) this.description.textContent = text;
    });
    this.sendStop(); // the slider may have moved during the loading
    this.introduce();
  }

  sleep(): void {
    this.simulator?.close();
    this.simulator = undefined;
    this.root.dataset.state = "asleep";
  }

  setInFullView(inFullView: boolean): void {
    this.inFullView = inFullView;
    this.introduce();
  }

  private part<Kind extends HTMLElement>(selector: string): Kind {
    const found = this.root.querySelector<Kind>(selector);
    if (!found) throw new Error(`A figure has no ${selector}.`);
    return found;
  }

  /** The handle jumps to a finger before the browser knows that the finger means to scroll. */
  private undoSwipes(): void {
    let beforeTouch = this.slider.value;
    this.slider.addEventListener("pointerdown", () => {
      beforeTouch = this.slider.value;
    });
    this.slider.addEventListener("pointercancel", () => {
      this.slider.value = beforeTouch;
      this.takeOver();
    });
  }

  private get stop(): Stop {
    const stop = this.plan.stops[this.slider.valueAsNumber];
    if (!stop) throw new Error(`A figure's slider has no stop ${this.slider.value}.`);
    return stop;
  }

  private address(): string {
    const { address, key, time } = this.plan;
    const moment = time ? `&time=${encodeURIComponent(time)}` : "";
    return `${address}&${key}=${encodeURIComponent(this.stop.value)}${moment}`;
  }

  private showStop(): void {
    this.part(".value").textContent = this.stop.text;
    this.slider.setAttribute("aria-valuetext", this.stop.text);
    this.part<HTMLAnchorElement>("a.open").href = this.address();
  }

  private sendStop(): void {
    const api = this.simulator?.api;
    if (this.plan.key === "time") api?.seek(this.stop.value);
    else api?.set(this.plan.key, this.stop.value);
  }

  private takeOver(): void {
    this.introduction = "over";
    this.showStop();
    this.sendStop();
  }

  private async introduce(): Promise<void> {
    const api = this.simulator?.api;
    if (!api || !this.inFullView || this.introduction !== "due" || lessMotion.matches) return;
    this.introduction = "playing";
    const duration = this.secondsInRun(api);
    api.play();
    while (this.introduction === "playing" && this.simulator?.api === api) {
      const { time_s, playing } = api.status();
      this.slider.valueAsNumber = Math.round((time_s / duration) * (this.plan.stops.length - 1));
      this.showStop();
      if (!playing || !this.inFullView || lessMotion.matches) this.takeOver();
      await new Promise(requestAnimationFrame);
    }
    this.introduction = "over";
  }

  /** Leaves the run at its end, from where playing starts it again. */
  private secondsInRun(api: Ionfront): number {
    api.seek(this.plan.stops.at(-1)?.value ?? "");
    return api.status().time_s;
  }
}
