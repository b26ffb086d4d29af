import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { packageRoot } from "@/db/package-root";
import { FILE_KINDS, officialFile } from "@/lib/demo/official-files";
import type { Answer } from "@/lib/questions";
import { listen } from "@/lib/server/listen";
import { median, timed, type Server } from "@/scripts/bench/ours";
import { expectAgreement, printRatio } from "@/scripts/bench/results";
import { pythonWith } from "@/scripts/setup/tools/python.mjs";

const python = () => pythonWith(join(packageRoot, ".cache", "sqlite-peers"), ["sqlite-utils", "datasette"]);

/** Loads the five files and indexes the same three texts as we do. */
export async function sqliteUtilsSeconds(folder: string, file: string) {
  const interpreter = python();
  const run = (...args: string[]) =>
    execFileSync(interpreter, ["-m", "sqlite_utils", ...args], { stdio: ["ignore", "ignore", 2] });
  rmSync(file, { force: true });
  const { seconds } = await timed(() => {
    // Large batches save it a commit for every hundred rows.
    for (const kind of FILE_KINDS)
      run(
        "insert",
        file,
        kind,
        officialFile(folder, kind),
        "--nl",
        "--alter",
        "--silent",
        "--batch-size",
        "10000",
      );
    for (const [table, column] of [
      ["review", "text"],
      ["tip", "text"],
      ["business", "name"],
    ])
      run("enable-fts", file, table, column, "--fts5");
  });
  return seconds;
}

async function freePort() {
  const probe = await listen(() => {}, "127.0.0.1", 0);
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export const SEARCHES = ["authentic", "oysters", "rude", "brunch", "burrito"];

/** Datasette counts by stars alone, since our other facets would need joins; we count by all four. */
export async function againstDatasette(server: Server, file: string) {
  const port = await freePort();
  const limits = ["sql_time_limit_ms", "facet_time_limit_ms"].flatMap((name) => [
    "--setting",
    name,
    "600000",
  ]);
  const child = spawn(
    python(),
    [
      "-m",
      "datasette",
      "serve",
      file,
      "--port",
      String(port),
      ...limits,
      "--setting",
      "suggest_facets",
      "off",
    ],
    { stdio: "ignore" },
  );
  const search = async (word: string) => {
    const response = await fetch(
      `http://127.0.0.1:${port}/peer/review.json?_search=${word}&_facet=stars&_size=20`,
    );
    return ((await response.json()) as { filtered_table_rows_count: number }).filtered_table_rows_count;
  };
  try {
    for (let tries = 0; !(await search("warm").catch(() => 0)); tries++) {
      if (tries > 120) throw new Error("Datasette did not start.");
      await setTimeout(500);
    }
    await server.warm();
    await server.get("/api/reviews", { q: "warm" });
    const times = [];
    for (const q of SEARCHES) {
      // Once to bring its pages into memory.
      await search(q);
      const theirs = await timed(() => search(q));
      const ours = await server.get<Answer<"reviews">>("/api/reviews", { q, limit: "20" });
      // Its tokenizer splits words at underscores.
      expectAgreement(q, { total: ours.body.total }, { total: theirs.value }, 0.002);
      times.push([ours.seconds, theirs.seconds]);
    }
    printRatio(
      "search with counts by facet",
      median(times.map(([ours]) => ours)),
      "Datasette",
      median(times.map(([, theirs]) => theirs)),
      5,
    );
  } finally {
    child.kill();
  }
}
