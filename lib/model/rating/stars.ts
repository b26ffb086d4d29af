import { BAND_NAMES, STAR_BANDS } from "@/lib/taxonomy/star-bands";

export const STARS = [1, 2, 3, 4, 5];

export const CLASS_COUNTS = [5, 3, 2] as const;
export type ClassCount = (typeof CLASS_COUNTS)[number];

/** The three tasks. A class's probability is the sum over its stars. */
export const TASKS: Record<ClassCount, { name: string; stars: number[] }[]> = {
  5: STARS.map((stars) => ({ name: stars === 1 ? "1 star" : `${stars} stars`, stars: [stars] })),
  3: BAND_NAMES.map((name) => ({ name, stars: STAR_BANDS[name] })),
  2: [
    { name: "under 4 stars", stars: [1, 2, 3] },
    { name: "4 stars or more", stars: [4, 5] },
  ],
};

/** For each task, the class of 1 to 5 stars, at index 0 to 4. */
export const classesOfStars = (classes: ClassCount) =>
  STARS.map((stars) => TASKS[classes].findIndex((each) => each.stars.includes(stars)));

export const expectedStars = (p: ArrayLike<number>) => p[0] + 2 * p[1] + 3 * p[2] + 4 * p[3] + 5 * p[4];

/** The index of the largest value, and of the first among equals. */
export function likeliest(values: ArrayLike<number>): number {
  let best = 0;
  for (let at = 1; at < values.length; at++) if (values[at] > values[best]) best = at;
  return best;
}

/** Sums of five values, one for each number of stars, by class. */
export const byClass = (classes: ClassCount, values: ArrayLike<number>) =>
  TASKS[classes].map(({ stars }) => stars.reduce((sum, each) => sum + values[each - 1], 0));

/** The class that wins when each class's probability is multiplied by its weight. Allocates nothing a call. */
export function classifier(classes: ClassCount, weights: number[] = TASKS[classes].map(() => 1)) {
  const classOf = classesOfStars(classes);
  const sums = new Float64Array(classes);
  return (probabilities: Float64Array) => {
    for (let at = 0; at < classes; at++) sums[at] = 0;
    for (let at = 0; at < 5; at++) sums[classOf[at]] += probabilities[at] * weights[classOf[at]];
    return likeliest(sums);
  };
}

/** The narrowest run of stars that holds the expected rating, rounded, and at least three quarters of the probability. */
export function likelyRange(probabilities: number[]) {
  const centre = Math.round(expectedStars(probabilities));
  const runs = STARS.slice(0, centre).flatMap((from) =>
    STARS.slice(centre - 1).map((to) => ({
      from,
      to,
      chance: probabilities.slice(from - 1, to).reduce((sum, each) => sum + each),
    })),
  );
  return runs
    .filter(({ chance }) => chance >= 0.75)
    .sort((a, b) => a.to - a.from - (b.to - b.from) || b.chance - a.chance)[0];
}
