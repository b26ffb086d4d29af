import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, open, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { FORMAT_VERSION } from "@/db/open";
import { ingest } from "@/lib/build/ingest/ingest";
import { Dataset } from "@/lib/corpus/dataset";
import { version } from "@/package.json";
import type { Watcher } from "./connect/client";
import { sqlPlan } from "./connect/protocol";
import type { Session } from "./connect/session";

/** Copies the businesses into a small database, named after their content so that it is made only once. */
export async function copyBusinesses(session: Session, sql: string, folder: string, watcher: Watcher) {
  await mkdir(folder, { recursive: true });
  const scratch = await mkdtemp(join(folder, "copying-"));
  try {
    const [lines, draft] = [join(scratch, "businesses"), join(scratch, "businesses.db")];
    const hash = createHash("sha256").update(`${version} ${FORMAT_VERSION}`);
    const output = await open(lines, "w");
    try {
      for await (const batch of session.batches(sqlPlan(sql), watcher)) {
        const text = [...batch.getChild("value"), ""].join("\n");
        hash.update(text);
        await output.writeFile(text);
      }
    } finally {
      await output.close();
    }
    const file = join(folder, `businesses-${hash.digest("hex").slice(0, 16)}.db`);
    if (!existsSync(file)) {
      await ingest({ paths: [lines], db: draft });
      await rename(draft, file);
    }
    return Dataset.open(file);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
