// @ts-check
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { outputOf } from "../run.mjs";

/**
 * A Python that has these packages, in a virtual environment that is made in `folder` on first use.
 * @param {string} folder @param {string[]} packages
 */
export function pythonWith(folder, packages) {
  const windows = process.platform === "win32";
  const python = join(folder, windows ? "Scripts" : "bin", "python");
  const stamp = join(folder, "packages.txt");
  if (existsSync(python) && existsSync(stamp) && readFileSync(stamp, "utf8") === packages.join())
    return python;
  console.error(`Installing ${packages.join(", ")} in ${folder} (once)…`);
  outputOf(
    windows ? "python" : "python3",
    ["-m", "venv", "--clear", folder],
    "This needs Python 3.9 or later, with its venv module.",
  );
  const pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
  outputOf(python, [...pip, ...packages], `pip could not install ${packages.join(", ")}.`);
  writeFileSync(stamp, packages.join());
  return python;
}
