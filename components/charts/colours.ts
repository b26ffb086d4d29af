import { cuisineOf, type Region } from "@/lib/taxonomy/cuisines";

export const ACCENT = "var(--color-accent)";
export const NEUTRAL = "var(--color-neutral)";
export const POSITIVE = "var(--color-positive)";
export const NEGATIVE = "var(--color-negative)";

const REGION_COLOURS = new Map<string, string>(
  Object.entries({
    Europe: "var(--color-europe)",
    Asia: "var(--color-asia)",
    "Latin America and Caribbean": "var(--color-latin-america)",
    "Middle East": "var(--color-middle-east)",
    Africa: "var(--color-africa)",
    "North America": "var(--color-north-america)",
  } satisfies Record<Region, string>),
);

export const regionColour = (region: string | null | undefined) =>
  REGION_COLOURS.get(region ?? "") ?? NEUTRAL;

export const cuisineColour = (cuisine: string) => regionColour(cuisineOf(cuisine)?.region);

/** A group of a breakdown. Only cuisines and regions have colours of their own. */
export const groupColour = (by: string, key: string) =>
  by === "cuisine" ? cuisineColour(key) : by === "region" ? regionColour(key) : ACCENT;

/** For lines that stand for no region. */
export const SERIES_COLOURS = [
  ACCENT,
  POSITIVE,
  NEGATIVE,
  "var(--color-ink)",
  "var(--color-latin-america)",
  NEUTRAL,
];

/** From nearly the surface at 0 to the full colour at 1. */
export const shade = (strength: number, colour = ACCENT) =>
  `color-mix(in oklab, ${colour} ${Math.round(6 + 94 * strength)}%, var(--color-surface))`;
