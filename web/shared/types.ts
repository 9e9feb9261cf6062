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
  other?: Record<string, Value>;
}

/** Where the photons went. */
export interface Ledger {
  emitted: number;
  ionised: number;
  recombined: number;
  escaped: number;
  in_flight: number;
  discarded: number;
  /** Absorbed to no effect, in another medium whose yield is below 1. */
  wasted: number;
  /** These four are ionisations that cost no photon from the source. They count beside `emitted`. */
  secondary: number;
  collisional: number;
  recycled: number;
  reemitted: number;
}

/**
 * One ray, cell by cell. Radii are cell centres. Another medium has no electrons or 21-cm signal; in two dimensions
 * it has density_cm2, photon_flux_cm_s and recombinations_cm2_s in place of the keys for a volume.
 */
export interface Ray {
  azimuth_deg: number;
  latitude_deg: number;
  /** Where the ionised fraction last falls through 0.5; null if that is not in the grid. */
  front_cm: number | null;
  /** Only if the front is inside the first cell: that cell's outer radius. `front_cm` is then null, or rough. */
  front_under_cm?: number;
  /** As `front_cm`, for 0.001: the paper's "maximum extent". */
  extent_cm: number | null;
  radius_cm: number[];
  ionised_fraction: number[];
  neutral_fraction: number[];
  density_cm3: number[];
  photon_flux_cm2_s: number[];
  temperature_k: number[];
  recombinations_cm3_s: number[];
  electron_density_cm3: number[];
  brightness_21cm_k: number[];
  /** These two are there only with moving gas. */
  velocity_cm_s?: number[];
  front_type?: "R" | "D";
  /** These four are there only with helium. */
  he_ii_fraction?: number[];
  he_iii_fraction?: number[];
  he_ii_front_cm?: number | null;
  he_iii_front_cm?: number | null;
}

export interface Snapshot {
  time_s: number;
  front_cm: { min: number | null; mean: number | null; max: number | null };
  /** Only if some rays have `front_under_cm`: how many, and the greatest. `front_cm` leaves out null fronts. */
  front_in_first_cell?: { rays: number; under_cm: number };
  ledger: Ledger;
  warnings: string[];
  ray: Ray;
  /** With expansion: radii are comoving, and this turns them into proper lengths. */
  scale_factor?: number;
  /** With an evolving temperature. */
  energy_erg?: { heated: number; radiated: number; compton: number; expansion: number; stored: number };
}

export interface Result {
  version: number;
  /** With every value resolved. */
  scenario: Required<Scenario>;
  stromgren_radius_cm: number;
  recombination_time_s: number;
  /** About the input: a value with two readings, or a key that has no effect. Each snapshot has its own too. */
  warnings: string[];
  snapshots: Snapshot[];
}
