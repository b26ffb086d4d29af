import { readFileSync } from "node:fs";
import { expect, inject, it, vi } from "vitest";
import { select } from "@/lib/corpus/filter/selection";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { demoFiles, onSpark, onSqlite, repeated } from "./sources";
import { killGroup } from "./standalone";

const COPIES = 80;

it("gives the right answer when a worker is killed during the job", async () => {
  const { workers, log } = inject("spark");
  const files = demoFiles(3000);
  const [spark, sqlite] = [await onSpark(repeated(files, COPIES)), await onSqlite(files)];
  const [first, second] = [PRESETS.broad.lexicon, SECOND_PRESETS.negative.lexicon];
  const tally = ({ engine, dataset }) =>
    engine.tally([{ first }, { first, second, sameSentence: true }], "stars", select(dataset, {}));

  const running = tally(spark);
  await vi.waitUntil(() => spark.jobs.list()[0]?.done >= 2, { timeout: 120_000, interval: 20 });
  const [{ done, total }] = spark.jobs.list();
  killGroup(workers[0]);
  expect(done).toBeLessThan(total / 2);

  const expected = (await tally(sqlite)).counts.map((counts) => counts.map((count) => count * COPIES));
  expect((await running).counts).toEqual(expected);
  expect(readFileSync(log, "utf8").match(/Lost (executor|task) .*/g)).not.toBeNull();
});
