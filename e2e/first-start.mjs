import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";

const folder = join(import.meta.dirname, "..", ".cache", "e2e");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
process.env.INIT_CWD = folder;
await import("../scripts/setup/launch.mjs");
