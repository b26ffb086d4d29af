import type { Dataset } from "@/lib/corpus/dataset";
import { BLOCK_UNITS, readBlocks } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { startKernel } from "@/lib/runtime/kernel";
import { NEGATED } from "@/lib/text/reading/marks";
import type { Fit, Theme } from "./theme";

/** kernels/sentence-sums.ts. */
interface Loop {
  sumSentences(
    units: number,
    count: number,
    weights: number,
    silencer: number,
    least: number,
    sums: number,
    found: number,
  ): number;
}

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

function startLoop(dataset: Dataset, fit: Fit, room: number) {
  const sizes = {
    weights: 4 * vocabularyOf(dataset).size,
    units: 2 * room,
    sums: 4 * room + 4,
    found: 8 * room + 8,
  };
  const { run, at, view } = startKernel<Loop, keyof typeof sizes>("sentence-sums", sizes);
  weighSpellings(dataset, fit, view("weights", Int32Array));
  return { run, at, found: view("found", Int32Array), units: view("units", Uint16Array) };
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
    if (units.length > loop.units.length) loop = startLoop(dataset, fit, 2 * units.length);
    const { run, at, found } = loop;
    loop.units.set(units);
    const count = run.sumSentences(at.units, units.length, at.weights, silencer, leastSum, at.sums, at.found);
    for (let each = 0; each < count; each++)
      visit(first, found[2 * each], found[2 * each + 1] - fit.threshold);
  });
}
