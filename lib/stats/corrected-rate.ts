import beta from "@stdlib/random-base-beta";

// Prediction-powered inference (Angelopoulos, Bates, Fannjiang, Jordan and Zrnic, 2023): the classifier's rate, plus its
// mean error on a judged sample. Within a stratum the classifier's answer is constant, so that is the strata's judged
// rates, weighted by their sizes. Mistakes are rare and samples small, where the normal interval covers too little, so
// the intervals come from seeded draws of each stratum's rate.

/** Reviews that the classifier treats alike, and a random sample of them that someone has judged. */
export interface Stratum {
  size: number;
  counted: boolean;
  judged: number;
  yes: number;
}

export interface Interval {
  estimate: number;
  low: number;
  high: number;
}

const DRAWS = 2000;

/**
 * A stratum with no yes in its sample may truly have none, which no beta draw allows, and a rare theme's lower bound would be too
 * high. So in these further draws it has none.
 */
const BARE_DRAWS = DRAWS / 2;
const LENGTH = 1 + DRAWS + BARE_DRAWS;

/** Cases' worth of belief on each side. More makes the intervals too wide in simulation, and less too narrow. */
const PRIOR = 0.17;

/** The true cases in each stratum: as judged, and then in each draw. Every stratum needs a judged review. */
export function trueCases(strata: Stratum[]): Float64Array[] {
  const draw = beta.factory({ seed: 1 });
  return strata.map(({ size, judged, yes }) =>
    Float64Array.from({ length: LENGTH }, (_, at) => {
      if (at === 0) return (size * yes) / judged;
      if (at > DRAWS && yes === 0) return 0;
      return yes + (size - judged) * draw(yes + PRIOR, judged - yes + PRIOR);
    }),
  );
}

/** Some strata's true rate, precision and recall: as judged, and then in each draw. */
export function measuresOf(strata: Stratum[], cases: Float64Array[]) {
  const size = (all: Stratum[]) => all.reduce((sum, stratum) => sum + stratum.size, 0);
  const [total, counted] = [size(strata), size(strata.filter((stratum) => stratum.counted))];
  const [all, found] = [new Float64Array(LENGTH), new Float64Array(LENGTH)];
  strata.forEach((stratum, which) =>
    cases[which].forEach((each, at) => {
      all[at] += each;
      if (stratum.counted) found[at] += each;
    }),
  );
  return {
    counted: total > 0 ? counted / total : 0,
    rate: all.map((each) => each / total),
    precision: found.map((each) => each / counted),
    recall: found.map((each, at) => each / all[at]),
  };
}

/** Null when the judged sample leaves the measure undefined. */
export function intervalOf(values: Float64Array, level = 0.95): Interval | null {
  const [estimate] = values;
  if (Number.isNaN(estimate)) return null;
  const tail = Math.floor((DRAWS * (1 - level)) / 2);
  const bounds = [values.slice(1, 1 + DRAWS), values.slice(-DRAWS)]
    .map((draws) => draws.sort())
    .flatMap((draws) => [draws[tail], draws[DRAWS - 1 - tail]]);
  return { estimate, low: Math.min(estimate, ...bounds), high: Math.max(estimate, ...bounds) };
}

/** Which of precision and recall clearly differ between two groups, allowing for there being two and for the light prior. */
export function differences(a: ReturnType<typeof measuresOf>, b: ReturnType<typeof measuresOf>) {
  return (["precision", "recall"] as const).filter((measure) => {
    const gap = intervalOf(
      a[measure].map((each, at) => each - b[measure][at]),
      0.985,
    );
    return gap !== null && (gap.low > 0 || gap.high < 0);
  });
}
