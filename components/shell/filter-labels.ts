import type { FilterName } from "@/lib/corpus/filter/names";

export const FILTER_LABELS: Record<FilterName, string> = {
  cuisine: "Cuisine",
  region: "Region",
  category: "Category",
  state: "State",
  city: "City",
  without: "Without",
  stars: "Stars",
  from: "From",
  to: "To",
};

const NOUNS: Partial<Record<FilterName, string>> = { from: "date", to: "date", without: "leave-out" };

/** As in "the date filter". */
export const filterNoun = (name: FilterName) => NOUNS[name] ?? name;
