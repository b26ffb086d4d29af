import type { Side } from "@/lib/taxonomy/sides";

export type Aspect = "food" | "service" | "price" | "ambience" | "other";

/** The reader's answer to whether a sentence says it. The text is kept, so that it outlives the database. */
export interface Mark {
  text: string;
  yes: boolean;
}

/** A meaning to count. */
export interface Theme {
  name: string;
  aspect: Aspect;
  /** A sentence must also have this tone. Without a side, a denied word does not count. */
  side: Side | null;
  /** The terms that it starts from, and that it falls back to when there are too few reviews to learn from. */
  words: string[];
  marks: Mark[];
  builtIn?: {
    /** What the business page calls it. */
    label: string;
    /** More words to start from, which say it only in a sentence of the right tone. */
    hints: string[];
    /** Words that are used much as its own are, and mean something else. They get no weight. */
    rivals: string[];
    /** Words that count against it. */
    opposites: string[];
    /** The share of their learnt weight that other words keep. Under 1, it takes several of them to make a match. */
    reach: number;
  };
}

/** A theme as one weight for each word. A sentence's score is the sum over its words, less `threshold`, in whole POINTS. */
export interface Fit {
  /** By number in the vocabulary. */
  words: number[];
  weights: number[];
  threshold: number;
}

/** To a unit of log-odds. Whole numbers add up the same in any order. */
export const POINTS = 100;

/** How search names a theme, as in "complaint:Long waits". */
export const keyOf = ({ name, side, builtIn }: Pick<Theme, "name" | "side" | "builtIn">) =>
  builtIn && side ? `${side}:${builtIn.label}` : name;

/** A sentence is on a side when its tone is at least this far that way. */
const CLEAR_TONE = { praise: 0.08, complaint: -0.06 };

export const isOnSide = (side: Side | null, tone: number) =>
  side === null || (side === "praise" ? tone > CLEAR_TONE.praise : tone < CLEAR_TONE.complaint);
