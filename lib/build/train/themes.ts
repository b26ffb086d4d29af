import { allRows, bitsetOf } from "@/lib/corpus/rows";
import type { TrainedTheme } from "@/lib/model/stored";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import type { Theme } from "@/lib/model/themes/theme";
import type { StoredTones } from "@/lib/model/tone/stored";
import type { Tone } from "@/lib/model/tone/tone";
import type { VectorArrays } from "@/lib/model/vectors/vectors";
import type { OnProgress } from "@/lib/runtime/progress";
import { inBatches } from "./batches";
import type { Crew } from "./crew";

const THEMES_A_JOB = 6;
const REVIEWS_A_JOB = 50_000;

export interface Learnt {
  vectors: VectorArrays;
  tone: Tone;
  tones: StoredTones;
}

/** Sets in each theme's bitset those of these ascending reviews that raise it. */
export async function markRaised(
  crew: Crew,
  rows: Uint32Array,
  trained: (TrainedTheme & Pick<Theme, "side">)[],
  tones: StoredTones,
  onDone: (reviews: number) => void,
) {
  const themes = trained.map(({ side, fit }) => ({ side, fit }));
  let done = 0;
  for await (const parts of crew.inOrder("raised", inBatches(rows, { themes, tones }, REVIEWS_A_JOB))) {
    parts.forEach((part, theme) => {
      for (let at = 0; at < part.length; at++) trained[theme].bitset[(rows[done] >>> 5) + at] |= part[at];
    });
    onDone((done = Math.min(rows.length, done + REVIEWS_A_JOB)));
  }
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
  const trained = themes.map((theme) => ({ ...theme, bitset: bitsetOf(new Uint32Array(), total) }));
  await markRaised(crew, allRows(total), trained, tones, (done) =>
    onProgress({ stage, done, total, unit: "reviews" }),
  );
  return trained;
}
