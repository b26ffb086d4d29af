// @ts-check
import { execFile, spawnSync } from "node:child_process";

/**
 * Runs a Node script and ends this process if it fails. Going through Node, and not a shell, works on
 * Windows and with spaces in paths.
 * @param {string} root @param {string[]} args
 * @param {{ toStderr?: boolean, env?: Record<string, string> }} [options]
 */
export function runNode(root, args, { toStderr = false, env = {} } = {}) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: root,
    stdio: ["ignore", toStderr ? 2 : 1, 2],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env },
  });
  if (status !== 0) process.exit(1);
}

/**
 * The same, beside other work, and with its output shown only if it fails.
 * @param {string} root @param {string[]} args @returns {Promise<void>}
 */
export function runQuietly(root, args) {
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: /** @type {const} */ ("production") };
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: root, env, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (!error) return resolve();
      console.error(stdout + stderr);
      process.exit(1);
    }),
  );
}

/** @param {string} root @param {string[]} args @param {Parameters<typeof runNode>[2]} [options] */
export function runNpm(root, args, options) {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error('Run this through npm: "npm start", "npm test" or "npm run cli".');
  runNode(root, [npm, ...args], options);
}

/**
 * Runs any program and returns what it prints, or throws `failure`.
 * @param {string} command @param {string[]} args @param {string} failure
 */
export function outputOf(command, args, failure) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", 2] });
  if (status !== 0) throw new Error(failure);
  return stdout.trim();
}
