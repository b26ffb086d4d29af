import { train } from "@/lib/build/train/train";
import { seededRandom } from "@/lib/stats/random";
import { ingestRecords, openFixture } from "@/test/fixture";

/** The words for 1 to 5 stars. None is in the sentiment lexicon, so the model has to learn them. */
export const VERDICTS = ["rancid", "soggy", "passable", "crisp", "sublime"];

const DISHES = ["soup", "bread", "salad", "pie", "rice", "steak"];

/** Four reviews in five use the word for their stars. Business number n has about 1 + n % 5 stars. */
export function toyRecords(count = 1500) {
  const random = seededRandom(7);
  const below = (limit) => Math.floor(random() * limit);
  const businesses = Array.from({ length: 100 }, (_, at) => ({
    stars: 1 + (at % 5),
    state: at < 50 ? "FL" : "PA",
    categories: at % 2 ? "Restaurants, Thai" : "Restaurants, Italian",
  }));
  const reviews = Array.from({ length: count }, (_, at) => {
    const business = below(100);
    const stars = random() < 0.8 ? businesses[business].stars : 1 + below(5);
    const verdict = VERDICTS[random() < 0.8 ? stars - 1 : below(5)];
    const mood = ["Awful.", "Bad.", "", "Good.", "Superb."][random() < 0.5 ? stars - 1 : 2];
    return {
      business_id: `b${business + 1}`,
      stars,
      text: `The ${DISHES[below(6)]} was ${verdict}. We had table ${at}. ${mood}`,
    };
  });
  return { businesses, reviews };
}

export async function trained(records, options = {}) {
  const { file } = await ingestRecords(records);
  const document = await train({ db: file, ...options });
  return { ...openFixture(file), document };
}
