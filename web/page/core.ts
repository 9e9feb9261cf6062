// The calls that web/bindings/page_*.cpp expose. Those that take input throw InputError if it is not allowed.
import type { Scenario, Snapshot } from "../shared/types.js";
import type { LessonCalls } from "./lesson-calls.js";

export interface Choice {
  word: string;
  label: string;
}

export interface Readout {
  label: string;
  value: string;
  help: string;
}

export interface Status {
  revision: number;
  time: number;
  playing: boolean;
  hasPicture: boolean;
  /** The picture is at the current time and full resolution, and a telescope in view has finished drawing it. */
  exact: boolean;
  /** The plots are complete too. */
  settled: boolean;
  theme: "dark" | "projector";
  controls: "full" | "simple" | "none";
  inGesture: boolean;
  dragsOnStage: boolean;
  notice: string;
}

/** As src/app/controls.hpp has it. */
export interface Control {
  key: string;
  kind: "number" | "choice" | "flag" | "label";
  label: string;
  caption: string;
  help: string;
  value: string;
  shown: string;
  typed: string;
  digitsOnly: boolean;
  position: number;
  choices: Choice[];
}

export interface Outline {
  preset: string;
  title: string;
  changed: boolean;
  mainKeys: string[];
  groups: { name: string; keys: string[] }[];
  features: { title: string; keys: string[] }[];
  addable: Choice[];
  universe: boolean;
  pinned: boolean;
  clock: string;
  progress: number;
}

/** What a scene is opened from. A record is a lesson's, and a state is what `save` gave. */
export type Opening = "link" | "preset" | "scenario" | "state" | "lesson" | "record";

export interface Core extends LessonCalls {
  addWords(name: string, json: string): void;
  addShader(name: string, source: string): void;
  addTable(name: string, csv: string): void;
  onMissingFile(listener: (wanted: string) => void): void;
  /** Whether opening it needs the program's second part. It changes nothing, and bad input needs nothing. */
  wouldNeedScenes(kind: Opening, given: string | Uint8Array): boolean;
  scenesWanted(): "no" | "soon" | "for the view" | "now";
  /** Takes back the choices of the view that need it. */
  doWithoutScenes(): void;

  openWindow(): boolean;
  /** Call again when a lost context is restored. Returns the most pixels that the GPU draws along a side. */
  startGraphics(): number;
  stopGraphics(): void;
  /** Returns whether another frame is needed. */
  frame(width: number, height: number, pixelRatio: number, touch: boolean, seconds: number): boolean;
  redraw(isWatched: boolean): void;
  solve(milliseconds: number): void;
  setCaptioned(captioned: boolean): void;
  /** Empty while the GPU is still making it: ask again once the status is settled, or give it up. */
  picture(name: string): Uint8Array<ArrayBuffer>;
  giveUpPicture(): void;
  telescopeLight(): [red: number, green: number, blue: number] | null;
  font(weight: string): Uint8Array<ArrayBuffer>;
  /** From thin to dense, with four bytes for each. */
  densityColours(): Uint8Array;
  cursor(): string;
  landmarks(): Record<string, [x: number, y: number, width: number, height: number]>;
  movePointer(x: number, y: number, isFinger: boolean): void;
  removePointer(): void;
  pressButton(button: number, down: boolean, shift: boolean): void;
  turnWheel(notches: number): void;
  pinch(x: number, y: number, factor: number, right: number, down: number): void;
  pressKey(key: string, control: boolean, shift: boolean): boolean;

  status(): Status;
  memoryInUse(): number;
  setNotice(message: string): void;
  warn(warning: string): void;
  setReducedMotion(reduced: boolean): void;
  openLink(address: string): void;
  openPreset(name: string): void;
  openScenario(json: string): void;
  isScenarioFile(name: string, firstBytes: Uint8Array): boolean;
  checkFileSize(name: string, size: number): void;
  openFile(name: string, bytes: Uint8Array): void;
  applyImport(scenario: string, kind: number): void;
  set(key: string, value: string): void;
  play(): void;
  pause(): void;
  /** Pauses there. */
  seek(time: string): void;
  command(name: string): void;
  snapshot(ray: string): Snapshot;
  scenario(): Required<Scenario>;
  scenarioText(): string;
  linkFragment(): string;
  /** For a class, it plays from the start, with the normal theme and controls. */
  shareFragment(forClass: boolean, withDrawing: boolean): string;
  /** Strokes or an imported map, in the run or in the pinned one. */
  hasDrawing(): boolean;
  save(): string;
  restore(state: string): void;
  exports(): { name: string; ending: string; needsResults: boolean }[];
  exportName(ending: string): string;
  exportText(name: string): string;

  text(key: string): string;
  language(): string;
  setLanguage(tag: string): boolean;
  presets(): Choice[];
  presetGroup(name: string): string;
  shortcuts(): Readout[];
  outline(): Outline;
  readouts(): Readout[];
  description(): string;
  control(key: string): Control;
  slideControl(key: string, position: number): void;
  nudgeControl(key: string, direction: number): void;
  typeIntoControl(key: string, typed: string): void;
  /** As `set`, but its messages name the control by its label. */
  setControl(key: string, value: string): void;
  scrub(share: number): void;
  addFeature(type: string): void;
  removeFeature(index: number): void;
}
