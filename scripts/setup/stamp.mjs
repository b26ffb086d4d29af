// @ts-check
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} path @returns {string[]} */
function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * Runs `work` unless the stamp file shows that it already ran on these same inputs.
 * @template T
 * @param {string} root @param {string} stamp @param {string[]} inputs @param {() => T} work
 * @returns {Promise<void>}
 */
export async function whenChanged(root, stamp, inputs, work) {
  // Native modules are built for one version of Node's interface.
  const hash = createHash("sha256").update(process.versions.modules);
  for (const file of inputs.flatMap((input) => filesIn(join(root, input)))) {
    if (!file.endsWith(".test.ts")) hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  const digest = hash.digest("hex");
  const path = join(root, stamp);
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  await work();
  writeFileSync(path, digest);
}
