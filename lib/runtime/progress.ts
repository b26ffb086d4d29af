/** One report from a long job. A report with a new `stage` ends the stage before it. */
export interface ProgressReport {
  stage: string;
  done?: number;
  total?: number;
  /** What `done` and `total` count: "bytes", "reviews", … */
  unit?: string;
}

export type OnProgress = (report: ProgressReport) => void;
