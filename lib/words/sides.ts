export const SIDES = ["praise", "complaint"] as const;
export type Side = (typeof SIDES)[number];

/** Praise is read from the positive reviews, and complaints from the rest. */
export const LOWEST_POSITIVE = 4;

export const SIDE_STARS: Record<Side, number[]> = { praise: [4, 5], complaint: [1, 2, 3] };
