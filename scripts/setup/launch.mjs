// @ts-check
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ready, root } from "./ready.mjs";

await ready();
// npm runs scripts at the project's root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(root, "dist", "cli.js")).href);
