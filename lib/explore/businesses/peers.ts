import { eq } from "drizzle-orm";
import { businessCategories, businessCuisines } from "@/db/schema";
import { columnOf } from "@/lib/corpus/columns/derived-columns";
import { facet } from "@/lib/corpus/columns/facets";
import type { Dataset } from "@/lib/corpus/dataset";
import { selectBusinesses } from "@/lib/corpus/filter/selection";
import { rowsOf, sumAt } from "@/lib/corpus/rows";
import { UserError } from "@/lib/runtime/errors";
import { stateName } from "@/lib/taxonomy/states";
import { fold } from "@/lib/text/fold";
import { nameWords } from "@/lib/text/reading/passage";
import { businessWithId } from "./records";

/** With fewer peers than this that have so many reviews each, the circle widens: city, state, everywhere. */
const MIN_PEERS = 5;
export const MIN_PEER_REVIEWS = 10;

/** Cuisines and categories too wide to say what a business is. */
const UMBRELLAS = new Set([
  ...[
    "American",
    "Asian Fusion",
    "Restaurants",
    "Food",
    "Shopping",
    "Nightlife",
    "Active Life",
    "Automotive",
  ],
  ...["Beauty & Spas", "Home Services", "Local Services", "Health & Medical", "Hotels & Travel", "Pets"],
  ...["Event Planning & Services", "Arts & Entertainment", "Professional Services", "Specialty Food"],
]);

/** A business with more categories than this is a market or food hall, which no one cuisine describes. */
const MAX_CATEGORIES = 15;

type Business = ReturnType<typeof businessWithId>;

export function labelsOf({ db }: Dataset, row: number) {
  const cuisines = db.select().from(businessCuisines).where(eq(businessCuisines.business, row)).all();
  const categories = db.select().from(businessCategories).where(eq(businessCategories.business, row)).all();
  return {
    cuisines: cuisines.map(({ cuisine }) => cuisine),
    categories: categories.map(({ category }) => category),
  };
}

/** What a business can be compared as, best first: its cuisines, then its categories, the commonest in its city first. */
function kindsOf(dataset: Dataset, { row, name }: Business, inCity: Uint8Array) {
  const { cuisines, categories } = labelsOf(dataset, row);
  const kinds = [
    ...cuisines.map((key) => ({ filter: "cuisine" as const, key })),
    ...categories
      .filter((key) => !cuisines.includes(key))
      .map((key) => ({ filter: "category" as const, key })),
  ];
  const named = nameWords(name ?? "");
  const inName = (key: string) =>
    nameWords(key).some(
      (part) => part.length > 2 && named.some((word) => word.startsWith(part.replace(/s$/, ""))),
    );
  const merit = ({ filter, key }: (typeof kinds)[number]) =>
    (filter === "cuisine" && categories.length <= MAX_CATEGORIES ? 4 : 0) +
    (UMBRELLAS.has(key) ? 0 : 2) +
    Number(!UMBRELLAS.has(key) && inName(key)) +
    sumAt(facet(dataset, filter).get(key) ?? new Uint32Array(), inCity) / inCity.length;
  return kinds.map((kind) => ({ ...kind, merit: merit(kind) })).sort((a, b) => b.merit - a.merit);
}

type Kind = ReturnType<typeof kindsOf>[number];

export interface PeerChoice {
  id: string;
  /** One of its cuisines or categories. */
  peers?: string;
  competitors?: string[];
}

/** A business and the competitors that were picked, or else the others of its cuisine, or of one category, in its city. */
export function peersOf(dataset: Dataset, { id, peers: asked, competitors = [] }: PeerChoice) {
  const business = businessWithId(dataset, id);
  const { city, state } = business;
  const ownCity = city ? { city: [state ? `${city}, ${state}` : city] } : {};
  const kinds = kindsOf(dataset, business, selectBusinesses(dataset, ownCity));
  const best = kinds.find(({ key }) => asked === undefined || fold(key) === fold(asked));
  if (asked !== undefined && !best) {
    throw new UserError(`peers: "${asked}" is not a cuisine or category of this business.`, {
      parameter: "peers",
    });
  }
  const reviews = columnOf(dataset, "business.reviews");
  const reviewed = (rows: Uint32Array, least: number) => rows.filter((row) => reviews[row] >= least).length;
  const circle = (rows: Uint32Array, scope: string, label: string, kind?: Kind) => ({
    business,
    rows,
    peers: { kind: kind?.key ?? null, kinds: kinds.map(({ key }) => key), scope, count: rows.length, label },
  });
  const picked = new Set(competitors.map((each) => businessWithId(dataset, each, "competitors").row));
  picked.delete(business.row);
  if (picked.size > 0)
    return circle(Uint32Array.from(picked).sort(), "chosen", "competitors that you picked");

  const places = [
    ...(city ? [{ scope: "city", place: city, filter: ownCity }] : []),
    ...(state ? [{ scope: "state", place: stateName(state), filter: { state: [state] } }] : []),
    { scope: "everywhere", place: "all the data", filter: {} },
  ];
  const circlesOf = (kind?: Kind) =>
    places.map(({ filter, ...place }) => {
      const chosen = selectBusinesses(dataset, { ...filter, ...(kind && { [kind.filter]: [kind.key] }) });
      chosen[0] = chosen[business.row] = 0;
      return { ...place, rows: rowsOf(chosen) };
    });
  const isEnough = ({ rows }: { rows: Uint32Array }) => reviewed(rows, MIN_PEER_REVIEWS) >= MIN_PEERS;
  // A cuisine is what the business is, but a category that is too rare to compare gives way to the next.
  const kind =
    asked === undefined && best?.filter === "category"
      ? (kinds.find((next) => next.filter === "category" && circlesOf(next).some(isEnough)) ?? best)
      : best;
  const circles = circlesOf(kind);
  const { rows, scope, place } =
    circles.find(isEnough) ??
    circles.findLast(({ rows }) => reviewed(rows, 1) > 0) ??
    circles.find(({ rows }) => rows.length > 0) ??
    circles[0];
  const what = !kind
    ? "businesses"
    : `${kind.key} ${kind.filter === "cuisine" ? "restaurants" : "businesses"}`;
  return circle(rows, scope, `${what} in ${place}`, kind);
}
