import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { describe } from "vitest";
import yauzl from "yauzl";
import { packageRoot } from "@/db/package-root";
import { ingest } from "@/lib/build/ingest/ingest";
import { openFixture } from "./fixture";

/** Yelp's terms keep the real data out of the project. */
export const REAL_DATA = join(packageRoot, "..", "shared", "data");
export const SAMPLE = join(REAL_DATA, "sample-2022.zip");

export function describeRealData(name, tests) {
  if (existsSync(SAMPLE)) return describe(name, tests);
  console.warn(`Skipping "${name}": there is no real data in ../shared/data.`);
  return describe.skip(name, tests);
}

const digest = (parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);

/** Changes whenever the sample does, or any code that could decide what ingest stores. */
function sourceVersion() {
  const files = ["db", "lib"]
    .flatMap((folder) =>
      readdirSync(join(packageRoot, folder), { recursive: true }).map((path) => join(folder, path)),
    )
    .filter((path) => /(?<!\.test)\.(ts|sql)$/.test(path))
    .sort();
  return digest([
    String(statSync(SAMPLE).mtimeMs),
    ...files.map((path) => readFileSync(join(packageRoot, path))),
  ]);
}

/** The sample's database, shared by every test file. Copy it before writing to it. */
export async function sampleFile() {
  const folder = join(tmpdir(), `aftertaste-sample-${digest([packageRoot])}`);
  const version = sourceVersion();
  const db = join(folder, `${version}.db`);
  mkdirSync(folder, { recursive: true });
  for (const old of readdirSync(folder).filter((name) => !name.startsWith(version))) {
    rmSync(join(folder, old), { recursive: true, force: true });
  }
  while (!existsSync(db)) {
    await ingest({ paths: [SAMPLE], db }).catch((error) => {
      if (!error.message.startsWith("Another ingest")) throw error;
      return setTimeout(250);
    });
  }
  return db;
}

/** The sample as `{ file, dataset, ask }`. */
export const openSample = async () => openFixture(await sampleFile());

let archive;

async function readArchive() {
  const zip = await yauzl.openPromise(SAMPLE);
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName.startsWith("Yelp"))
      return gunzipSync(await buffer(await zip.openReadStreamPromise(entry)));
  }
}

/** The raw records of "business", "review", "user", "tip" or "checkin", read without ingest's readers. */
export async function sampleRecords(kind) {
  const tar = await (archive ??= readArchive());
  for (let at = 0; tar[at];) {
    const size = parseInt(tar.toString("latin1", at + 124, at + 136), 8);
    if (tar.toString("latin1", at, at + 100).startsWith(`yelp_academic_dataset_${kind}.json`)) {
      const lines = tar.toString("utf8", at + 512, at + 512 + size).split("\n");
      return lines.filter(Boolean).map((line) => JSON.parse(line));
    }
    at += 512 + Math.ceil(size / 512) * 512;
  }
  throw new Error(`The sample has no ${kind} file.`);
}
