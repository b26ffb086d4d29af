import { toNumber } from "./plain";

export type Scale = readonly [low: number, high: number];

export const FIVE_STARS: Scale = [1, 5];

export interface Rating {
  value: number;
  /** Given when the value states it, as "8/10" and "FOUR" do. */
  scale?: Scale;
}

/** Numbers as Google and Amazon spell them, and TripAdvisor's words. "Good" and "fair" have no one place. */
const WORDS = new Map(
  ["one two three four five", "terrible poor average very_good excellent"].flatMap((steps) =>
    steps.split(" ").map((word, at) => [word.replace("_", " "), at + 1] as const),
  ),
);

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const UNIT = String.raw`(?:[ -]?(?:stars?|bubbles?|points?|étoiles?|estrellas?|sternen?|stelle|星|[★⭐%]))?`;
const PHRASE = new RegExp(
  `^(?:(?:rated|rating|score):? ?)?${NUMBER}${UNIT}(?: ?(?:/|out of|of|von|sur|su|de) ?${NUMBER}${UNIT})?(?: rating| review)?\\.?$`,
);

/** Reads 4, "4,0", "FOUR", "4 star rating", "8 out of 10", "★★★★☆" and TripAdvisor's "bubble_40". */
export function readRating(cell: unknown): Rating | undefined {
  const value = toNumber(cell, false);
  if (!Number.isNaN(value)) return { value };
  if (typeof cell !== "string" || cell.length > 60) return undefined;
  const text = cell
    .toLowerCase()
    .replaceAll("\ufe0f", "")
    .replace(/[\s_]+/g, " ")
    .trim();
  const drawn = /^([★⭐*]{1,5})☆{0,4}$/.exec(text.replaceAll(" ", ""))?.[1].length;
  const bubbles = /\bbubble ([1-5][05])$/.exec(text)?.[1];
  const stars = WORDS.get(text.replace(/[ -]stars?$/, "")) ?? drawn ?? (bubbles && Number(bubbles) / 10);
  if (stars) return { value: stars, scale: FIVE_STARS };
  const [, given, top] = PHRASE.exec(text) ?? [];
  if (given === undefined) return undefined;
  const [score, high] = [toNumber(given, false), toNumber(top, false)];
  if (!(high > 1)) return top === undefined ? { value: score } : undefined;
  return { value: score, scale: [high > 10 || (high > 5 && score < 1) ? 0 : 1, high] };
}

/** Stars from 1 to 5, not rounded. Nothing for a value that is off the scale. */
export const starsOn = ([low, high]: Scale, value: number) =>
  value >= low && value <= high ? 1 + (4 * (value - low)) / (high - low) : undefined;

/** How often each rating occurs in a column. */
export type RatingCounts = Map<number, number>;

/** So few rows may simply be wrong. More of them say something about the column. */
export const STRAY_SHARE = 0.01;

export function shareOf(counts: RatingCounts, holds: (value: number) => boolean): number {
  let [some, all] = [0, 0];
  for (const [value, count] of counts) [some, all] = [some + (holds(value) ? count : 0), all + count];
  return all === 0 ? 0 : some / all;
}

/** The scale of a column of bare numbers, where only one fits. */
export function scaleOf(counts: RatingCounts): Scale | undefined {
  const values = [...counts.keys()];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const steps = (step: number, low: number, high: number) =>
    least >= low && most <= high && values.every((value) => value % step === 0);
  const outside = shareOf(counts, (value) => value < 1 || value > 5);
  if (least === 0 && most === 4) return steps(1, 0, 4) && outside > STRAY_SHARE ? [0, 4] : undefined;
  if (outside <= STRAY_SHARE) return FIVE_STARS;
  if (steps(5, 10, 50) && most > 10) return [10, 50];
  if (steps(20, 20, 100)) return [20, 100];
  // Most ratings out of ten are over five. A few such among many that are not mean that two scales are mixed.
  const high = [...counts].reduce((sum, [value, count]) => sum + (value > 5 ? count : 0), 0);
  const ofTen = least >= 0 && most >= 9 && most <= 10 && high > 1 && outside >= 0.25;
  return ofTen ? [least < 1 ? 0 : 1, 10] : undefined;
}
