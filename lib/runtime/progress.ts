import { counted } from "./wording";

/** One report from a long job. A report with a new `stage` ends the stage before it. */
export interface ProgressReport {
  stage: string;
  done?: number;
  total?: number;
  /** What `done` and `total` count: "bytes", "reviews", … */
  unit?: string;
}

export type OnProgress = (report: ProgressReport) => void;

export function formatDuration(seconds: number): string {
  if (seconds < 59.5) return `${seconds.toFixed(seconds < 9.95 ? 1 : 0)} s`;
  return `${Math.floor(Math.round(seconds) / 60)} min ${Math.round(seconds) % 60} s`;
}

export const formatBytes = (bytes: number) =>
  bytes >= 1e9
    ? `${(bytes / 1e9).toFixed(1)} GB`
    : bytes >= 1e6
      ? `${Math.round(bytes / 1e6)} MB`
      : `${Math.ceil(bytes / 1e3)} kB`;

/** One line, from a report and the time that its stage has taken. */
export function describeProgress({ stage, done, total, unit = "" }: ProgressReport, seconds: number): string {
  if (done === undefined) return `${stage}…`;
  const amount = (value: number) =>
    unit === "bytes" ? formatBytes(value) : `${counted(Math.round(value))} ${unit}`.trim();
  const parts = [total ? `${Math.floor((100 * done) / total)}% of ${amount(total)}` : amount(done)];
  const rate = done / seconds;
  // A few uneven steps have no rate to speak of.
  if (seconds >= 1 && rate >= 10) {
    parts.push(`${amount(rate)}/s`);
    if (total) parts.push(`${formatDuration((total - done) / rate)} left`);
  }
  return `${stage}: ${parts.join(", ")}`;
}
