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

/** Cases' worth of belief on each side. More makes the intervals too wide in simulation, and less too narrow. */
const PRIOR = 0.17;

/** The true cases in each stratum: as judged, and then in each draw. Every stratum needs a judged case. */
export function trueCases(strata: Stratum[]): Float64Array[] {
  const draw = beta.factory({ seed: 1 });
  return strata.map(({ size, judged, yes }) =>
    Float64Array.from({ length: DRAWS + 1 }, (_, at) =>
      at === 0 ? (size * yes) / judged : yes + (size - judged) * draw(yes + PRIOR, judged - yes + PRIOR),
    ),
  );
}

/** Some strata's true rate, precision and recall: as judged, and then in each draw. */
export function measuresOf(strata: Stratum[], cases: Float64Array[]) {
  const size = (all: Stratum[]) => all.reduce((sum, stratum) => sum + stratum.size, 0);
  const [total, counted] = [size(strata), size(strata.filter((stratum) => stratum.counted))];
  const [all, found] = [new Float64Array(DRAWS + 1), new Float64Array(DRAWS + 1)];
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
  const [estimate, draws] = [values[0], values.slice(1).sort()];
  if (Number.isNaN(estimate)) return null;
  const tail = Math.floor((DRAWS * (1 - level)) / 2);
  return {
    estimate,
    low: Math.min(estimate, draws[tail]),
    high: Math.max(estimate, draws[DRAWS - 1 - tail]),
  };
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
