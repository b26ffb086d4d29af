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
