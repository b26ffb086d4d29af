import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { matchesOf } from "@/lib/corpus/matching/matches";
import { setSignals, type WordModels } from "@/lib/model/rating/all-signals";
import type { Examples } from "@/lib/model/rating/head";
import { range, SENTIMENT_SIGNALS, SIGNALS, TEXT_SIGNALS } from "@/lib/model/rating/signals";
import { scanReviews } from "@/lib/model/words/scan";
import type { Lexicon } from "@/lib/text/lexicon";
import type { Sample } from "./sample";
import { stepsFor, tryHead, type Trial } from "./tuning";

const GROUPS = ["text", "lexicon flags", "place", "sentiment"] as const;

export interface Ablation {
  trainingReviews: number;
  testReviews: number;
  rows: (Trial & { inputs: string })[];
}

const UNITS = 8;
const PASSES = 4;
/** Of states, and again of cities. */
const PLACES = 10;

type Flag = (row: number) => boolean;

const lexiconFlags = (dataset: Dataset, lexicons: Lexicon[], sampled: Set<number>): Flag[] =>
  lexicons.map((lexicon) => {
    const matching = new Set(matchesOf(dataset, lexicon).rows.filter((row) => sampled.has(row)));
    return (row) => matching.has(row);
  });

/** One flag for each of the states and cities with the most training reviews. */
function placeFlags(dataset: Dataset, rows: Uint32Array): Flag[] {
  const business = dataset.column("review.business");
  const reviews = new Uint32Array(dataset.report.rows.businesses + 1);
  for (const row of rows) reviews[business[row]]++;
  return (["state", "city"] as const).flatMap((kind) =>
    [...facet(dataset, kind).values()]
      .map((members) => ({ members, size: members.reduce((sum, member) => sum + reviews[member], 0) }))
      .sort((a, b) => b.size - a.size)
      .slice(0, PLACES)
      .map(({ members }) => new Set(members))
      .map((members) => (row: number) => members.has(business[row])),
  );
}

function withFlags({ rows, signals, stars }: Sample, flags: Flag[]): Examples {
  const width = SIGNALS + flags.length;
  const wide = new Float32Array(rows.length * width);
  rows.forEach((row, at) => {
    wide.set(signals.subarray(at * SIGNALS, (at + 1) * SIGNALS), at * width);
    flags.forEach((flag, which) => (wide[at * width + SIGNALS + which] = Number(flag(row))));
  });
  return { width, signals: wide, stars };
}

function testSample(dataset: Dataset, rows: Uint32Array, models: WordModels): Sample {
  const signals = new Float32Array(rows.length * SIGNALS);
  let at = 0;
  scanReviews(dataset, rows, (_, scanned) => setSignals(models, scanned, signals.subarray(SIGNALS * at++)));
  const stars = dataset.column("review.stars");
  return { width: SIGNALS, rows, signals, stars: Uint8Array.from(rows, (row) => stars[row]) };
}

/** Trains a head on every combination of the four groups of inputs, and on none. */
export function ablate(
  dataset: Dataset,
  task: { training: Sample; testRows: Uint32Array; models: WordModels; seed: number },
  flagged: Lexicon[],
): Ablation {
  const { testRows, seed } = task;
  const lexicons = lexiconFlags(dataset, flagged, new Set([...task.training.rows, ...testRows]));
  const flags = [...lexicons, ...placeFlags(dataset, task.training.rows)];
  const training = withFlags(task.training, flags);
  const test = withFlags(testSample(dataset, testRows, task.models), flags);
  const inputsOf = {
    text: TEXT_SIGNALS,
    sentiment: SENTIMENT_SIGNALS,
    "lexicon flags": range(SIGNALS, SIGNALS + lexicons.length),
    place: range(SIGNALS + lexicons.length, training.width),
  };
  const steps = stepsFor(training.stars.length, PASSES);
  const rows = range(0, 1 << GROUPS.length).map((chosen) => {
    const groups = GROUPS.filter((_, at) => chosen & (1 << at));
    const inputs = groups.flatMap((group) => inputsOf[group]);
    const { trial } = tryHead(training, test, { inputs, units: UNITS, steps, seed });
    return { inputs: groups.join(" + ") || "nothing", ...trial };
  });
  return { trainingReviews: training.stars.length, testReviews: testRows.length, rows };
}
