import { allRows, bitsetOf } from "@/lib/corpus/rows";
import type { TrainedTheme } from "@/lib/model/stored";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import type { StoredTones } from "@/lib/model/tone/stored";
import type { Tone } from "@/lib/model/tone/tone";
import type { VectorArrays } from "@/lib/model/vectors/vectors";
import type { OnProgress } from "@/lib/runtime/progress";
import type { Crew } from "./crew";

const THEMES_A_JOB = 6;
const REVIEWS_A_JOB = 50_000;

export interface Learnt {
  vectors: VectorArrays;
  tone: Tone;
  tones: StoredTones;
}

/** Fits the built-in themes, and finds the reviews that raise each. */
export async function learnThemes(
  crew: Crew,
  total: number,
  { vectors, tone, tones }: Learnt,
  onProgress: OnProgress,
): Promise<TrainedTheme[]> {
  if (vectors.vectorWords.length === 0) return [];
  const stage = "Learning themes";
  onProgress({ stage });
  const jobs = Array.from({ length: Math.ceil(BUILT_IN.length / THEMES_A_JOB) }, (_, at) =>
    crew.run("themes", { themes: BUILT_IN.slice(at * THEMES_A_JOB, (at + 1) * THEMES_A_JOB), vectors, tone }),
  );
  const themes = (await Promise.all(jobs)).flat();
  const trained = themes.map(({ name, fit }) => ({ name, fit, bitset: bitsetOf(new Uint32Array(), total) }));
  const rows = allRows(total);
  function* tasks() {
    for (let at = 0; at < total; at += REVIEWS_A_JOB)
      yield { rows: rows.slice(at, at + REVIEWS_A_JOB), themes, tones };
  }
  let done = 0;
  for await (const parts of crew.inOrder("raised", tasks())) {
    parts.forEach((part, theme) => {
      for (let at = 0; at < part.length; at++) trained[theme].bitset[((done + 1) >>> 5) + at] |= part[at];
    });
    onProgress({ stage, done: (done = Math.min(total, done + REVIEWS_A_JOB)), total, unit: "reviews" });
  }
  return trained;
}
