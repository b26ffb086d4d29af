// @ts-check
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import asc from "assemblyscript/asc";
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

/**
 * Drizzle imports the driver by name, to open a file itself. It is always handed a connection, from db/driver.ts.
 * @type {import("esbuild").Plugin}
 */
const drizzleLoadsNoDriver = {
  name: "Drizzle loads no driver",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^better-sqlite3$/ }, ({ path }) => ({ path, namespace: "nothing" }));
    onLoad({ filter: /./, namespace: "nothing" }, () => ({ contents: "export default undefined" }));
  },
};

const KERNEL_FLAGS = "-O3 --noAssert --enable simd --runtime stub --importMemory --noExportMemory".split(" ");

/** @param {string} file */
async function compileKernel(file) {
  const out = join("dist", `${basename(file, ".ts")}.wasm`);
  const { error, stderr } = await asc.main([
    join("kernels", file),
    "--baseDir",
    root,
    "-o",
    out,
    ...KERNEL_FLAGS,
  ]);
  if (error) throw new Error(`kernels/${file} does not compile:\n${stderr}`);
}

/** Compiles the command to dist/cli.js, lib/…/NAME.worker.ts to dist/NAME.worker.js, and kernels/NAME.ts to dist/NAME.wasm. */
export async function bundle() {
  const workers = readdirSync(join(root, "lib"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".worker.ts"))
    .map((path) => ({ in: join("lib", path), out: basename(path, ".ts") }));
  await compile([{ in: "scripts/cli.ts", out: "cli" }, ...workers]);
  for (const file of readdirSync(join(root, "kernels"))) if (file.endsWith(".ts")) await compileKernel(file);
}

/** @param {{ in: string, out: string }[]} entryPoints */
export async function compile(entryPoints) {
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    bundle: true,
    plugins: [drizzleLoadsNoDriver, otherPackagesStayExternal],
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
