import { differences, intervalOf, measuresOf, trueCases, type Stratum } from "@/lib/stats/corrected-rate";
import { wilson } from "@/lib/stats/clustered-rate";
import { seededRandom, type Random } from "@/lib/stats/random";
import { GOAL } from "@/lib/study/checking/check";
import { BAND_SHARES } from "@/lib/study/checking/sample";

/** For the reviews that say it and for those that do not: the chances of being counted, and of being a near miss. */
type Classifier = Record<"says" | "silent", [counted: number, near: number]>;

const SOUND: Classifier = { says: [0.7, 0.15], silent: [0.02, 0.06] };
const WORSE: Classifier = { says: [0.55, 0.2], silent: [0.12, 0.1] };

const THOROUGH: Classifier = { says: [0.92, 0.06], silent: [0.03, 0.05] };

/** The range of true rates, and each group's classifier. */
const WORLDS = {
  unequal: { rates: [0.05, 0.35], classifiers: [WORSE, SOUND, SOUND] },
  equal: { rates: [0.05, 0.35], classifiers: [SOUND, SOUND, SOUND] },
  rare: { rates: [0.02, 0.08], classifiers: [THOROUGH, THOROUGH, THOROUGH] },
};

const REVIEWS_A_GROUP = 5000;

function groupOf(random: Random, rate: number, classifier: Classifier, judgedInAll: number) {
  const bands = BAND_SHARES.map((): boolean[] => []);
  for (let review = 0; review < REVIEWS_A_GROUP; review++) {
    const says = random() < rate;
    const [[counted, near], draw] = [classifier[says ? "says" : "silent"], random()];
    bands[draw < counted ? 0 : draw < counted + near ? 1 : 2].push(says);
  }
  const shares = BAND_SHARES.reduce((sum, share) => sum + share);
  // The reviews came in a random order, so the first few are a random sample.
  const strata = bands.map((all, band): Stratum => {
    const sample = all.slice(0, Math.round((judgedInAll * BAND_SHARES[band]) / shares));
    return {
      size: all.length,
      counted: band === 0,
      judged: sample.length,
      yes: sample.filter(Boolean).length,
    };
  });
  return { strata, truth: bands.flat().filter(Boolean).length / REVIEWS_A_GROUP };
}

/** Simulates checks of three groups. Gives how often each interval covered the truth, and how often the check warned. */
export function simulateChecks(worlds: number, kind: keyof typeof WORLDS) {
  const { rates, classifiers } = WORLDS[kind];
  const random = seededRandom(14);
  const covered = { corrected: [0, 0, 0], uncorrected: [0, 0, 0] };
  let warned = 0;
  for (let world = 0; world < worlds; world++) {
    const rate = rates[0] + (rates[1] - rates[0]) * random();
    const groups = classifiers.map((classifier) => groupOf(random, rate, classifier, GOAL / 3));
    const strata = groups.flatMap((group) => group.strata);
    const cases = trueCases(strata);
    const [, a, b] = [[0, 1, 2], [0], [1]].map((chosen, at) => {
      const isIn = (_: unknown, stratum: number) => chosen.includes(Math.floor(stratum / BAND_SHARES.length));
      const measures = measuresOf(strata.filter(isIn), cases.filter(isIn));
      const truth = chosen.reduce((sum, group) => sum + groups[group].truth, 0) / chosen.length;
      const covers = (interval: { low: number; high: number } | null) =>
        Number(interval !== null && interval.low <= truth && truth <= interval.high);
      covered.corrected[at] += covers(intervalOf(measures.rate)) / worlds;
      covered.uncorrected[at] += covers(wilson(measures.counted, chosen.length * REVIEWS_A_GROUP)) / worlds;
      return measures;
    });
    if (differences(a, b).length > 0) warned += 1 / worlds;
  }
  return { ...covered, warned };
}
