// @ts-check
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..", "..");

/** Compiles the command to dist/cli.js, and every lib/…/NAME.worker.ts to dist/NAME.worker.js. */
export async function bundle() {
  const workers = readdirSync(join(root, "lib"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".worker.ts"))
    .map((path) => ({ in: join("lib", path), out: basename(path, ".ts") }));
  await compile([{ in: "scripts/cli.ts", out: "cli" }, ...workers]);
}

/** @param {{ in: string, out: string }[]} entryPoints */
export async function compile(entryPoints) {
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  });
}
