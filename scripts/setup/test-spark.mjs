// @ts-check
import { join } from "node:path";
import { installBrowser } from "./tools/browser.mjs";
import { buildDashboard } from "./build.mjs";
import { ready, root } from "./ready.mjs";
import { runNode } from "./run.mjs";

await ready();
installBrowser(root);
await buildDashboard(root);
const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
runNode(root, [vitest, "run", "--config", "test/spark/vitest.config.ts", ...process.argv.slice(2)]);
