import {
  describeProgress,
  formatDuration,
  type OnProgress,
  type ProgressReport,
} from "@/lib/runtime/progress";

interface Output {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** Shows progress on one rewritten line, or without a terminal as a plain line every ten seconds. Call `end` last. */
export function terminalProgress(
  output: Output = process.stderr,
  now = Date.now,
): OnProgress & { end(finished?: boolean): void } {
  const clear = output.isTTY ? "\r\x1b[K" : "";
  let stage: string | undefined;
  let [started, shown] = [0, 0];

  function end(finished = true) {
    if (stage === undefined) return;
    output.write(
      finished ? `${clear}${stage}: done in ${formatDuration((now() - started) / 1000)}\n` : clear,
    );
    stage = undefined;
  }

  function show(report: ProgressReport) {
    if (report.stage !== stage) {
      end();
      [stage, started, shown] = [report.stage, now(), output.isTTY ? -Infinity : now()];
    }
    if (now() - shown < (output.isTTY ? 100 : 10_000)) return;
    shown = now();
    const line = describeProgress(report, (shown - started) / 1000);
    output.write(output.isTTY ? clear + line.slice(0, (output.columns || 80) - 1) : `${line}\n`);
  }

  return Object.assign(show, { end });
}

/** Runs a long job with progress on standard error. Ctrl-C ends it through "exit", so that it can tidy up. */
export async function withProgress<T>(job: (onProgress: OnProgress) => T | Promise<T>): Promise<T> {
  const progress = terminalProgress();
  const stop = (signal: NodeJS.Signals) => {
    progress.end(false);
    console.error("Stopped. The database is as it was.");
    process.exit(signal === "SIGINT" ? 130 : 143);
  };
  process.once("SIGINT", stop).once("SIGTERM", stop);
  try {
    const result = await job(progress);
    progress.end();
    return result;
  } finally {
    progress.end(false);
    process.off("SIGINT", stop).off("SIGTERM", stop);
  }
}
