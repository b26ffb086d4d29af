import { columnOf } from "@/lib/corpus/columns/derived-columns";
import type { Dataset } from "@/lib/corpus/dataset";
import { bands, meanOf } from "@/lib/explore/groups";

const SIZE_BANDS = bands([0, 10, 25, 50, 100, 250, 500, 1000]);

export const HALF_STARS = ["1", "1.5", "2", "2.5", "3", "3.5", "4", "4.5", "5"];

/** Each gives a business's place among `keys`, or less than 0 when it is unknown. */
export function businessBands(dataset: Dataset) {
  const [stars, open] = [columnOf(dataset, "business.stars"), columnOf(dataset, "business.open")];
  const counts = columnOf(dataset, "business.reviewCount");
  return {
    status: { keys: ["closed", "open"], of: (row: number) => open[row] },
    stars: { keys: HALF_STARS, of: (row: number) => Math.round(stars[row] * 2) - 2 },
    size: {
      keys: SIZE_BANDS.keys,
      of: (row: number) => (counts[row] < 0 ? -1 : SIZE_BANDS.of[Math.min(0xffff, counts[row])] - 1),
    },
  };
}

/** Makes a function that describes the chosen businesses among some rows. Means leave out unknown values. */
export function businessSummariser(dataset: Dataset, chosen: Uint8Array) {
  const [stars, open] = [columnOf(dataset, "business.stars"), columnOf(dataset, "business.open")];
  const counts = columnOf(dataset, "business.reviewCount");
  return (rows: ArrayLike<number>) => {
    let [businesses, closed, rated, starSum, counted, countSum] = [0, 0, 0, 0, 0, 0];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (chosen[row] === 0) continue;
      businesses++;
      if (open[row] === 0) closed++;
      if (stars[row] > 0) rated++;
      starSum += stars[row];
      if (counts[row] >= 0) counted++;
      countSum += Math.max(0, counts[row]);
    }
    return { businesses, closed, meanStars: meanOf(starSum, rated), meanReviews: meanOf(countSum, counted) };
  };
}

/** The median position, which a few misplaced businesses cannot move. */
export function centreOf(dataset: Dataset, rows: Uint32Array) {
  const [latitude, longitude] = (["business.latitude", "business.longitude"] as const).map((name) => {
    const column = columnOf(dataset, name);
    const known = Float32Array.from(rows, (row) => column[row])
      .filter(Boolean)
      .sort();
    return known.length > 0 ? Number(known[known.length >> 1].toFixed(3)) : null;
  });
  return { latitude, longitude };
}
