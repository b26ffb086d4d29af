import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { readStream } from "@/lib/corpus/words/stream";
import { vocabularyOf } from "@/lib/corpus/words/vocabulary";
import { CUISINE_WORDS } from "@/lib/taxonomy/cuisine-words";
import { decode } from "@/lib/text/reading/units";
import { DIMENSIONS, dot } from "./vectors";

/** Foods of many kitchens. A word that is used much as one of them is names a food too. */
const FOODS =
  `pizza pasta burger sandwich taco tacos burrito sushi noodles rice curry soup salad steak chicken pork beef lamb fish
  shrimp cheese bread sauce fries eggs pancakes cake pie dumplings beans potatoes mushrooms naan hummus ramen pho`.split(
    /\s+/,
  );
const LIKE_A_FOOD = 0.55;

/** A word belongs to a cuisine when that cuisine's reviews use it this many times as often as other reviews, and often enough to tell. */
const OWN = { times: 8, uses: 5, share: 0.3 };

const MAX_READ = 60_000;

/** For each word and cuisine, its uses at restaurants of that cuisine. The last cuisine is all reviews, and the last word all words. */
function usesByCuisine(dataset: Dataset, rows: Uint32Array, words: Uint32Array) {
  const cuisines = [...facet(dataset, "cuisine").values()];
  const width = cuisines.length + 1;
  const ofBusiness = Array.from({ length: dataset.report.rows.businesses + 1 }, () => [cuisines.length]);
  cuisines.forEach((members, cuisine) => members.forEach((business) => ofBusiness[business].push(cuisine)));
  const [wordOf, business] = [vocabularyOf(dataset).array("wordOf"), dataset.column("review.business")];
  const places = new Map(Array.from(words, (word, place) => [word, place]));
  const uses = new Uint32Array((words.length + 1) * width);
  const step = Math.ceil(rows.length / MAX_READ);
  readStream(
    dataset,
    "review",
    rows.filter((_, at) => at % step === 0),
    (row, run) => {
      const { count, ids } = decode(run);
      const own = ofBusiness[business[row]];
      for (const cuisine of own) uses[words.length * width + cuisine] += count;
      for (let at = 0; at < count; at++) {
        const place = places.get(wordOf[ids[at]]);
        if (place !== undefined) for (const cuisine of own) uses[place * width + cuisine]++;
      }
    },
  );
  return (place: number) => uses.subarray(place * width, (place + 1) * width);
}

/** Marks the words that name a cuisine or a food, or that belong to one cuisine's reviews. */
export function findDishes(
  dataset: Dataset,
  rows: Uint32Array,
  words: Uint32Array,
  values: Float32Array,
): Uint8Array {
  const vocabulary = vocabularyOf(dataset);
  const foods = FOODS.map((food) => words.indexOf(vocabulary.numberOf(food))).filter((place) => place >= 0);
  const usesOf = usesByCuisine(dataset, rows, words);
  const sizes = usesOf(words.length);
  const last = sizes.length - 1;
  const isOwn = (uses: Uint32Array) =>
    uses.subarray(0, last).some((own, cuisine) => {
      const elsewhere = (uses[last] - own + 1) / (sizes[last] - sizes[cuisine]);
      return (
        own >= Math.max(OWN.uses, OWN.share * uses[last]) && own / sizes[cuisine] >= OWN.times * elsewhere
      );
    });
  return Uint8Array.from(words, (word, place) =>
    Number(
      CUISINE_WORDS.has(vocabulary.wordNumbered(word)) ||
        isOwn(usesOf(place)) ||
        foods.some((food) => dot(values, place * DIMENSIONS, values, food * DIMENSIONS) > LIKE_A_FOOD),
    ),
  );
}
