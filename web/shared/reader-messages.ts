// What the page and the readers' worker say to each other.

export interface Tick {
  place: number;
  label: string;
}

export interface Field {
  key: string;
  label: string;
  value: string;
  options: { word: string; label: string }[];
  isNeeded: boolean;
}

export interface Curve {
  x: number[];
  y: number[];
  xTicks: Tick[];
  yTicks: Tick[];
  xTitle: string;
  yTitle: string;
  threshold: Tick | null;
}

export interface Shades {
  columns: number;
  shades: number[];
  low: string;
  high: string;
}

/** As src/readers/preview.hpp has it. */
export interface PreviewCard {
  title: string;
  fields: Field[];
  curve: Curve | null;
  image: Shades | null;
  facts: { label: string; value: string }[];
  notes: string[];
  problem: string;
}

export interface Imported {
  /** As JSON. */
  scenario: string;
  /** A FileKind of src/scenario/data_file.hpp. */
  kind: number;
}

export interface ReaderCalls {
  /** Comes first, and once. */
  start(binary: ArrayBuffer | Uint8Array, language: string, files: File[]): void;
  /** Of the first file, in the scenario that is given as JSON. */
  preview(scenario: string): PreviewCard;
  choose(key: string, value: string): PreviewCard;
  /** Null while the card has a problem. */
  result(): Imported | null;
  /** The first file is a scenario, which may name the others. Gives it with their numbers in it. */
  gather(): { scenario: string; notes: string[] };
}

export interface ReaderRequest {
  name: keyof ReaderCalls;
  values: unknown[];
}

/** Each request gets one, in order. A failure is an error's name and its message. */
export type ReaderReply = { value: unknown } | { failure: string; message: string };
