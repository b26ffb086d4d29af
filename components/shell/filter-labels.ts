import { ALL_FILTERS, type FilterName } from "@/lib/filter/names";

export const FILTER_LABELS: Record<FilterName, string> = {
  cuisine: "Cuisine",
  region: "Region",
  category: "Category",
  state: "State",
  city: "City",
  stars: "Stars",
  from: "From",
  to: "To",
};

const labelOf = (name: FilterName, value: string) =>
  name === "stars" ? `${value} ★` : name === "from" || name === "to" ? `${name} ${value}` : value;

/** Each value of each filter that is set, with the words that show it. */
export const filterChips = (filter: Record<FilterName, string[] | string | null>) =>
  ALL_FILTERS.flatMap((name) =>
    [filter[name] ?? []].flat().map((value) => ({ name, value, label: labelOf(name, value) })),
  );
