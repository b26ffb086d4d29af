"use client";

import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { ALL_FILTERS, type FilterName } from "@/lib/corpus/filter/names";

/** Each value of each filter that is set, with the words that show it. */
export function useFilterChips() {
  const { filter } = useFilter();
  const { answer } = useAnswer("left-out", {}, { enabled: filter.without.length > 0 });

  function labelOf(name: FilterName, value: string) {
    if (name === "without") return `without ${answer?.rows.find(({ id }) => id === value)?.name ?? value}`;
    if (name === "stars") return `${value} ★`;
    return name === "from" || name === "to" ? `${name} ${value}` : value;
  }

  return ALL_FILTERS.flatMap((name) =>
    [filter[name] ?? []].flat().map((value) => ({ name, value, label: labelOf(name, value) })),
  );
}
