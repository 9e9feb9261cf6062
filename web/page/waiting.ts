// What the user sees while the program's second part is awaited.
import type { Core, Opening } from "./core.js";
import type { Screen } from "./screen.js";
import type { SecondPart } from "./second-part.js";
import { showToast } from "./toast.js";

const unremarkedWait = 300; // ms

export class Waiting {
  private isHolding = false;
  private removeToast = () => {};
  private cancelOpening = () => {};

  constructor(
    private readonly screen: Screen,
    private readonly core: Core,
    private readonly part: SecondPart,
  ) {}

  /** Opens a scene, first fetching the part if it needs that. The scene on show runs on meanwhile. */
  open(kind: Opening, given: string | Uint8Array, action: () => void): void {
    this.cancelOpening();
    if (!this.part.isLackingFor(kind, given)) return void this.screen.attempt(action);
    const { core } = this;
    let isOver = false;
    let removeToast = () => {};
    const timer = setTimeout(() => {
      removeToast = showToast(core.text("page.downloading"), core.text("page.cancel"), end);
    }, unremarkedWait);
    const end = () => {
      isOver = true;
      clearTimeout(timer);
      removeToast();
    };
    const endWith = (outcome: () => void) => () => {
      if (isOver) return;
      end();
      this.screen.attempt(outcome);
    };
    this.cancelOpening = end;
    this.part.load().then(
      endWith(action),
      endWith(() => core.setNotice(core.text("error.no_scenes"))),
    );
  }

  /** Whether frames must wait, since the scene came to need the part by an edit. It wakes the screen in the end. */
  holdsFrames(): boolean {
    const wanted = this.part.isHere ? "no" : this.core.scenesWanted();
    if (wanted === "soon") this.part.foresee();
    const holds = wanted !== "no" && wanted !== "soon";
    if (holds !== this.isHolding) {
      this.isHolding = holds;
      if (holds) this.fetchForHeldScene();
      else this.removeToast();
    }
    return holds;
  }

  private say(key: string, action: string, onclick: () => void): void {
    this.removeToast();
    if (this.isHolding) this.removeToast = showToast(this.core.text(key), this.core.text(action), onclick);
  }

  private async fetchForHeldScene(): Promise<void> {
    const { core, screen } = this;
    const goBack = () =>
      core.scenesWanted() === "for the view" ? core.doWithoutScenes() : core.command("undo");
    const timer = setTimeout(
      () => this.say("page.downloading", "page.cancel", () => screen.attempt(goBack)),
      unremarkedWait,
    );
    this.removeToast();
    try {
      await this.part.load();
    } catch {
      if (core.scenesWanted() === "for the view") {
        goBack();
        core.setNotice(core.text("error.no_scenes"));
      } else {
        this.say("error.no_scenes", "page.try_again", () => this.fetchForHeldScene());
      }
    }
    clearTimeout(timer);
    screen.wake();
  }
}
