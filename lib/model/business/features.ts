import { asc, isNotNull } from "drizzle-orm";
import { businesses } from "@/db/schema";
import { facet, type FacetName } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";

// Sentiment comes from the lexicon alone. The rating model has read the reviews' stars, whose mean is the
// very thing to predict, so nothing of it may come in here.

/** Sums over each business's reviews of their tone, from -1 to 1. */
export interface ReviewTones {
  reviews: Uint32Array;
  sum: Float64Array;
  negative: Uint32Array;
  glowing: Uint32Array;
}

export const noTones = (rows: number): ReviewTones => ({
  reviews: new Uint32Array(rows),
  sum: new Float64Array(rows),
  negative: new Uint32Array(rows),
  glowing: new Uint32Array(rows),
});

const GLOWING = 0.7;

export function addTone(tones: ReviewTones, business: number, tone: number) {
  tones.reviews[business]++;
  tones.sum[business] += tone;
  if (tone < 0) tones.negative[business]++;
  if (tone > GLOWING) tones.glowing[business]++;
}

export interface Feature {
  name: string;
  group: "place" | "size" | "categories" | "sentiment";
  values: Float64Array;
}

const CATEGORIES = 20;

/** The rated businesses that have a review in the data: their stars, and their features in the same order. */
export function businessFeatures(dataset: Dataset, tones: ReviewTones) {
  const { row, stars, latitude, longitude, reviewCount } = businesses;
  const rated = dataset.db
    .select({ row, stars, latitude, longitude, reviewCount })
    .from(businesses)
    .where(isNotNull(stars))
    .orderBy(asc(row))
    .all()
    .filter((business) => tones.reviews[business.row] > 0);
  const column = (value: (business: (typeof rated)[number]) => number | null) =>
    Float64Array.from(rated, (business) => value(business) ?? NaN);
  const perReview = (sums: ArrayLike<number>) => column(({ row }) => sums[row] / tones.reviews[row]);
  /** For each business, the sum of `amount` over the groups that it is in. */
  const overGroups = (groups: Iterable<Uint32Array>, amount: (members: Uint32Array) => number) => {
    const sums = new Uint32Array(tones.reviews.length);
    for (const members of groups) for (const member of members) sums[member] += amount(members);
    return column(({ row }) => sums[row]);
  };
  const neighbours = (name: FacetName) => overGroups(facet(dataset, name).values(), ({ length }) => length);
  const commonest = [...facet(dataset, "category")]
    .map(([name, members]) => ({ name, members: members.filter((member) => tones.reviews[member] > 0) }))
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, CATEGORIES);
  const groups: Record<Feature["group"], Record<string, Float64Array>> = {
    place: {
      Latitude: column((business) => business.latitude),
      Longitude: column((business) => business.longitude),
      "Businesses in its city": neighbours("city"),
      "Businesses in its state": neighbours("state"),
    },
    size: {
      "Reviews on Yelp": column((business) => business.reviewCount),
      "Reviews in the data": column(({ row }) => tones.reviews[row]),
    },
    sentiment: {
      "Mean tone of reviews": perReview(tones.sum),
      "Share of negative reviews": perReview(tones.negative),
      "Share of glowing reviews": perReview(tones.glowing),
    },
    categories: {
      "Number of categories": overGroups(facet(dataset, "category").values(), () => 1),
      ...Object.fromEntries(
        commonest.map(({ name, members }) => [`In ${name}`, overGroups([members], () => 1)]),
      ),
    },
  };
  const features = Object.entries(groups).flatMap(([group, columns]) =>
    Object.entries(columns).map(([name, values]) => ({ name, group, values }) as Feature),
  );
  return { stars: column((business) => business.stars), features };
}
