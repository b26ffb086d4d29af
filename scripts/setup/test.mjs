// @ts-check
import { installBrowser } from "./tools/browser.mjs";
import { buildDashboard } from "./build.mjs";
import { ready, root } from "./ready.mjs";
import { runNpm } from "./run.mjs";

await ready();
installBrowser(root);
for (const script of ["format:check", "lint", "typecheck"]) runNpm(root, ["run", script]);
await buildDashboard(root);
for (const script of ["test:unit", "test:e2e"]) runNpm(root, ["run", script]);
