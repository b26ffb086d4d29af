import { TABLES, type Table } from "@/db/report";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { MIN_BUSINESSES } from "@/lib/explore/words/distinctive";
import { missingModel, storedVectors } from "@/lib/model/stored";

const ADDING = 'on the Data page (/data) or with "aftertaste ingest --add FILE"';

const inYelp = (file: string) => `Yelp's dataset has them in yelp_academic_dataset_${file}.json`;
const onlyInYelp = (file: string) => `${inYelp(file)}; an owner's export seldom has any`;

const SOURCES: Record<Table, string> = {
  businesses: `${inYelp("business")}; the export of one business needs --business NAME`,
  reviews: `${inYelp("review")}, and any site's export will do`,
  users: onlyInYelp("user"),
  tips: onlyInYelp("tip"),
  checkins: onlyInYelp("checkin"),
};

export const missingTable = (table: Table) =>
  `This needs ${table === "checkins" ? "check-ins" : table}, and none are loaded. ${SOURCES[table]}. Add a file ${ADDING}.`;

/** What a page or a chart may need. "visits" are check-ins or tips, and "peers" are enough businesses to compare. */
export type Need =
  Table | "visits" | "peers" | "cuisines" | "categories" | "places" | "votes" | "model" | "vectors";

/** Whether most of the reviews are of the loaded businesses, and not of ones whose file is missing. */
export const areMostJoined = (dataset: Dataset) =>
  columnOf(dataset, "business.reviews")[0] <= dataset.report.rows.reviews / 2;

/** What a database cannot give, each with the reason and the way out. */
export function lacksOf(dataset: Dataset): Partial<Record<Need, string>> {
  const { rows } = dataset.report;
  const unknown = (what: string) =>
    `This needs the businesses' ${what}, and the loaded files give none. Add a file that does, such as Yelp's dataset, ${ADDING}.`;
  const has = (name: "cuisine" | "category" | "state" | "city") => facet(dataset, name).size > 0;
  const few = rows.businesses > 0 && rows.businesses < MIN_BUSINESSES && areMostJoined(dataset);
  const reasons: Record<Exclude<Need, Table>, string | false | undefined> = {
    visits: rows.checkins + rows.tips === 0 && missingTable("checkins"),
    peers:
      few &&
      `This compares businesses, and only ${rows.businesses === 1 ? "one is" : `${rows.businesses} are`} loaded. Add other businesses' reviews, such as Yelp's dataset, ${ADDING}.`,
    cuisines: !has("cuisine") && unknown("cuisines"),
    categories: !has("category") && unknown("categories"),
    places: !has("state") && !has("city") && unknown("cities or states"),
    votes:
      (["useful", "funny", "cool"] as const).every(
        (vote) => !dataset.column(`review.${vote}`).some(Boolean),
      ) && "This needs readers' votes on the reviews, and the loaded files give none.",
    model: missingModel(dataset)?.message,
    vectors:
      !storedVectors(dataset) &&
      "This needs a model that was trained on enough reviews to learn which words are alike.",
  };
  return Object.fromEntries([
    ...TABLES.filter((table) => rows[table] === 0).map((table) => [table, missingTable(table)] as const),
    ...Object.entries(reasons).filter(([, reason]) => reason),
  ]);
}
