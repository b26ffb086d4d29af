import type { Dataset } from "@/lib/corpus/dataset";
import { BLOCK_UNITS, readBlocks } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { startKernel } from "@/lib/runtime/kernel";
import { NEGATED } from "@/lib/text/reading/marks";
import { FIRST_HALF } from "@/lib/text/reading/units";
import type { Fit, Theme } from "./theme";

/** kernels/sentence-sums.ts. */
interface Loop {
  sumSentences(units: number, count: number, silencer: number, least: number, ...areas: number[]): number;
}

/** Where its weights of the spellings that take two units start. */
const TWO_UNITS = 0x10000;

/** No unit is this. */
const NO_SILENCER = -1;

/** Gives each spelling of the fit's words its weight. */
export function weighSpellings(dataset: Dataset, { words, weights }: Fit, byId: Int32Array) {
  const vocabulary = vocabularyOf(dataset);
  const [last, earlier] = [vocabulary.array("lastId"), vocabulary.array("earlierId")];
  words.forEach((word, at) => {
    for (let id = last[word]; id !== 0; id = earlier[id]) byId[id] = weights[at];
  });
  return byId;
}

/** For at most `most` units at a time. */
function startLoop(dataset: Dataset, fit: Fit, most: number) {
  const { size } = vocabularyOf(dataset);
  const room = most + 64;
  const sizes = {
    weights: 4 * (TWO_UNITS + size),
    // The loop looks at the unit before the first.
    nothing: 2,
    units: 2 * room,
    kept: 2 * room,
    events: room,
    sums: 4 * room,
    found: 8 * room,
  };
  const { run, at, view } = startKernel<Loop, keyof typeof sizes>("sentence-sums", sizes);
  weighSpellings(dataset, fit, view("weights", Int32Array))
    .copyWithin(TWO_UNITS, FIRST_HALF, size)
    .fill(0, FIRST_HALF, TWO_UNITS);
  const [units, found] = [view("units", Uint16Array), view("found", Int32Array)];
  function sum(some: Uint16Array, silencer: number, least: number) {
    units.set(some);
    return run.sumSentences(at.units, some.length, silencer, least, at.kept, at.events, at.sums, at.found);
  }
  return { most, sum, found };
}

/** Visits, in order, every sentence that scores over `least`. Its `place` counts from the start of review `first`. */
export function visitScores(
  dataset: Dataset,
  { side }: Pick<Theme, "side">,
  fit: Fit,
  least: number,
  visit: (first: number, place: number, score: number) => void,
) {
  const silencer = side === null ? NEGATED : NO_SILENCER;
  const leastSum = least + fit.threshold;
  let loop = startLoop(dataset, fit, BLOCK_UNITS);
  readBlocks(dataset, (first, units) => {
    if (units.length > loop.most) loop = startLoop(dataset, fit, 2 * units.length);
    const [{ found }, count] = [loop, loop.sum(units, silencer, leastSum)];
    for (let each = 0; each < count; each++)
      visit(first, found[2 * each], found[2 * each + 1] - fit.threshold);
  });
}
