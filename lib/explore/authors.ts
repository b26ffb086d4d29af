import type { Dataset } from "@/lib/corpus/dataset";
import type { Filter } from "@/lib/corpus/filter/filter";
import { selectedReviews } from "@/lib/corpus/filter/selected";
import { select, selectsEverything, type Selection } from "@/lib/corpus/filter/selection";

/** The rows of these users' reviews. */
export function reviewsBy(dataset: Dataset, users: Uint32Array): Uint32Array {
  const author = dataset.column("review.user");
  // As bits, two million users fit in the processor's cache, which the random look-ups need.
  const wanted = new Uint8Array((dataset.report.rows.users >> 3) + 1);
  for (const user of users) wanted[user >> 3] |= 1 << (user & 7);
  const rows = new Uint32Array(author.length);
  let found = 0;
  for (let row = 1; row < author.length; row++)
    if (wanted[author[row] >> 3] & (1 << (author[row] & 7))) rows[found++] = row;
  return rows.subarray(0, found);
}

/** Pairs with keys below this, which are nearly every user's, are found in a table and not in a map. */
const TABLED_PAIRS = 2 ** 16;

/** Each user's rank by mean stars and then by number. Millions share a few thousand pairs, so only those are sorted. */
function rank(reviews: Uint32Array, sums: Uint32Array) {
  const ranks = new Uint32Array(reviews.length);
  const [common, rare] = [new Int32Array(TABLED_PAIRS).fill(-1), new Map<number, number>()];
  const examples: number[] = [];
  for (let user = 1; user < ranks.length; user++) {
    // n reviews sum to between n and 5n, so this is different for every pair.
    const key = 2 * reviews[user] * (reviews[user] - 1) + sums[user];
    let pair = key < TABLED_PAIRS ? common[key] : (rare.get(key) ?? -1);
    if (pair < 0) {
      pair = examples.push(user) - 1;
      if (key < TABLED_PAIRS) common[key] = pair;
      else rare.set(key, pair);
    }
    ranks[user] = pair;
  }
  const mean = (user: number) => sums[user] / (reviews[user] || 1);
  const rankOfPair = new Uint32Array(examples.length);
  examples
    .toSorted((a, b) => mean(a) - mean(b) || reviews[a] - reviews[b])
    .forEach((user, place) => (rankOfPair[ranks[user]] = place));
  for (let user = 1; user < ranks.length; user++) ranks[user] = rankOfPair[ranks[user]];
  return ranks;
}

function tallyAuthors(dataset: Dataset, selection: Selection) {
  const [author, stars] = [dataset.column("review.user"), dataset.column("review.stars")];
  const rows = selectedReviews(dataset, selection);
  const size = dataset.report.rows.users + 1;
  // Side by side, a user's two numbers cost one cache miss.
  const both = new Uint32Array(2 * size);
  for (let at = 0; at < rows.length; at++) {
    both[2 * author[rows[at]]]++;
    both[2 * author[rows[at]] + 1] += stars[rows[at]];
  }
  const [reviews, sums] = [new Uint32Array(size), new Uint32Array(size)];
  for (let user = 0; user < size; user++) {
    reviews[user] = both[2 * user];
    sums[user] = both[2 * user + 1];
  }
  return { reviews, sums, ranks: rank(reviews, sums) };
}

const STORED = ["user.reviews", "user.starSum", "user.rank"] as const;

/** The tally of all reviews, for ingest to store. */
export function authorArrays(dataset: Dataset) {
  const { reviews, sums, ranks } = tallyAuthors(dataset, select(dataset, {}));
  return { [STORED[0]]: reviews, [STORED[1]]: sums, [STORED[2]]: ranks };
}

/** Each user's selected reviews, their summed stars, and rank. Index 0 has the reviews whose author is not loaded. */
export function authorTally(dataset: Dataset, filter: Filter) {
  const selection = select(dataset, filter);
  if (!selectsEverything(selection))
    return dataset.cache.get(`authors ${JSON.stringify(filter)}`, () => tallyAuthors(dataset, selection));
  const [reviews, sums, ranks] = STORED.map((name) => dataset.cachedArray(name, Uint32Array));
  return { reviews, sums, ranks };
}
