// What the build tells the guide's script about a figure. It holds all the words, so the script needs none.

/** One position of a figure's slider. */
export interface Stop {
  /** As the simulator takes it. */
  value: string;
  /** As the reader sees it. */
  text: string;
}

export interface Plan {
  /** The scene in the full simulator, in the page's language. */
  address: string;
  /** The parameter that the slider sets, or "time", whose stops are evenly spaced from 0 to the run's end. */
  key: string;
  stops: Stop[];
  /** The moment on show, if the slider does not set it. */
  time?: string;
}
