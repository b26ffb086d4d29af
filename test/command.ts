import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll } from "vitest";
import { packageRoot } from "@/db/package-root";

const running = new Set();
afterAll(() => running.forEach((child) => child.kill()));

function start(
  args,
  { node = process.execPath, command = join(packageRoot, "dist", "cli.js"), env, ...options } = {},
) {
  const child = spawn(node, [command, ...args], { ...options, env: { ...process.env, ...env } });
  running.add(child);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (chunk) => (output[stream] += chunk));
  return { child, output };
}

/** Runs the command to its end. */
export async function aftertaste(args, options) {
  const { child, output } = start(args, options);
  const [status] = await once(child, "close");
  return { status, ...output };
}

/** Runs a command that serves, on a free port, until the test file ends. */
export async function startServer(args, options) {
  const { child, output } = start([...args, "--port", "0"], options);
  const address = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const found = /Aftertaste is at (\S+)/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    child.on("close", () => reject(new Error(output.stderr)));
  });
  const { origin, port } = new URL(address);
  return {
    address,
    origin,
    port,
    output,
    child,
    get: (path, init) => fetch(origin + path, init),
    stop: () => child.kill(),
  };
}

/** A request whose Host header the test chooses, which fetch does not allow. */
export async function getWithHost({ origin }, path, host) {
  const [response] = await once(request(origin + path, { headers: { host } }).end(), "response");
  return { status: response.statusCode, body: await text(response) };
}
