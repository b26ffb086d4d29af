export const BAND_NAMES = ["low", "neutral", "high"] as const;

export const STAR_BANDS: Record<(typeof BAND_NAMES)[number], number[]> = {
  low: [1, 2],
  neutral: [3],
  high: [4, 5],
};
