import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { packageRoot } from "@/db/package-root";

export async function timed<T>(work: () => T | Promise<T>) {
  const start = performance.now();
  const value = await work();
  return { seconds: (performance.now() - start) / 1000, value };
}

/** Reads a file into the system's cache, as the peers' data is. */
const warm = (file: string) => once(createReadStream(file, { highWaterMark: 2 ** 22 }).resume(), "close");

export const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];

export const median = (values: number[]) => quantile(values, 0.5);

// Loaded into the command, to report the process's peak resident memory as it ends.
const PEAK_PROBE = `import { isMainThread } from "node:worker_threads";
if (isMainThread) {
  process.on("message", () => process.exit());
  process.on("disconnect", () => process.exit(1));
  process.channel.unref();
  process.on("exit", () => console.error("\\npeak", process.resourceUsage().maxRSS));
}`;

function launch(args: string[], root: string) {
  const probe = `data:text/javascript,${encodeURIComponent(PEAK_PROBE)}`;
  const child = spawn(process.execPath, ["--import", probe, join(root, "dist", "cli.js"), ...args], {
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  const { stdout, stderr } = child;
  if (!stdout || !stderr) throw new Error("The command has no output.");
  const peakBytes = Promise.all([text(stderr), once(child, "close")]).then(([log, [status]]) => {
    if (status !== 0) throw new Error(`aftertaste ${args[0]} failed:\n${log.slice(-2000)}`);
    console.error(
      log
        .split("\n")
        .filter((line) => line.includes("done in"))
        .join("\n"),
    );
    return 1024 * Number(/peak (\d+)\s*$/.exec(log)?.[1]);
  });
  return { child, stdout, peakBytes };
}

/** Runs the command of a built checkout as a user would, in a process of its own. */
export async function runCommand(args: string[], root = packageRoot) {
  const { seconds, value } = await timed(() => {
    const { stdout, peakBytes } = launch(args, root);
    stdout.resume();
    return peakBytes;
  });
  return { seconds, peakBytes: value };
}

export async function serve(db: string, root = packageRoot) {
  const { child, stdout, peakBytes } = launch(["serve", "--db", db, "--port", "0"], root);
  const announced = new Promise<string>((resolve) =>
    createInterface(stdout).on(
      "line",
      (line) => line.includes(" is at ") && resolve(line.split(" is at ")[1]),
    ),
  );
  const origin = await Promise.race([announced, peakBytes.then(() => "")]);
  /** Times a request over HTTP, to the end of its body. */
  async function ask<Body>(path: string, init?: RequestInit) {
    const { seconds, value } = await timed(async () => {
      const response = await fetch(origin + path, init);
      return { status: response.status, body: (await response.json()) as Body };
    });
    if (value.status >= 500) throw new Error(`${path} failed: ${JSON.stringify(value.body)}`);
    return { seconds, ...value };
  }
  return {
    origin,
    warm: () => warm(db),
    get: <Body>(path: string, params: Record<string, string> = {}) =>
      ask<Body>(`${path}?${new URLSearchParams(params)}`),
    post: (path: string, body: object) => ask(path, { method: "POST", body: JSON.stringify(body) }),
    /** Resolves to the peak memory. */
    stop: () => (child.send("stop"), peakBytes),
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;
