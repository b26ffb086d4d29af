export const SIDES = ["praise", "complaint"] as const;
export type Side = (typeof SIDES)[number];

/** Praise is read from the positive reviews, and complaints from the rest. */
export const LOWEST_POSITIVE = 4;

export const SIDE_STARS: Record<Side, number[]> = { praise: [4, 5], complaint: [1, 2, 3] };

/** Where positive reviews are set against negative ones, the neutral ones are left out. */
export const TONE_STARS = { positive: [4, 5], negative: [1, 2] };
export type Tone = keyof typeof TONE_STARS;
