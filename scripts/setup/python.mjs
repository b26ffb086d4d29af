// @ts-check
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * A Python that has these packages, in a virtual environment under the checkout's .cache, made on first use.
 * @param {string} root @param {string} name @param {string[]} packages
 */
export function pythonWith(root, name, packages) {
  const folder = join(root, ".cache", name);
  const windows = process.platform === "win32";
  const python = join(folder, windows ? "Scripts" : "bin", "python");
  const stamp = join(folder, "packages.txt");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === packages.join()) return python;
  console.error(`Installing ${packages.join(", ")} (once)…`);
  execFileSync(windows ? "python" : "python3", ["-m", "venv", "--clear", folder], {
    stdio: ["ignore", 2, 2],
  });
  execFileSync(python, ["-m", "pip", "install", "--quiet", ...packages], { stdio: ["ignore", 2, 2] });
  writeFileSync(stamp, packages.join());
  return python;
}
