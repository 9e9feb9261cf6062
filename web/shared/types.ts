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
  universe?: Record<string, Value>;
  /** Up to 64, which replace the source at the centre. */
  stars?: Star[];
}

export type Star = {
  x?: Quantity;
  y?: Quantity;
  /** The default is the source's. */
  photon_rate?: Quantity;
  birth?: Quantity;
  /** From its birth, or "forever". The default is the source's. */
  lifetime?: Quantity;
};

export interface UniverseScenario extends Scenario {
  medium: { type: "universe" } & Record<string, Value>;
}

/** With every value resolved. */
type ResolvedScenario = Required<Omit<Scenario, "stars">> & Pick<Scenario, "stars">;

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
  /** Absorbed by dust. */
  dust: number;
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

/** Over the directions that have a front. */
export interface Spread {
  min: number | null;
  mean: number | null;
  max: number | null;
}

/** A plane of square cells: `ionised_fraction[j][i]` is at `x_cm[i]` and `y_cm[j]`, which both rise. */
export interface Slice<Cell = number | null> {
  x_cm: number[];
  y_cm: number[];
  /** With one source, a cell beyond the grid's radius is null. */
  ionised_fraction: Cell[][];
  /** Unless it is fixed. */
  temperature_k?: Cell[][];
  /** These two are there only with helium. */
  he_ii_fraction?: Cell[][];
  he_iii_fraction?: Cell[][];
}

export interface StarSnapshot {
  x_cm: number;
  y_cm: number;
  shining: boolean;
  /** Which bubble it is in, from 0; null in neutral gas or outside the grid. */
  bubble: number | null;
  /** From the star to the nearest front in each direction. */
  front_cm: Spread;
}

export interface SpectralLine {
  /** As "O III" or "H I". */
  ion: string;
  /** In air from 2000 to 20,000, and otherwise in a vacuum. */
  wavelength_angstrom: number;
  /** Its power over Hβ's. */
  ratio: number;
}

/** The light of all the gas on the grid, before dust dims it. Every number but a wavelength is 0 if it is dark. */
export interface Nebula {
  h_beta_erg_s: number;
  /** Weighted by the product of the electrons' and the protons' densities. */
  mean_temperature_k: number;
  /** Every line that the model has, by rising wavelength. */
  lines: SpectralLine[];
  /** CIE 1931, of the lines and the continuum. */
  chromaticity: [x: number, y: number];
}

export interface Snapshot {
  time_s: number;
  /** With many stars, the outermost front in each direction from the origin, where `ray` starts too. */
  front_cm: Spread;
  /** Only if some rays have `front_under_cm`: how many, and the greatest. `front_cm` leaves out null fronts. */
  front_in_first_cell?: { rays: number; under_cm: number };
  ledger: Ledger;
  warnings: string[];
  ray: Ray;
  /** With expansion: radii are comoving, and this turns them into proper lengths. */
  scale_factor?: number;
  /** With an evolving temperature, and one source. */
  energy_erg?: { heated: number; radiated: number; compton: number; expansion: number; stored: number };
  /** With metals. */
  nebula?: Nebula;
  /** Only if it was asked for. */
  slice?: Slice;
  /** These three are there only with `stars`. A bubble is a patch of the plane that is at least half ionised. */
  stars?: StarSnapshot[];
  bubbles?: number;
  ionised_area_cm2?: number;
}

export interface Result {
  version: number;
  scenario: ResolvedScenario;
  /** With many stars, these two are for one that has the source's light. */
  stromgren_radius_cm: number;
  recombination_time_s: number;
  /** About the input: a value with two readings, or a key that has no effect. Each snapshot has its own too. */
  warnings: string[];
  snapshots: Snapshot[];
}

export interface CosmicMoment {
  /** Since redshift 15. */
  time_s: number;
  redshift: number;
  /** Since the Big Bang. */
  age_s: number;
  mean_ionised_fraction: { volume: number; mass: number };
}

export interface UniverseSnapshot extends CosmicMoment {
  ledger: Ledger;
  warnings: string[];
  /** The cube's middle plane, if it was asked for. Its lengths are comoving. */
  slice?: Slice<number> & { z_cm: number; brightness_21cm_k: number[][] };
}

/** What a scenario gives when its `medium.type` is "universe". */
export interface UniverseResult extends Pick<Result, "version" | "scenario" | "warnings"> {
  stromgren_radius_cm: null;
  recombination_time_s: null;
  snapshots: UniverseSnapshot[];
  /** The optical depth of free electrons between us and the CMB. */
  thomson_depth: number;
  /** Each step, until reionisation is over and the last snapshot is reached. */
  history: CosmicMoment[];
}
