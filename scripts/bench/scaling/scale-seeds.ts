import { and, eq, lte } from "drizzle-orm";
import {
  businessAttributes,
  businessCategories,
  businesses,
  checkins,
  reviews,
  tips,
  users,
} from "@/db/schema";
import { fromBlob, type Dataset } from "@/lib/corpus/dataset";

export type Seeds = ReturnType<typeof readSeeds>;

/** Enough for variety, and few enough to hold when the source is itself large. */
const MAX_ROWS = 300_000;

const COMPLIMENTS = "hot more profile cute list note plain cool funny writer photos".split(" ");

const inner = (record: object) => JSON.stringify(record).slice(1, -1);

/** Attributes as the 2022 release has them: Python's spelling, with nested ones printed into a string. */
function officialAttributes(rows: { name: string; value: string }[]) {
  const attributes: Record<string, string> = {};
  for (const { name, value } of rows) {
    const [outer, key] = name.split(".");
    const python =
      value === "true" ? "True" : value === "false" ? "False" : /^\d+$/.test(value) ? value : `u'${value}'`;
    const before = attributes[outer] ? `${attributes[outer].slice(0, -1)}, ` : "{";
    attributes[outer] = key ? `${before}'${key}': ${python}}` : python;
  }
  return rows.length > 0 ? attributes : null;
}

/** A dataset's rows as pieces of official JSON, to be put together again under new ids. */
export function readSeeds(dataset: Dataset) {
  const { db } = dataset;
  const businessOf = dataset.column("review.business");
  const reviewSeeds = db
    .select()
    .from(reviews)
    .limit(MAX_ROWS)
    .all()
    .map(({ row, stars, useful, funny, cool, text, date }) => ({
      business: businessOf[row],
      upToTextEnd: inner({ stars, useful: useful ?? 0, funny: funny ?? 0, cool: cool ?? 0, text }).slice(
        0,
        -1,
      ),
      date: date && `${date} 12:00:00`.slice(0, 19),
    }));
  const businessSeeds = db
    .select()
    .from(businesses)
    .limit(MAX_ROWS)
    .all()
    .map((each) => ({
      row: each,
      ownReviews: [] as typeof reviewSeeds,
      categories: [] as string[],
      attributes: [] as { name: string; value: string }[],
    }));
  for (const seed of reviewSeeds) businessSeeds[seed.business - 1]?.ownReviews.push(seed);
  for (const each of db.select().from(businessCategories).all())
    businessSeeds[each.business - 1]?.categories.push(each.category);
  for (const each of db.select().from(businessAttributes).all())
    businessSeeds[each.business - 1]?.attributes.push(each);

  const userRows = db.select().from(users).limit(MAX_ROWS).all();
  const tipRows = db.select().from(tips).limit(MAX_ROWS).all();
  const timed = db
    .select()
    .from(checkins)
    .where(and(eq(checkins.clock, "utc"), lte(checkins.row, 2000)))
    .all();
  return {
    reviews: reviewSeeds,
    businesses: businessSeeds.map(({ row, ownReviews, categories, attributes }) => ({
      ownReviews,
      record: {
        ...{
          name: row.name,
          address: row.address,
          city: row.cityAsWritten,
          state: row.state,
          postal_code: row.postalCode,
        },
        ...{
          latitude: row.latitude,
          longitude: row.longitude,
          stars: row.stars,
          is_open: Number(row.isOpen ?? true),
        },
        ...{
          attributes: officialAttributes(attributes),
          categories: categories.join(", ") || null,
          hours: row.hours,
        },
      },
    })),
    // Every user gets every official field, so that parsing costs what it does on the real file.
    users: (userRows.length > 0 ? userRows : [undefined]).map((user) =>
      inner({
        ...{
          name: user?.name ?? "User",
          review_count: user?.reviewCount ?? 1,
          yelping_since: user?.since ?? "2015-01-01 12:00:00",
        },
        ...{
          useful: user?.useful ?? 0,
          funny: user?.funny ?? 0,
          cool: user?.cool ?? 0,
          elite: user?.elite ?? "",
        },
        ...{ fans: user?.fans ?? 0, average_stars: user?.averageStars ?? 4 },
        ...Object.fromEntries(
          COMPLIMENTS.map((kind) => [
            `compliment_${kind}`,
            Math.floor((user?.compliments ?? 0) / COMPLIMENTS.length),
          ]),
        ),
      }),
    ),
    tips: (tipRows.length > 0 ? tipRows : [{ text: "Go early." }]).map(({ text }) => JSON.stringify(text)),
    visits: timed.flatMap(({ times }) => (times ? [...fromBlob(times, Uint32Array)] : [])),
  };
}
