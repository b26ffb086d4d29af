import { normal, seededRandom, type Random } from "@/lib/stats/random";

const ID_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** Seeded draws. */
export class Dice {
  readonly random: Random;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  chance = (probability: number) => this.random() < probability;

  below = (limit: number) => Math.floor(this.random() * limit);

  pick = <T>(items: readonly T[]) => items[this.below(items.length)];

  normal = (mean: number, sd: number) => mean + sd * normal(this.random);

  /** A count that is usually 0 or small. */
  few = (mean: number) => Math.floor(Math.log(1 - this.random()) / Math.log(mean / (1 + mean)));

  /** 22 characters, like Yelp's ids. */
  id = () => Array.from({ length: 22 }, () => ID_CHARACTERS[this.below(64)]).join("");

  /** Gives a function that draws an index in proportion to its weight. */
  weighted(weights: ArrayLike<number>): () => number {
    let total = 0;
    const limits = Float64Array.from(weights, (weight) => (total += weight));
    return () => {
      const target = this.random() * total;
      let [low, high] = [0, limits.length - 1];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (limits[middle] > target) high = middle;
        else low = middle + 1;
      }
      return low;
    };
  }
}
