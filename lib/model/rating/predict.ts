import { setSignals } from "@/lib/model/scores/held-out";
import { BAND_NAMES } from "@/lib/taxonomy/star-bands";
import { explain, tilts, type Explanation } from "./explain";
import { applyHeads, type Heads } from "./heads";
import { scan } from "./linear/scan";
import { SIGNALS } from "./linear/signals";
import type { Weights } from "./linear/weights";
import { byClass, expectedStars, likeliest } from "./stars";
import { flagOf, FLAGS, type Flag, type Vocabulary } from "./vocabulary";

export interface RatingModel {
  weights: Weights;
  heads: Heads;
  vocabulary: Vocabulary;
  /** Of the reviews it learnt from, by stars. */
  shares: number[];
}

export interface Prediction {
  /** The likeliest number of stars. */
  stars: number;
  expected: number;
  /** Of 1 to 5 stars. */
  probabilities: number[];
  band: (typeof BAND_NAMES)[number];
  fourOrMore: boolean;
  /** Set when the text was not scored. The numbers are then those of an average review. */
  flag: Flag | null;
  warning: string | null;
  explanation?: Explanation;
}

const signals = new Float32Array(SIGNALS);

export function predict(model: RatingModel, text: string, explained = false): Prediction {
  const { weights, heads, vocabulary, shares } = model;
  const scanned = scan(text);
  const flag = flagOf(vocabulary, scanned.hashes);
  const probabilities = Float64Array.from(shares);
  const features = flag ? undefined : setSignals(weights, scanned, signals);
  const fallback = features ? applyHeads(heads, signals, probabilities) : 0;
  const expected = expectedStars(probabilities);
  return {
    stars: flag ? Math.round(expected) : likeliest(probabilities) + 1,
    expected,
    probabilities: [...probabilities],
    band: BAND_NAMES[likeliest(byClass(3, probabilities))],
    fourOrMore: likeliest(byClass(2, probabilities)) === 1,
    flag,
    warning: flag && FLAGS[flag],
    ...(explained && {
      explanation: explain(
        text,
        features ? tilts(weights, scanned, features, fallback) : [],
        expectedStars(shares),
        expected,
      ),
    }),
  };
}
