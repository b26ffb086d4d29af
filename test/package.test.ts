import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "@/db/package-root";
import { aftertaste, startServer } from "./command";
import { temporaryFolder } from "./fixture";
import { expectPagesAndModel } from "./main-job";

const npm = (cwd, ...args) =>
  execFileSync("npm", args, {
    cwd,
    encoding: "utf8",
    shell: process.platform === "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });

const listing = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`);

it("installs from its tarball and runs the main job, writing only to the working directory", async () => {
  const folder = join(temporaryFolder(), "a folder with spaces");
  mkdirSync(folder);
  const [{ filename, files }] = JSON.parse(
    npm(packageRoot, "pack", "--json", "--pack-destination", join(folder, "..")),
  );
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => /\.(test|spec|bench)\.|\.db$|^(test|e2e|lib|app)\//.test(path)),
  ).toEqual([]);

  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", "--ignore-scripts", "--no-audit", "--prefer-offline", join("..", filename));
  const installed = join(folder, "node_modules", "aftertaste");
  const options = { command: join(installed, "dist", "cli.js"), cwd: folder };
  expect(npm(folder, "exec", "--no", "--", "aftertaste", "demo", "--reviews", "3000")).toContain(
    "review.json",
  );

  // Newer npm skips install scripts unless told, and the command must say what to do then.
  const unbuilt = await aftertaste(["ingest", "demo-data"], options);
  expect([unbuilt.status, unbuilt.stderr]).toEqual([
    1,
    expect.stringContaining("npm rebuild better-sqlite3"),
  ]);
  // The checkout's driver stands in for that rebuild, which can take minutes.
  const driver = join("node_modules", "better-sqlite3", "build", "Release", "better_sqlite3.node");
  cpSync(join(packageRoot, driver), join(folder, driver));

  const before = listing(installed);
  const server = await startServer(["demo-data"], options);
  await expectPagesAndModel(server);
  expect(server.output.stderr).not.toMatch(/Building|\r/);
  expect(listing(installed)).toEqual(before);
}, 600_000);
