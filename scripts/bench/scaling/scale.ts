import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { ingest } from "@/lib/build/ingest/ingest";
import { Dataset } from "@/lib/corpus/dataset";
import { Dice } from "@/lib/demo/dice";
import { FILE_KINDS, officialFile, officialTime, writeLines } from "@/lib/demo/official-files";
import { UserError } from "@/lib/runtime/errors";
import { readSeeds, type Seeds } from "./scale-seeds";

/** The January 2022 release. */
const RELEASE = {
  reviews: 6_990_280,
  businesses: 150_346,
  users: 1_987_897,
  tips: 908_915,
  checkins: 131_930,
  visits: 13_000_000,
};

const LARGEST_BUSINESS = 7_500;

/** These bring the user file to its real 3.4 GB. */
const MEAN_FRIENDS = 53;
const MOST_FRIENDS = 15_000;

/** Repeated texts alone would have the sample's small vocabulary, so this share of them gains a rare word. */
const RARE_WORD_SHARE = 0.3;
const RARE_WORDS = 3_000_000;
const SYLLABLES = [..."bdfgklmnprstvz"].flatMap((consonant) =>
  [..."aeiou"].map((vowel) => consonant + vowel),
);

const [FIRST_TIME, LAST_TIME] = [Date.UTC(2010, 0, 1) / 1000, Date.UTC(2022, 0, 19) / 1000];

export interface ScaleOptions {
  /** Anything that ingest reads, with businesses and reviews. */
  from: string[];
  out: string;
  reviews: number;
}

/** Ids side by side in one buffer, each followed by ", ", so that a slice of it is a list of friends. */
function idList(dice: Dice, count: number) {
  const list = Buffer.alloc(24 * count, ", ");
  for (let at = 0; at < count; at++) list.write(dice.id(), 24 * at, "latin1");
  return (first: number, length = 1) => list.toString("latin1", 24 * first, 24 * (first + length) - 2);
}

/** Log-normal sizes with the release's skew (a median a third of the mean), and one as large as its largest. */
function businessSizes(dice: Dice, count: number, reviews: number): Float64Array {
  const sizes = Float64Array.from({ length: count }, () => 0.4 + Math.exp(dice.normal(0, 1.35)));
  const scale = reviews / sizes.reduce((sum, size) => sum + size);
  const largest = Math.min(LARGEST_BUSINESS, reviews / 20);
  return sizes.map((size, at) => (at === 0 ? largest : Math.min(size * scale, 0.8 * largest)));
}

function rareWord(dice: Dice): string {
  let word = "";
  for (
    let rest = 5000 + Math.floor(dice.random() ** 3 * RARE_WORDS);
    rest > 0;
    rest = Math.floor(rest / SYLLABLES.length)
  ) {
    word += SYLLABLES[rest % SYLLABLES.length];
  }
  return word;
}

