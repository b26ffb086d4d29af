import { required, type Dataset } from "@/lib/corpus/dataset";

/** Each query gives a key and its businesses' rows. A business may be under several keys, but once in each. */
const QUERIES = {
  cuisine: "SELECT cuisine, json_group_array(business) FROM business_cuisines GROUP BY 1",
  region:
    "SELECT region, json_group_array(DISTINCT business) FROM business_cuisines WHERE region NOT NULL GROUP BY 1",
  category: "SELECT category, json_group_array(business) FROM business_categories GROUP BY 1",
  state: "SELECT state, json_group_array(row) FROM businesses WHERE state NOT NULL GROUP BY 1",
  city: "SELECT city || coalesce(', ' || state, ''), json_group_array(row) FROM businesses WHERE city NOT NULL GROUP BY 1",
  price: "SELECT CAST(price AS TEXT), json_group_array(row) FROM businesses WHERE price NOT NULL GROUP BY 1",
};

export type FacetName = keyof typeof QUERIES;

/** From a key ("Thai", "PA", "Tampa, FL", "2") to the rows of its businesses. */
export type Facet = Map<string, Uint32Array>;

export const FACET_NAMES = Object.keys(QUERIES) as FacetName[];

/** A facet as ingest stores it: each key with its number of businesses, and their rows one list after another. */
export function packFacet(dataset: Dataset, name: FacetName) {
  const groups = dataset.sqlite.prepare<[], [string, string]>(QUERIES[name]).raw().all();
  const lists = groups.map(([, rows]) => JSON.parse(rows) as number[]);
  return {
    sizes: groups.map(([key], at): [string, number] => [key, lists[at].length]),
    rows: Uint32Array.from(lists.flat()),
  };
}

export const storedFacetName = (name: FacetName) => `facet ${name}`;

export function facet(dataset: Dataset, name: FacetName): Facet {
  const stored = storedFacetName(name);
  return dataset.once(stored, () => {
    const sizes = required(dataset.document<[string, number][]>(stored), stored);
    const rows = dataset.cachedArray(stored, Uint32Array);
    let end = 0;
    return new Map(sizes.map(([key, size]) => [key, rows.subarray(end, (end += size))]));
  });
}

/** For each business, how many of a facet's keys it is under. */
export function keysOfEach(dataset: Dataset, name: FacetName): Uint16Array {
  const keys = new Uint16Array(dataset.report.rows.businesses + 1);
  for (const rows of facet(dataset, name).values()) for (let at = 0; at < rows.length; at++) keys[rows[at]]++;
  return keys;
}

/** Splits a city's key into its name and state. */
export function placeOf(key: string): { city: string; state: string | null } {
  const comma = key.lastIndexOf(", ");
  return comma < 0 ? { city: key, state: null } : { city: key.slice(0, comma), state: key.slice(comma + 2) };
}
