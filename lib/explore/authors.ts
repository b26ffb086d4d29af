import type { Dataset } from "@/lib/dataset/dataset";
import { selectedReviews } from "./selected";
import type { Selection } from "@/lib/filter/selection";

/**
 * For each user: the number of their selected reviews, those reviews' summed stars, and the user's rank by
 * mean stars and then by number. Index 0 holds the reviews whose author is not loaded.
 */
export function tallyAuthors(dataset: Dataset, selection: Selection) {
  const [author, stars] = [dataset.column("review.user"), dataset.column("review.stars")];
  const rows = selectedReviews(dataset, selection);
  const size = dataset.report.rows.users + 1;
  const [reviews, sums, ranks] = [0, 0, 0].map(() => new Uint32Array(size));
  for (let at = 0; at < rows.length; at++) {
    reviews[author[rows[at]]]++;
    sums[author[rows[at]]] += stars[rows[at]];
  }

  // Millions of users share some thousands of (number, sum) pairs, so only the pairs are sorted.
  const pairs = new Map<number, number>();
  const examples: number[] = [];
  for (let user = 1; user < size; user++) {
    // n reviews sum to between n and 5n, so this is different for every pair.
    const key = 2 * reviews[user] ** 2 - 2 * reviews[user] + sums[user];
    let pair = pairs.get(key);
    if (pair === undefined) pairs.set(key, (pair = examples.push(user) - 1));
    ranks[user] = pair;
  }
  const mean = (user: number) => sums[user] / (reviews[user] || 1);
  const rankOfPair = new Uint32Array(examples.length);
  examples
    .toSorted((a, b) => mean(a) - mean(b) || reviews[a] - reviews[b])
    .forEach((user, rank) => (rankOfPair[ranks[user]] = rank));
  for (let user = 1; user < size; user++) ranks[user] = rankOfPair[ranks[user]];
  return { reviews, sums, ranks };
}
