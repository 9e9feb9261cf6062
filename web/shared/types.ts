/** A number with its unit, such as "2.7 Myr". */
export type Quantity = string;

export type Value = string | number | boolean | Value[] | { [key: string]: Value };

/** A scenario file's contents. docs/parameters.md lists the keys; each has a default. */
export interface Scenario {
  version?: number;
  source?: Record<string, Value>;
  medium?: Record<string, Value>;
  grid?: Record<string, Value>;
  time?: Record<string, Value>;
  physics?: Record<string, Value>;
}

/** Where the photons went. */
export interface Ledger {
  emitted: number;
  ionised: number;
  recombined: number;
  escaped: number;
  in_flight: number;
  discarded: number;
}

/** One ray, cell by cell. Radii are cell centres. */
export interface Ray {
  azimuth_deg: number;
  latitude_deg: number;
  /** Where the ionised fraction last falls through 0.5; null if that is not in the grid. */
  front_cm: number | null;
  /** The same for 0.001: the paper's "maximum extent". */
  extent_cm: number | null;
  radius_cm: number[];
  ionised_fraction: number[];
  neutral_fraction: number[];
  density_cm3: number[];
  photon_flux_cm2_s: number[];
  temperature_k: number[];
}

export interface Snapshot {
  time_s: number;
  front_cm: { min: number | null; mean: number | null; max: number | null };
  ledger: Ledger;
  warnings: string[];
  ray: Ray;
}

export interface Result {
  version: number;
  /** With every value resolved. */
  scenario: Required<Scenario>;
  stromgren_radius_cm: number;
  recombination_time_s: number;
  snapshots: Snapshot[];
}
