import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{db,lib,scripts,components,test}/**/*.test.ts"],
    exclude: ["test/spark/**"],
    globalSetup: "test/global-setup.ts",
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
