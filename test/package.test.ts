import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, expect, it, vi } from "vitest";
import { packageRoot } from "@/db/package-root";
import { aftertaste, startServer } from "./command";
import { temporaryFolder } from "./fixture";
import { expectPagesAndModel } from "./main-job";

const npm = (node, cwd, ...args) =>
  execFileSync("npm", args, {
    cwd,
    env: { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH },
    encoding: "utf8",
    shell: process.platform === "win32",
    stdio: ["ignore", "pipe", "pipe"],
  });

const listing = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`);

const manifest = (...folders) => JSON.parse(readFileSync(join(...folders, "package.json"), "utf8"));

let tarball, packed;
beforeAll(() => {
  const folder = temporaryFolder();
  const [{ filename, files }] = Object.values(
    JSON.parse(npm(process.execPath, packageRoot, "pack", "--json", "--pack-destination", folder)),
  );
  [tarball, packed] = [join(folder, filename), files.map(({ path }) => path)];
});

it("packs no tests, sources or databases, and asks for the very Next and React that built its pages", () => {
  expect(packed.filter((path) => /\.(test|spec|bench)\.|\.db$|^(test|e2e|lib|app)\//.test(path))).toEqual([]);
  for (const name of ["next", "react", "react-dom"])
    expect(manifest(packageRoot).dependencies[name]).toBe(
      manifest(packageRoot, "node_modules", name).version,
    );
});

it.for([
  ["this Node", process.execPath],
  ["the Node in LTS_NODE", process.env.LTS_NODE],
])(
  "installs from its tarball and runs the main job on %s, writing only to the working directory",
  { timeout: 600_000 },
  async ([, node], { skip }) => {
    skip(!node, "Set LTS_NODE to the path of another Node.");
    const folder = join(temporaryFolder(), "a folder with spaces");
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    npm(node, folder, "install", "--ignore-scripts", "--no-audit", "--prefer-offline", tarball);
    const installed = join(folder, "node_modules", "aftertaste");
    const options = { node, command: join(installed, "dist", "cli.js"), cwd: folder };
    expect(npm(node, folder, "exec", "--no", "--", "aftertaste", "demo", "--reviews", "3000")).toContain(
      "review.json",
    );

    if (execFileSync(node, ["--version"], { encoding: "utf8" }).startsWith("v20.")) {
      // Newer npm skips install scripts unless told, and the command must say what to do then.
      const unbuilt = await aftertaste(["ingest", "demo-data"], options);
      expect([unbuilt.status, unbuilt.stderr]).toEqual([
        1,
        expect.stringContaining("npm rebuild better-sqlite3"),
      ]);
      // The checkout's driver stands in for that rebuild, which can take minutes.
      const driver = join("node_modules", "better-sqlite3", "build", "Release", "better_sqlite3.node");
      cpSync(join(packageRoot, driver), join(folder, driver));
    }

    const before = listing(installed);
    const server = await startServer(["demo-data"], options);
    await expectPagesAndModel(server);
    expect((await (await server.get("/api/openapi.json")).json()).components.schemas).toHaveProperty(
      "Overview",
    );
    expect(server.output.stderr).not.toMatch(/Building|\r/);
    expect(server.output.stdout).not.toMatch(/next\.config/);
    expect(listing(installed)).toEqual(before);

    writeFileSync(
      join(installed, ".next", "server", "app", "users", "page.js"),
      'throw new Error("This page is broken.");',
    );
    expect((await server.get("/users")).status).toBe(500);
    await vi.waitFor(() => expect(server.output.stderr).toContain("This page is broken."));
    server.stop();
  },
);
