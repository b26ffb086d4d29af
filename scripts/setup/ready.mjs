// @ts-check
import { join } from "node:path";
import { runNpm } from "./run.mjs";
import { whenChanged } from "./stamp.mjs";

export const root = join(import.meta.dirname, "..", "..");

export async function bundleCommand() {
  await whenChanged(
    root,
    "dist/source.stamp",
    ["db", "kernels", "lib", "scripts", "package.json", "package-lock.json"],
    async () => {
      const { bundle } = await import("./bundle.mjs");
      await bundle();
    },
  );
}

/** Brings a checkout to where dist/cli.js runs. Uses nothing that has to be installed first. */
export async function ready() {
  await whenChanged(root, "node_modules/.lock.stamp", ["package-lock.json"], () => {
    console.error("Installing dependencies (once; a few minutes on Node 20)…");
    const flags = ["--no-save", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
    // The only script that matters compiles a driver that db/driver.ts does not use from this Node-API on.
    if (Number(process.versions.napi) >= 10) flags.push("--ignore-scripts");
    runNpm(root, ["install", ...flags], {
      toStderr: true,
      env: { AFTERTASTE_SKIP_BUILD: "1" },
    });
  });
  await bundleCommand();
}
