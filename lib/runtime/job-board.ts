export interface JobReport {
  id: string;
  label: string;
  /** Spark's tasks. The total is 0 until it is known, and grows as later stages are planned. */
  done: number;
  total: number;
  seconds: number;
}

/** The long jobs that are running elsewhere, as a reader may watch and stop them. */
export interface JobBoard {
  /** How many there have been. */
  started: number;
  list(): JobReport[];
  /** Says how many of these were running. */
  cancel(ids: string[]): number;
}
