import { Crew } from "@/lib/build/train/crew";
import { toneReviews } from "@/lib/build/train/sentences";
import { markRaised } from "@/lib/build/train/themes";
import type { Dataset } from "@/lib/corpus/dataset";
import { bitsetOf, cursorOver } from "@/lib/corpus/rows";
import { toShared } from "@/lib/corpus/shared-cache";
import type { HeldOut } from "@/lib/model/scores/held-out";
import { modelDocument, storedHeldOut, storedThemeName, storedTone, storeModel } from "@/lib/model/stored";
import { BUILT_IN } from "@/lib/model/themes/built-in";
import { matcherOf } from "@/lib/model/themes/library";
import { storedTones, type StoredTones } from "@/lib/model/tone/stored";
import type { OnProgress } from "@/lib/runtime/progress";

/** Below this, more threads take longer to start than the work that they would share. */
const THREADED_REVIEWS = 10_000;

/** The tones of all reviews, from the earlier ones and those of `rows`, which `fresh` numbers from 1. */
function spliced(earlier: StoredTones, fresh: StoredTones, rows: Uint32Array, total: number): StoredTones {
  const starts = new Uint32Array(total + 2);
  const tones = new Int8Array(earlier.tones.length + fresh.tones.length);
  for (let row = 1, taken = 0; row <= total; row++) {
    const [source, at] = rows[taken] === row ? [fresh, ++taken] : [earlier, row];
    const own = source.tones.subarray(source.starts[at], source.starts[at + 1]);
    tones.set(own, starts[row]);
    starts[row + 1] = starts[row] + own.length;
  }
  return { starts: toShared(starts), tones: toShared(tones.subarray(0, starts[total + 1])) };
}

/** A score that was measured on a review says nothing of the version that replaced it. */
function without({ rows, probabilities }: HeldOut, replaced: Uint32Array): HeldOut {
  const isReplaced = cursorOver(replaced);
  const kept = Array.from(rows, (row) => !isReplaced(row));
  return {
    rows: rows.filter((_, at) => kept[at]),
    probabilities: probabilities.filter((_, at) => kept[Math.floor(at / 5)]),
  };
}

/** The learnt built-in themes, with room for every review, and with no mark on these. */
function unmarkedThemes(earlier: Dataset, rows: Uint32Array, total: number) {
  return BUILT_IN.flatMap((theme) => {
    const { fit } = matcherOf(earlier, theme);
    if (!fit) return [];
    const marked = earlier.cachedArray(storedThemeName(theme.name), Int32Array);
    const bitset = bitsetOf(rows, total).map((unmarked, at) => (marked[at] ?? 0) & ~unmarked);
    return { name: theme.name, side: theme.side, fit, bitset };
  });
}

/**
 * Has the model of `earlier` read these ascending rows of `dataset`, which are new or replaced. Its weights hold as
 * they are, since words keep their numbers and reviews their rows.
 */
export async function applyModel(
  earlier: Dataset,
  dataset: Dataset,
  rows: Uint32Array,
  onProgress: OnProgress,
) {
  const total = dataset.report.rows.reviews;
  const crew = new Crew(dataset.sqlite.name, rows.length < THREADED_REVIEWS ? 1 : undefined);
  try {
    const fresh = await toneReviews(crew, rows, storedTone(earlier), onProgress);
    const tones = spliced(storedTones(earlier), fresh, rows, total);
    const themes = unmarkedThemes(earlier, rows, total);
    await markRaised(crew, rows, themes, tones, (done) =>
      onProgress({ stage: "Finding themes", done, total: rows.length, unit: "reviews" }),
    );
    const heldOut = without(storedHeldOut(earlier), rows);
    const document = modelDocument(earlier);
    storeModel(
      dataset,
      { ...document, reviews: { ...document.reviews, test: heldOut.rows.length } },
      {
        sentenceStarts: tones.starts,
        sentenceTones: tones.tones,
        testRows: heldOut.rows,
        testProbabilities: heldOut.probabilities,
      },
      themes,
    );
  } finally {
    await crew.close();
  }
}
