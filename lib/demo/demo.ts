import { existsSync, mkdirSync } from "node:fs";
import { firstBytes } from "@/lib/formats/read/bytes";
import { UserError } from "@/lib/runtime/errors";
import {
  businessRecord,
  FIRST_DAY,
  LAST_DEMO_DAY,
  makeBusinesses,
  visitTime,
  type DemoBusiness,
} from "./businesses";
import { Dice } from "./dice";
import { FILE_KINDS, officialFile, officialTime, writeLines, type FileKind } from "./official-files";
import { Writer } from "./prose";

export const DEMO_DEFAULTS = { reviews: 30_000, seed: 1, effect: 2 };

export interface DemoOptions extends Partial<typeof DEMO_DEFAULTS> {
  out: string;
}

const INFLUENCERS = 30;
const MARK = '{"synthetic":true';

/** The files have the official names, so a slip of --out could otherwise destroy a real download. */
function checkReplaceable(file: string) {
  if (existsSync(file) && !MARK.startsWith(firstBytes(file, MARK.length).toString())) {
    throw new UserError(`${file} is not demo data, so it was left alone. Give --out another folder.`);
  }
}

function makeUsers(dice: Dice, count: number) {
  return Array.from({ length: count }, (_, at) => ({
    id: dice.id(),
    activity: at < INFLUENCERS ? 25 + dice.below(25) : Math.min(20, Math.exp(dice.normal(0, 1))),
    temper: dice.normal(0, 0.35),
    firstSeen: LAST_DEMO_DAY * 86_400,
    reviews: 0,
    stars: 0,
  }));
}

type DemoUser = ReturnType<typeof makeUsers>[number];

function userRecord(dice: Dice, users: DemoUser[], at: number) {
  const user = users[at];
  // A profile also counts reviews of places that are not in the dataset.
  const reviews = user.reviews + (at < INFLUENCERS ? 1000 + dice.few(700) : dice.few(9 * user.activity)) || 1;
  const since = user.firstSeen - dice.below(3 * 365 * 86_400);
  const firstElite = new Date(since * 1000).getUTCFullYear() + 1 + dice.below(4);
  const eliteYears = reviews > 70 ? Math.max(0, Math.min(2022 - firstElite, 1 + dice.few(4))) : 0;
  const friends = new Set(Array.from({ length: dice.few(2 * user.activity) }, () => dice.pick(users).id));
  return {
    user_id: user.id,
    name: `Demo user ${at + 1}`,
    review_count: reviews,
    yelping_since: officialTime(since),
    ...{ useful: dice.few(reviews), funny: dice.few(reviews / 3), cool: dice.few(reviews / 2) },
    elite: Array.from({ length: eliteYears }, (_, year) => firstElite + year).join(","),
    friends: [...friends].join(", ") || "None",
    fans: dice.few(reviews / 20),
    average_stars: Number(
      ((user.stars + (reviews - user.reviews) * Math.min(5, 3.8 + user.temper)) / reviews).toFixed(2),
    ),
    ...{ compliment_note: dice.few(reviews / 25), compliment_plain: dice.few(reviews / 15) },
  };
}

/** Writes the five official files, filled with invented records. The same options give the same bytes. */
export function writeDemo({
  out,
  reviews = DEMO_DEFAULTS.reviews,
  seed = DEMO_DEFAULTS.seed,
  effect = DEMO_DEFAULTS.effect,
}: DemoOptions): string[] {
  const files = FILE_KINDS.map((kind) => officialFile(out, kind));
  files.forEach(checkReplaceable);
  mkdirSync(out, { recursive: true });
  const write = (kind: FileKind, count: number, record: (at: number) => object) =>
    writeLines(officialFile(out, kind), count, (at) => JSON.stringify({ synthetic: true, ...record(at) }));

  const dice = new Dice(seed);
  const writer = new Writer(dice, effect);
  const businesses = makeBusinesses(dice, Math.max(Math.ceil(reviews / 33), Math.min(reviews, 150)));
  const users = makeUsers(dice, Math.max(2 * INFLUENCERS, Math.ceil(reviews / 4)));
  const drawBusiness = dice.weighted(businesses.map((business) => business.size));
  const drawUser = dice.weighted(users.map((user) => user.activity));
  const received = businesses.map(() => ({ reviews: 0, stars: 0 }));

  function visit(business: DemoBusiness) {
    const user = users[drawUser()];
    const time = visitTime(dice, business);
    user.firstSeen = Math.min(user.firstSeen, time);
    const age = (time / 86_400 - FIRST_DAY) / (LAST_DEMO_DAY - FIRST_DAY) - 0.6;
    const disaster = dice.chance(business.quality > 6 ? 0.01 : 0.08) ? 3 : 0;
    const felt = dice.normal(business.quality + business.drift * age + user.temper - disaster, 1.2);
    const ids = { user_id: user.id, business_id: business.id };
    return { user, ids, stars: Math.max(1, Math.min(5, Math.round(felt))), date: officialTime(time) };
  }

  write("review", reviews, () => {
    const at = drawBusiness();
    const { user, ids, stars, date } = visit(businesses[at]);
    for (const tally of [user, received[at]]) {
      tally.reviews++;
      tally.stars += stars;
    }
    const text = writer.review(businesses[at], stars);
    const notice = text.length / 300;
    const votes = {
      useful: dice.few(notice * (1.8 - stars / 5)),
      funny: dice.few(notice / (1 + stars)),
      cool: dice.few((notice * stars) / 9),
    };
    return { review_id: dice.id(), ...ids, stars, ...votes, text, date };
  });
  write("tip", Math.ceil(reviews / 8), () => {
    const business = businesses[drawBusiness()];
    const { ids, stars, date } = visit(business);
    return { ...ids, text: writer.tip(business, stars), date, compliment_count: dice.few(0.03) };
  });
  write("checkin", businesses.length, (at) => {
    const visits = 1 + Math.round(received[at].reviews * (1 + 2 * dice.random()));
    const times = Array.from({ length: visits }, () => officialTime(visitTime(dice, businesses[at])));
    return { business_id: businesses[at].id, date: times.sort().join(", ") };
  });
  write("business", businesses.length, (at) =>
    businessRecord(dice, businesses[at], received[at].reviews, received[at].stars),
  );
  write("user", users.length, (at) => userRecord(dice, users, at));
  return files;
}
