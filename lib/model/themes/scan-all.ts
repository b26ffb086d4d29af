import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { TONE_STEPS, type StoredTones } from "@/lib/model/tone/stored";
import type { Side } from "@/lib/taxonomy/sides";
import { NEGATED } from "@/lib/text/reading/marks";
import { END, FIRST_HALF, FIRST_ID, idAt } from "@/lib/text/reading/units";
import { isOnSide, type Fit } from "./theme";

/** For each word, the themes that weigh it: those from `starts[word]` up to `starts[word + 1]`. */
function byWord(fits: Fit[], words: number) {
  const starts = new Uint32Array(words + 2);
  for (const fit of fits) for (const word of fit.words) starts[word + 2]++;
  for (let word = 1; word < starts.length; word++) starts[word] += starts[word - 1];
  const [themes, weights] = [new Uint8Array(starts[words + 1]), new Int32Array(starts[words + 1])];
  fits.forEach((fit, theme) =>
    fit.words.forEach((word, at) => {
      themes[starts[word + 1]] = theme;
      weights[starts[word + 1]++] = fit.weights[at];
    }),
  );
  return { starts, themes, weights };
}

/** Matches many themes in one pass over these ascending reviews. For each, their stretch of a bitset of those that raise it. */
export function scanThemes(
  dataset: Dataset,
  rows: Uint32Array,
  all: { side: Side | null; fit: Fit }[],
  stored: StoredTones,
) {
  const vocabulary = vocabularyOf(dataset);
  const wordOf = vocabulary.array("wordOf");
  const { starts, themes, weights } = byWord(
    all.map(({ fit }) => fit),
    vocabulary.array("reviews").length,
  );
  const thresholds = Int32Array.from(all, ({ fit }) => fit.threshold);
  const countsDenied = Uint8Array.from(all, ({ side }) => Number(side !== null));
  const sums = new Int32Array(all.length);
  const skipped = rows[0] >>> 5;
  const bitsets = all.map(() => new Int32Array((rows[rows.length - 1] >>> 5) - skipped + 1));
  readStream(dataset, "review", rows, (row, { units, from, to }) => {
    for (let at = from, sentence = stored.starts[row]; at < to; at++) {
      const unit = units[at];
      if (unit >= FIRST_ID) {
        const denied = units[at - 1] < END && units[at - 1] & NEGATED;
        const word = wordOf[unit < FIRST_HALF ? unit : idAt(units, at++)];
        for (let entry = starts[word]; entry < starts[word + 1]; entry++)
          if (!denied || countsDenied[themes[entry]]) sums[themes[entry]] += weights[entry];
      } else if (unit >= END) {
        const tone = stored.tones[sentence++] / TONE_STEPS;
        for (let theme = 0; theme < sums.length; theme++) {
          if (sums[theme] > thresholds[theme] && isOnSide(all[theme].side, tone))
            bitsets[theme][(row >>> 5) - skipped] |= 1 << (row & 31);
          sums[theme] = 0;
        }
      }
    }
  });
  return bitsets;
}
