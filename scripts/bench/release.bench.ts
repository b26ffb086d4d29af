import { rmSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { Command } from "commander";
import { packageRoot } from "@/db/package-root";
import { wholeNumber } from "@/scripts/options";
import { studyRequests } from "./full/study-requests";
import {
  everyView,
  largestBusiness,
  named,
  ROBUSTNESS,
  worstRequests,
  type Request,
} from "./full/view-requests";
import { median, runCommand, serve, type Server } from "./ours";
import { SEARCHES } from "./peers/sqlite-peers";
import { printHeader, printRatio, printSize } from "./results";
import { scaledFolder } from "./scaling/scale";

const PEER = "the other checkout";

/** A request is listed when it is slower by this factor and by this long, which is more than runs differ. */
const SLOWER = { times: 1.15, seconds: 0.003 };

interface Options {
  reviews: number;
  work: string;
  rounds: number;
  keep?: boolean;
}

async function requestsByKind(server: Server, reviews: number): Promise<Record<string, Request[]>> {
  return {
    "every view": everyView(await largestBusiness(server)),
    "new lexicons and tests": studyRequests(),
    searches: SEARCHES.map((q) => ["/api/reviews", { q }]),
    "the robustness chart": [[`/api/query/${ROBUSTNESS}`, {}]],
    "the worst requests": Object.values(await worstRequests(server, reviews)),
  };
}

/** Each request's median time on each side. Every round starts both servers afresh, and they take turns. */
async function timeRequests(sides: { root: string; db: string }[], { reviews, rounds }: Options) {
  const times = new Map<string, { kind: string; seconds: number[][] }>();
  for (let round = 0; round < rounds; round++) {
    const servers = await Promise.all(sides.map(({ root, db }) => serve(db, root)));
    const [kinds] = await Promise.all(servers.map((server) => requestsByKind(server, reviews)));
    for (const [kind, requests] of Object.entries(kinds)) {
      for (const request of requests) {
        const runs = [];
        for (const side of round % 2 ? [1, 0] : [0, 1]) runs[side] = await servers[side].get(...request);
        // A question that only one side has, or that one refuses, is no race.
        if (runs[0].status !== runs[1].status) continue;
        const known = times.get(named(request)) ?? { kind, seconds: [[], []] };
        runs.forEach(({ seconds }, side) => known.seconds[side].push(seconds));
        times.set(named(request), known);
      }
    }
    await Promise.all(servers.map((server) => server.stop()));
  }
  return [...times].map(([name, { kind, seconds }]) => ({
    name,
    kind,
    ours: median(seconds[0]),
    theirs: median(seconds[1]),
  }));
}

async function bench(checkout: string, paths: string[], options: Options) {
  const folder = await scaledFolder(paths, options.work, options.reviews);
  const sides = [packageRoot, resolve(checkout)].map((root, at) => ({ root, db: `${folder}-${at}.db` }));
  printHeader();
  for (const command of options.keep ? [] : [["ingest", folder], ["train"]]) {
    const seconds = [];
    for (const { root, db } of sides) {
      if (command[0] === "ingest") rmSync(db, { force: true });
      seconds.push((await runCommand([...command, "--db", db], root)).seconds);
    }
    printRatio(command[0], seconds[0], PEER, seconds[1]);
  }
  printSize(
    "the database file, against the other's and 5%",
    statSync(sides[0].db).size,
    1.05 * statSync(sides[1].db).size,
  );
  const all = await timeRequests(sides, options);
  for (const kind of new Set(all.map((each) => each.kind))) {
    const own = all.filter((each) => each.kind === kind);
    const sum = (side: "ours" | "theirs") => own.reduce((total, each) => total + each[side], 0);
    printRatio(`${kind}: ${own.length} in all`, sum("ours"), PEER, sum("theirs"));
  }
  for (const { name, ours, theirs } of all)
    if (ours > SLOWER.times * theirs && ours > theirs + SLOWER.seconds)
      printRatio(name, ours, PEER, theirs, 1);
}

await new Command("npm run bench:release --")
  .description("time this checkout against another, such as an earlier release, on the same scaled data")
  .argument("<checkout>", "the other one, which has been started once")
  .argument("<paths...>", "anything that ingest reads, with businesses and reviews")
  .option("--reviews <number>", "the size to scale to", wholeNumber(1000, 50_000_000), 700_000)
  .option("--work <folder>", "where the scaled files and databases are kept", ".cache/bench")
  .option("--rounds <number>", "how often to time each request", wholeNumber(1, 99), 5)
  .option("--keep", "time only the requests, on the last run's databases")
  .action(bench)
  .parseAsync();
