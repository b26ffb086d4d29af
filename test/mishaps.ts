import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { DRIVER } from "@/db/driver";
import { packageRoot } from "@/db/package-root";

export const CLI = join(packageRoot, "dist", "cli.js");

/** Runs the command with a hook that kills it just before a given call of the SQLite driver or the file system. */
export function killedAt(call, args) {
  const hook = `
    import fs from "node:fs";
    import { createRequire, syncBuiltinESMExports } from "node:module";
    const Sqlite = createRequire(${JSON.stringify(CLI)})("${DRIVER}");
    const watch = (owner, name, describe) => {
      const real = owner[name];
      owner[name] = function (...args) {
        if (${call}.test(describe(this, args))) process.kill(process.pid, "SIGKILL");
        return real.apply(this, args);
      };
    };
    const statement = Object.getPrototypeOf(new Sqlite(":memory:").prepare("SELECT 1"));
    watch(statement, "run", (self, args) => self.source + " " + String(args[0]).slice(0, 40));
    watch(Sqlite.prototype, "exec", (self, args) => args[0]);
    watch(fs, "renameSync", () => "rename");
    syncBuiltinESMExports();`;
  const run = spawnSync(process.execPath, [
    "--import",
    `data:text/javascript,${encodeURIComponent(hook)}`,
    CLI,
    ...args,
  ]);
  expect(run.signal, run.stderr.toString()).toBe("SIGKILL");
}

/** Runs the command where no file can grow past this many blocks. */
export const onSmallDisk = (blocks, args) =>
  spawnSync("sh", ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, CLI, ...args]);
