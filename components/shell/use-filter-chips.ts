"use client";

import { useAnswer, type AnswerQuery } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { ALL_FILTERS, type FilterName } from "@/lib/corpus/filter/names";
import { stateName } from "@/lib/taxonomy/states";

/** Each value of each filter that is set, with the words that show it. */
export function useFilterChips() {
  const { filter } = useFilter();
  const { answer } = useAnswer("left-out", {}, { enabled: filter.without.length > 0 });

  function labelOf(name: FilterName, value: string) {
    if (name === "without") return `without ${answer?.rows.find(({ id }) => id === value)?.name ?? value}`;
    if (name === "state") return stateName(value);
    if (name === "stars") return `${value} ★`;
    return name === "from" || name === "to" ? `${name} ${value}` : value;
  }

  return ALL_FILTERS.flatMap((name) =>
    [filter[name] ?? []].flat().map((value) => ({ name, value, label: labelOf(name, value) })),
  );
}

/** The chips that shaped an answer: a question may ignore a filter, and a chart may set its own. */
export function useAppliedChips({ jsonUrl, answer }: AnswerQuery<{ ignoredFilters: FilterName[] }>) {
  const asked = new URLSearchParams(jsonUrl.split("?")[1]);
  return useFilterChips().filter(
    ({ name, value }) => asked.getAll(name).includes(value) && !answer?.ignoredFilters.includes(name),
  );
}
