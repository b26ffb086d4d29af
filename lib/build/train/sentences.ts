import { Growing } from "@/lib/build/store/growing";
import type { StoredTones } from "@/lib/model/tone/stored";
import type { Tone } from "@/lib/model/tone/tone";
import type { OnProgress } from "@/lib/runtime/progress";
import { inBatches } from "./batches";
import type { Crew } from "./crew";

/** The tone of every sentence of these reviews, which the result numbers from 1. */
export async function toneReviews(
  crew: Crew,
  rows: Uint32Array,
  tone: Tone,
  onProgress: OnProgress,
): Promise<StoredTones> {
  const total = rows.length;
  const [starts, all] = [new Uint32Array(total + 2), new Growing(Int8Array)];
  let done = 0;
  for await (const { counts, tones } of crew.inOrder("sentences", inBatches(rows, { tone }))) {
    const start = starts[done + 1];
    all.upTo(start + tones.length).set(tones, start);
    for (const count of counts) starts[++done + 1] = starts[done] + count;
    onProgress({ stage: "Reading each sentence's tone", done, total, unit: "reviews" });
  }
  return { starts, tones: all.values.subarray(0, starts[total + 1]) };
}
