import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { promisify } from "node:util";

const CLI = join(import.meta.dirname, "..", "dist", "cli.js");

export const runIn = (cwd, ...args) => promisify(execFile)(process.execPath, [CLI, ...args], { cwd });

/** A server for tests that change what it holds. */
export async function serveIn(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, ...args, "--port", "0"], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const origin = await new Promise((resolve, reject) => {
    child.stdout.on("data", (line) => /http:\S+/.test(line) && resolve(/http:\S+/.exec(line)[0]));
    child.on("exit", (code) => reject(new Error(`The server ended with ${code}.`)));
  });
  return { origin, stop: async () => child.kill() && once(child, "exit") };
}
