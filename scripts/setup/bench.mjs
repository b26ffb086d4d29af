// @ts-check
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ready, root } from "./ready.mjs";

// node scripts/setup/bench.mjs NAME args… bundles and runs scripts/bench/NAME.bench.ts.
const [name] = process.argv.splice(2, 1);
const source = `scripts/bench/${name}.bench.ts`;
if (!existsSync(join(root, source))) {
  console.error(`There is no benchmark ${source}.`);
  process.exit(1);
}
await ready();
const { compile } = await import("./bundle.mjs");
await compile([{ in: source, out: `${name}.bench` }]);
// npm runs scripts at the project's root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(root, "dist", `${name}.bench.js`)).href);
