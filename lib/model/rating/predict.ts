import { wordTones } from "@/lib/model/tone/tone";
import { scan } from "@/lib/model/words/scan";
import { BAND_NAMES } from "@/lib/taxonomy/star-bands";
import { setSignals, type WordModels } from "./all-signals";
import { flagOf, FLAGS, saysTooLittle, type Familiarity, type Flag } from "./doubts";
import { explain, tilts, type Explanation } from "./explain";
import { applyHeads, type Heads } from "./heads";
import { SIGNALS, TONES } from "./signals";
import { byClass, expectedStars, likeliest } from "./stars";

export interface RatingModel extends WordModels, Familiarity {
  heads: Heads;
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
  /** The text gives too little to go on, or was not scored. */
  unsure: boolean;
  /** Set when the text was not scored. The numbers are then those of an average review. */
  flag: Flag | null;
  warning: string | null;
  explanation?: Explanation;
}

const signals = new Float32Array(SIGNALS);

export function predict(model: RatingModel, text: string, explained = false): Prediction {
  const { weights, tone, heads, shares } = model;
  const scanned = scan(text);
  const flag = flagOf(model, text, scanned);
  const probabilities = Float64Array.from(shares);
  const features = flag ? undefined : setSignals(model, scanned, signals);
  const brief = features ? applyHeads(heads, signals, scanned.count, probabilities) : 0;
  const tones = wordTones(tone, scanned);
  const expected = expectedStars(probabilities);
  return {
    stars: flag ? Math.round(expected) : likeliest(probabilities) + 1,
    expected,
    probabilities: [...probabilities],
    band: BAND_NAMES[likeliest(byClass(3, probabilities))],
    fourOrMore: likeliest(byClass(2, probabilities)) === 1,
    unsure: flag !== null || saysTooLittle(scanned, tones, Math.max(signals[TONES + 1], -signals[TONES + 2])),
    flag,
    warning: flag && FLAGS[flag],
    ...(explained && {
      explanation: explain(
        text,
        features ? tilts(weights, tones, features, brief) : [],
        scanned.sources,
        expectedStars(shares),
        expected,
      ),
    }),
  };
}
