import type { Dataset } from "@/lib/corpus/dataset";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { selectsEverything, type Selection } from "@/lib/corpus/filter/selection";
import { starFindings } from "./findings/reviews";
import { bands, calendar, meanOf, STARS, trimmed } from "./groups";

const LENGTHS = bands(Array.from({ length: 21 }, (_, at) => at * 100));

export const REVIEW_GROUPS = ["stars", "year", "month", "length"] as const;

type Grouping = (typeof REVIEW_GROUPS)[number];

interface Grouped {
  reviews: number;
  groups: ReturnType<typeof groupReviews>;
}

const SUMS = 9;

/** The number of these reviews in each group, with their mean stars, length and known votes. */
function groupReviews(dataset: Dataset, rows: Uint32Array, by: Grouping) {
  const stars = dataset.column("review.stars");
  const [length, useful, funny, cool] = (["length", "useful", "funny", "cool"] as const).map((name) =>
    dataset.column(`review.${name}`),
  );
  const { keys, of } = by === "stars" ? STARS : by === "length" ? LENGTHS : calendar(by);
  const value = by === "stars" ? stars : by === "length" ? length : dataset.column("review.day");
  const sums = new Float64Array((keys.length + 1) * SUMS);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const group = of[value[row]] * SUMS;
    sums[group]++;
    sums[group + 1] += stars[row];
    sums[group + 2] += length[row];
    sums[group + 3] += useful[row];
    sums[group + 4] += funny[row];
    sums[group + 5] += cool[row];
    if (useful[row] > 0) sums[group + 6]++;
    if (funny[row] > 0) sums[group + 7]++;
    if (cool[row] > 0) sums[group + 8]++;
  }
  const groups = keys.map((key, at) => {
    const [reviews, stars, length, ...votes] = sums.subarray((at + 1) * SUMS, (at + 2) * SUMS);
    const [useful, funny, cool] = votes.slice(3).map((known, kind) => meanOf(votes[kind] - known, known));
    return {
      key,
      reviews,
      meanStars: meanOf(stars, reviews),
      meanLength: meanOf(length, reviews),
      useful,
      funny,
      cool,
    };
  });
  return by === "stars" && rows.length > 0 ? groups : trimmed(groups, ({ reviews }) => reviews > 0);
}

export function findingsByStars(
  dataset: Dataset,
  selection: Selection,
  { groups }: Grouped,
  ofOneBusiness: boolean,
) {
  const columns = {
    business: dataset.column("review.business"),
    stars: dataset.column("review.stars"),
    length: dataset.column("review.length"),
    useful: dataset.column("review.useful"),
  };
  return starFindings(columns, selectedReviews(dataset, selection), groups, ofOneBusiness);
}

export const storedGroupsName = (by: Grouping) => `review groups ${by}`;

/** The selected reviews' number and groups. Those of every review are stored at ingest. */
export function groupSelected(dataset: Dataset, selection: Selection, by: Grouping): Grouped {
  const stored = selectsEverything(selection) && dataset.document<Grouped>(storedGroupsName(by));
  if (stored) return stored;
  const rows = selectedReviews(dataset, selection);
  return { reviews: rows.length, groups: groupReviews(dataset, rows, by) };
}
