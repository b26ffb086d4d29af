import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/setup/tools/browser.mjs";

const port = Number(process.env.E2E_PORT ?? 4319);

export default defineConfig({
  testDir: "e2e",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    launchOptions: launchOptions(),
  },
  // A newcomer's first start: no database, so the demo data is made, ingested and trained on.
  webServer: {
    command: `node e2e/first-start.mjs --no-open --port ${port}`,
    url: `http://127.0.0.1:${port}/api/overview`,
    timeout: 600_000,
    reuseExistingServer: process.env.E2E_PORT !== undefined,
  },
});
