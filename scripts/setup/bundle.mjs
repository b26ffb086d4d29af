// @ts-check
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..", "..");

/** Each of these is hundreds of small files, which every thread would take about a second to load. */
const BUNDLED = /^(drizzle-orm|zod|@stdlib)(\/|$)/;

/** @type {import("esbuild").Plugin} */
const otherPackagesStayExternal = {
  name: "other packages stay external",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^(@[^/]|\w)/ }, ({ path, kind }) =>
      kind === "entry-point" || BUNDLED.test(path) ? undefined : { path, external: true },
    ),
};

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
    plugins: [otherPackagesStayExternal],
    // The CommonJS among the bundled packages requires Node's own modules.
    banner: {
      js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
    },
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  });
}
