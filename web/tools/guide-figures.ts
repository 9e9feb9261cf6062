// The science page's figures, in order. Their words are `idea.<name>.*` in the guide's catalogues.

export interface Figure {
  name: string;
  /** The lesson that follows it up. */
  lesson?: string;
  /** The simulator's address. A fixed view.radius keeps sizes comparable as the slider moves. */
  scene: Record<string, string | number | boolean>;
  /** The moment on show, if the slider does not set it. */
  time?: string;
  slider: {
    /** A parameter, or "time", whose stops must be evenly spaced from 0 to the run's end. */
    key: string;
    stops: number[];
    start: number;
    value: (stop: number) => string;
    /** Fillings for `idea.<name>.value`, beside {value}. */
    derived?: (stop: number) => Record<string, number>;
  };
}

const evenly = (from: number, to: number, step: number) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => +(from + index * step).toFixed(6));

/** For a figure whose reader compares radii. */
const rings = { "view.rings": true };
const fewCells = { "grid.cell_size": "auto", "grid.radial": 192 };

export const figures: Figure[] = [
  {
    name: "front",
    lesson: "front",
    scene: { preset: "paper-z5", ...fewCells, ...rings, "view.field": "lit_gas", "view.radius": "5.6 kpc" },
    slider: { key: "time", stops: evenly(0, 2.7, 0.05), start: 2.4, value: (age) => `${age} Myr` },
  },
  {
    name: "stopping",
    lesson: "stopping",
    scene: {
      preset: "paper-z15-equilibrium",
      ...fewCells,
      "view.field": "lit_gas",
      "view.radius": "2.9 kpc",
      "view.stromgren": true,
    },
    slider: { key: "time", stops: evenly(0, 50, 1), start: 3, value: (age) => `${age} Myr` },
  },
  {
    name: "brightness",
    lesson: "luminosity",
    scene: {
      preset: "paper-z15-equilibrium",
      ...fewCells,
      "view.field": "lit_gas",
      "view.radius": "6 kpc",
      ...rings,
      "view.stromgren": false,
    },
    time: "50 Myr",
    slider: {
      key: "source.luminosity",
      stops: evenly(1, 27, 1),
      start: 1,
      value: (times) => `${times}e51 eV/s`,
    },
  },
  {
    name: "redshift",
    lesson: "redshift",
    scene: { preset: "paper-z5", ...fewCells, ...rings, "view.field": "lit_gas", "view.radius": "5.6 kpc" },
    time: "2.7 Myr",
    slider: {
      key: "medium.redshift",
      stops: evenly(5, 15, 0.5),
      start: 5,
      value: String,
      derived: (redshift) => ({ density: +(((1 + redshift) / 6) ** 3).toPrecision(2) }),
    },
  },
  {
    name: "shadows",
    lesson: "shadows",
    scene: {
      preset: "cloud-shadow",
      "grid.radial": 128,
      "grid.azimuthal": 256,
      "view.field": "lit_gas",
      "view.radius": "5.6 kpc",
    },
    time: "2.7 Myr",
    slider: { key: "medium.features.0.contrast", stops: evenly(1, 20, 1), start: 20, value: String },
  },
  {
    name: "helium",
    lesson: "helium",
    scene: {
      preset: "iliev-2",
      "medium.helium": 0.08,
      "grid.radius": "12 kpc",
      "grid.radial": 160,
      "time.end": "30 Myr",
      "view.field": "temperature",
      "view.radius": "5.6 kpc",
      "view.contours": true,
    },
    time: "30 Myr",
    slider: {
      key: "source.spectrum.temperature",
      stops: evenly(25_000, 150_000, 5000),
      start: 25_000,
      value: (kelvin) => `${kelvin} K`,
    },
  },
  {
    name: "radio",
    lesson: "radio",
    scene: {
      preset: "quasar-21cm",
      "medium.features": "[]",
      "grid.azimuthal": "auto",
      "grid.radial": 192,
      "view.field": "21cm",
      "view.radius": "3 Mpc",
      "view.contours": false,
    },
    time: "10 Myr",
    slider: {
      key: "source.spectrum.cutoff",
      stops: [40, 50, 60, 80, 100, 120, 150, 200, 250, 300, 400, 500, 700, 1000, 1500, 2000],
      start: 2000,
      value: (energy) => `${energy} eV`,
    },
  },
  {
    name: "moving",
    lesson: "pillar",
    scene: {
      preset: "pillars",
      "grid.radial": 80,
      "grid.azimuthal": 192,
      "view.field": "lit_gas",
      "view.radius": "3.9 pc",
      "view.contours": false,
    },
    slider: { key: "time", stops: evenly(0, 235_000, 5000), start: 235_000, value: (age) => `${age} yr` },
  },
  {
    name: "other",
    scene: {
      preset: "ants",
      "grid.radial": 80,
      "grid.azimuthal": 128,
      "view.field": "lit_gas",
      "view.radius": "10.5 m",
      ...rings,
    },
    time: "12 h",
    slider: { key: "other.rate", stops: evenly(0.25, 4, 0.25), start: 1, value: (rate) => `${rate} /s` },
  },
];