function writeScaled(seeds: Seeds, out: string, reviews: number) {
  const dice = new Dice(1);
  const share = (table: keyof typeof RELEASE) => Math.ceil((RELEASE[table] * reviews) / RELEASE.reviews);
  const counts = {
    businesses: share("businesses"),
    reviews,
    users: share("users"),
    tips: share("tips"),
    checkins: share("checkins"),
  };
  const businessId = idList(dice, counts.businesses);
  const userId = idList(dice, counts.users);
  const reviewId = idList(dice, Math.ceil(Math.sqrt(reviews)));
  const sizes = businessSizes(dice, counts.businesses, reviews);
  const drawBusiness = dice.weighted(sizes);
  const drawUser = () => Math.floor(dice.random() ** 2 * counts.users);
  const seedOf = (at: number) => seeds.businesses[at % seeds.businesses.length];
  const received = new Uint32Array(counts.businesses);
  const time = () => FIRST_TIME + dice.below(LAST_TIME - FIRST_TIME);

  const side = Math.ceil(Math.sqrt(reviews));
  writeLines(officialFile(out, "review"), reviews, (at) => {
    const business = drawBusiness();
    received[business]++;
    const { ownReviews } = seedOf(business);
    // Some texts come from the business that was copied, so that cuisines keep words of their own.
    const seed = dice.pick(ownReviews.length >= 5 && dice.chance(0.3) ? ownReviews : seeds.reviews);
    const id = reviewId(at % side).slice(0, 11) + reviewId(Math.floor(at / side)).slice(11);
    const rare = dice.chance(RARE_WORD_SHARE) ? ` ${rareWord(dice)}` : "";
    return `{"review_id":"${id}","user_id":"${userId(drawUser())}","business_id":"${businessId(business)}",${seed.upToTextEnd}${rare}","date":"${seed.date ?? officialTime(time())}"}`;
  });
  // One marked table labels the whole database.
  writeLines(officialFile(out, "business"), counts.businesses, (at) =>
    JSON.stringify({
      business_id: businessId(at),
      ...seedOf(at).record,
      review_count: received[at],
      synthetic: true,
    }),
  );
  writeLines(officialFile(out, "user"), counts.users, (at) => {
    const drawn = Math.floor(MEAN_FRIENDS * Math.exp(dice.normal(-1.28, 1.6)));
    // The official file opens with a line of 360 KB, and recognition must see past it.
    const length = Math.min(at === 0 ? MOST_FRIENDS : drawn, MOST_FRIENDS, counts.users);
    const friends = length > 0 ? userId(dice.below(counts.users - length + 1), length) : "None";
    return `{"user_id":"${userId(at)}",${seeds.users[at % seeds.users.length]},"friends":"${friends}"}`;
  });
  writeLines(
    officialFile(out, "tip"),
    counts.tips,
    () =>
      `{"user_id":"${userId(drawUser())}","business_id":"${businessId(drawBusiness())}","text":${dice.pick(seeds.tips)},"date":"${officialTime(time())}","compliment_count":${dice.few(0.02)}}`,
  );
  const visitsPerReview =
    share("visits") / sizes.subarray(0, counts.checkins).reduce((sum, size) => sum + size);
  const visitTime = () => (seeds.visits.length > 0 ? dice.pick(seeds.visits) + dice.below(600) : time());
  writeLines(officialFile(out, "checkin"), counts.checkins, (at) => {
    const times = Uint32Array.from(
      { length: Math.max(1, Math.round(sizes[at] * visitsPerReview)) },
      visitTime,
    );
    return `{"business_id":"${businessId(at)}","date":"${Array.from(times.sort(), officialTime).join(", ")}"}`;
  });
  return counts;
}

/** Writes the five official files in the 2022 release's proportions. The texts repeat, so never score a model on them. */
export async function scaleDataset({ from, out, reviews }: ScaleOptions) {
  mkdirSync(out, { recursive: true });
  const scratch = mkdtempSync(join(out, "seeds-"));
  let seeds: Seeds;
  try {
    const db = join(scratch, "seeds.db");
    const { rows } = await ingest({ paths: from, db });
    if (rows.businesses === 0 || rows.reviews === 0)
      throw new UserError(`${from.join(", ")}: scaling needs both businesses and reviews.`);
    const dataset = Dataset.open(db);
    seeds = readSeeds(dataset);
    dataset.close();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  const rows = writeScaled(seeds, out, reviews);
  const files = FILE_KINDS.map((kind) => officialFile(out, kind));
  return { rows, files, bytes: files.reduce((sum, file) => sum + statSync(file).size, 0) };
}

/** The folder of scaled files under `work`, which is made only once. */
export async function scaledFolder(from: string[], work: string, reviews: number) {
  const out = join(work, String(reviews));
  if (existsSync(out)) return out;
  console.error(`Scaling ${from.join(" and ")} to ${reviews.toLocaleString("en-US")} reviews…`);
  await scaleDataset({ from, out, reviews });
  return out;
}
