import { LAST_DAY, monthsByDay } from "@/lib/corpus/columns/days";
import type { Dataset } from "@/lib/corpus/dataset";
import { rowsOf } from "@/lib/corpus/rows";
import { FIXED_STRATA, lengthBand, LENGTH_EDGES, placesOf, stratumOf, type Split } from "@/lib/study/tally";

interface Strata {
  strata: number[];
  /** Each review's place among `strata`. Empty when there is only one. */
  places: Uint8Array;
}

function byYear(dataset: Dataset): Strata {
  const day = dataset.column("review.day");
  const yearOf = monthsByDay().map((month) => Math.floor(month / 12));
  const seen = new Uint8Array(yearOf[LAST_DAY] + 1);
  for (let row = 1; row < day.length; row++) seen[yearOf[day[row]]] = 1;
  const years = rowsOf(seen);
  const placeOf = placesOf(years, seen.length);
  const places = new Uint8Array(day.length);
  for (let row = 1; row < day.length; row++) places[row] = placeOf[yearOf[day[row]]];
  return { strata: [...years], places };
}

function byRating(dataset: Dataset, split: "stars" | "stars-and-length"): Strata {
  const stars = dataset.column("review.stars");
  const places = new Uint8Array(stars.length);
  if (split === "stars") for (let row = 1; row < stars.length; row++) places[row] = stars[row] - 1;
  else {
    const length = dataset.column("review.length");
    const longest = Math.max(...LENGTH_EDGES);
    const bands = Uint8Array.from({ length: longest + 1 }, (_, value) => lengthBand(value));
    for (let row = 1; row < stars.length; row++)
      places[row] = stratumOf(stars[row], bands[Math.min(length[row], longest)]);
  }
  return { strata: FIXED_STRATA[split], places };
}

export const storedStrataName = (split: Split) => `strata ${split}`;

export function strataOf(dataset: Dataset, split: Split): Strata {
  if (split === "none") return { strata: FIXED_STRATA.none, places: new Uint8Array() };
  const name = storedStrataName(split);
  return dataset.cache.get(name, () => {
    const [strata, places] = [dataset.document<number[]>(name), dataset.array(name, Uint8Array)];
    if (strata && places) return { strata, places };
    return split === "year" ? byYear(dataset) : byRating(dataset, split);
  });
}
