import { accessSync, chmodSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { checkFormat, createDatabase, explainDamage, FORMAT_VERSION } from "@/db/open";
import { derive } from "@/lib/build/derive/derive";
import { COPY_ROOM, THREADED_BYTES } from "@/lib/build/file/expected-bytes";
import { Locked } from "@/lib/build/file/lock";
import { replaceDatabase } from "@/lib/build/file/replace";
import { train } from "@/lib/build/train/train";
import { Dataset } from "@/lib/corpus/dataset";
import { TooFewReviews } from "@/lib/model/stored";
import { UserError } from "@/lib/runtime/errors";
import type { OnProgress } from "@/lib/runtime/progress";
import { copyDatabase } from "./copy";

const isOld = (file: string) => checkFormat(file) < FORMAT_VERSION;

function checkWritable(db: string) {
  const file = realpathSync(db);
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
  } catch {
    throw new UserError(
      `${db} was made by an earlier Aftertaste and must be upgraded, but it or its folder is read-only.\nNothing was changed. Copy it to a folder that you can write to, make the copy writable, and give --db the copy.`,
    );
  }
}

function modelSeed(db: string) {
  const old = Dataset.open(db, { anyFormat: true });
  try {
    return old.document<{ seed: number }>("model")?.seed;
  } finally {
    old.close();
  }
}

async function build(db: string, draft: string, onProgress: OnProgress) {
  const seed = modelSeed(db);
  const { size, mode } = statSync(db);
  const threaded = size > THREADED_BYTES;
  const dataset = new Dataset(createDatabase(draft));
  chmodSync(draft, mode);
  try {
    await copyDatabase(db, dataset, onProgress);
    await derive(dataset, threaded, onProgress);
  } finally {
    dataset.close();
  }
  if (seed === undefined) return;
  // The old weights are of words as the old reader split them. The reviews and the seed are all that made them.
  await train({ db: draft, seed, onProgress }).catch((error: unknown) => {
    if (!(error instanceof TooFewReviews)) throw error;
  });
}

class UpgradedMeanwhile extends Error {}

/**
 * Brings a database of an earlier format to this one, with its model, and needs none of its source files. The old
 * file is only read, and stays in place until the new one is whole.
 */
export async function upgrade(db: string, onProgress: OnProgress = () => {}) {
  while (existsSync(db) && isOld(db)) {
    checkWritable(db);
    try {
      await replaceDatabase(db, COPY_ROOM * statSync(db).size, async (draft) => {
        if (!isOld(db)) throw new UpgradedMeanwhile();
        await build(db, draft, onProgress);
      });
    } catch (error) {
      if (error instanceof UpgradedMeanwhile) return;
      if (!(error instanceof Locked)) throw explainDamage(error, db);
      onProgress({ stage: `Waiting for the other program that is writing ${db}` });
      await setTimeout(500);
    }
  }
}
