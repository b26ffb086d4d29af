import type { Dataset } from "@/lib/corpus/dataset";
import { cursorOver, intersect, union } from "@/lib/corpus/rows";
import { readTexts } from "@/lib/corpus/words/texts";
import { matcherOf, type Lexicon } from "@/lib/text/lexicon";
import type { Passage } from "@/lib/text/passage";
import { sentenceAround } from "@/lib/text/sentences";

export interface Matched {
  lexicon: Lexicon;
  rows: Uint32Array;
}

/** For each first and each second lexicon, the reviews that use both in one sentence. Reads each text once. */
export function sameSentenceRows(dataset: Dataset, firsts: Matched[], seconds: Matched[]): Uint32Array[][] {
  const prepare = (all: Matched[]) =>
    all.map(({ lexicon, rows }) => ({ lexicon, matcher: matcherOf(lexicon), has: cursorOver(rows) }));
  const [ones, twos] = [prepare(firsts), prepare(seconds)];
  const [anyFirst, anySecond] = [firsts, seconds].map((all) => union(all.map(({ rows }) => rows)));

  const found = ones.map(() => twos.map((): number[] => []));
  readTexts(dataset, intersect(anyFirst, anySecond), (row, text) => {
    const passages: Passage[] = [];
    const starts = ({ lexicon, matcher, has }: (typeof ones)[number]) => {
      if (!has(row)) return [];
      const passage = (passages[Number(lexicon.caseSensitive)] ??= matcher.passage(text));
      return matcher.uses(passage).map((use) => passage.inText(use).start);
    };
    const secondStarts = twos.map(starts);
    ones.forEach((one, i) => {
      const spans = starts(one).map((start) => sentenceAround(text, start));
      secondStarts.forEach((offsets, j) => {
        if (offsets.some((at) => spans.some(({ start, end }) => at >= start && at < end)))
          found[i][j].push(row);
      });
    });
  });
  return found.map((lists) => lists.map((rows) => Uint32Array.from(rows)));
}
