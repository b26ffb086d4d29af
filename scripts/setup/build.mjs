// @ts-check
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runQuietly } from "./run.mjs";
import { whenChanged } from "./stamp.mjs";

/**
 * Builds the pages and the answers' schemas if their source has changed. An installed package has no source and comes built.
 * @param {string} root
 */
export async function buildDashboard(root, { pages = true } = {}) {
  if (!existsSync(join(root, "app"))) return;
  const inputs = ["app", "components", "lib", "next.config.mjs", "package-lock.json"];
  const schemas = "scripts/setup/answer-schemas.mjs";
  await Promise.all([
    whenChanged(root, "dist/answers.stamp", ["db", "lib", schemas], () => runQuietly(root, [schemas])),
    pages &&
      whenChanged(root, ".next/source.stamp", inputs, () => {
        console.error("Building the dashboard…");
        return runQuietly(root, [
          createRequire(join(root, "package.json")).resolve("next/dist/bin/next"),
          "build",
        ]);
      }),
  ]);
}
