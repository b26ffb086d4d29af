import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const root = join(import.meta.dirname, "..", "..");

/** By name, which leaves worker-loss.test.ts, and so the cluster's loss of a worker, to the end. */
class ByName extends BaseSequencer {
  override async sort(files) {
    return files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId));
  }
}

export default defineConfig({
  root,
  resolve: { alias: { "@": root } },
  test: {
    include: ["test/spark/*.test.ts"],
    globalSetup: ["test/global-setup.ts", "test/spark/global-setup.ts"],
    fileParallelism: false,
    sequence: { sequencer: ByName },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
