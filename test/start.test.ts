import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packageRoot } from "@/db/package-root";
import { version } from "@/package.json";
import { aftertaste, startServer } from "./command";
import { temporaryFolder } from "./fixture";
import { expectSampleServed } from "./main-job";
import { describeRealData, SAMPLE } from "./real-data";

// What "npm start" runs.
const npmStart = (folder) => ({
  command: join(packageRoot, "scripts", "setup", "launch.mjs"),
  env: { INIT_CWD: folder },
});

describeRealData("npm start on the real sample", () => {
  it("ends with the dashboard serving it, and loads nothing again on a second start", async () => {
    const folder = temporaryFolder();
    const first = await startServer([SAMPLE], npmStart(folder));
    await expectSampleServed(first);
    first.stop();
    expect(readdirSync(folder)).toEqual(["aftertaste.db"]);

    const written = () => statSync(join(folder, "aftertaste.db")).mtimeMs;
    const before = written();
    for (const args of [[SAMPLE], []]) {
      const again = await startServer(args, npmStart(folder));
      expect((await (await again.get("/api/overview")).json()).counts.reviews).toBe(70479);
      again.stop();
    }
    expect(written()).toBe(before);
  }, 300_000);
});

it.each([
  [["--version"], 0, version],
  [["--help"], 0, "Examples:"],
  [["injest", "x"], 1, "Did you mean ingest?"],
  [["serve", "--prot", "1"], 1, "Did you mean --port?"],
  [["serve", "--port", "many"], 1, "whole number from 0 to 65535"],
  [["missing.zip", "--port", "0"], 1, "missing.zip"],
  [["query"], 0, "top-rated"],
  [["query", "top-rated", "--help"], 0, "--minReviews"],
  [["query", "top-rated"], 1, "There is no database"],
])("answers %j", async (args, status, output) => {
  const run = await aftertaste(args, { cwd: temporaryFolder() });
  expect([run.status, status === 0 ? run.stdout : run.stderr]).toEqual([
    status,
    expect.stringContaining(output),
  ]);
});
