import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { officialFile } from "@/lib/demo/official-files";
import { firstBytes } from "@/lib/formats/read/bytes";
import { runCommand } from "@/scripts/bench/ours";
import { gigabytes, printTime } from "@/scripts/bench/results";

const ADDED = 1000;

const print = (work: string, { seconds, peakBytes }: Awaited<ReturnType<typeof runCommand>>) =>
  printTime(`${work} (peak memory ${gigabytes(peakBytes)})`, seconds);

/** Adds the first reviews again, under new ids and with a word more. */
export async function timeAdding(folder: string, db: string, work: string) {
  const lines = firstBytes(officialFile(folder, "review"), 2 ** 23)
    .toString()
    .split("\n")
    .slice(0, -1);
  const added = lines.slice(0, ADDED).map((line, at) => {
    const review = JSON.parse(line) as { text: string };
    return JSON.stringify({
      ...review,
      synthetic: true,
      review_id: `added-${at}`.padEnd(22, "_"),
      text: `${review.text} Again.`,
    });
  });
  const file = join(work, "added.json");
  writeFileSync(file, added.join("\n"));
  print(
    `\`--add\` of ${added.length.toLocaleString("en-US")} reviews`,
    await runCommand(["ingest", file, "--add", "--db", db]),
  );
  rmSync(file);
}

/** Any command upgrades the database that it is given, so it is given a copy. */
export async function timeUpgrade(earlier: string, work: string) {
  const db = join(work, "upgraded.db");
  copyFileSync(earlier, db);
  print("the upgrade of an earlier format", await runCommand(["query", "overview", "--db", db]));
  rmSync(db);
}
