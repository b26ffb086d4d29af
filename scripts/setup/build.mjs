// @ts-check
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runNode } from "./run.mjs";
import { whenChanged } from "./stamp.mjs";

/**
 * Builds the pages if their source has changed. An installed package has no source and comes built.
 * @param {string} root
 */
export async function buildDashboard(root) {
  if (!existsSync(join(root, "app"))) return;
  const inputs = ["app", "components", "lib", "next.config.mjs", "package-lock.json"];
  await whenChanged(root, ".next/source.stamp", inputs, () => {
    console.error("Building the dashboard…");
    const next = createRequire(join(root, "package.json")).resolve("next/dist/bin/next");
    runNode(root, [next, "build"], { toStderr: true, env: { NODE_ENV: "production" } });
  });
}
