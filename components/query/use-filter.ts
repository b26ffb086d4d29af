"use client";

import { parseAsNativeArrayOf, parseAsString, useQueryStates } from "nuqs";
import type { FilterName } from "@/lib/corpus/filter/names";
import { address } from "./address";

/** A repeated parameter, for a page's own URL state. */
export const parseAsValues = parseAsNativeArrayOf(parseAsString);

const parsers = {
  cuisine: parseAsValues,
  region: parseAsValues,
  category: parseAsValues,
  state: parseAsValues,
  city: parseAsValues,
  without: parseAsValues,
  stars: parseAsValues,
  from: parseAsString,
  to: parseAsString,
} satisfies Record<FilterName, unknown>;

export type ListFilter = Exclude<FilterName, "from" | "to">;

/** The filters that every page shares. They live in the URL under the API's own names. */
export function useFilter() {
  const [filter, setFilter] = useQueryStates(parsers);
  const has = (name: ListFilter, value: string) =>
    filter[name].some((chosen) => chosen.toLowerCase() === value.toLowerCase());
  return {
    filter,
    /** Changes when any filter does. */
    key: address("", filter),
    setFilter,
    has,
    toggle: (name: ListFilter, value: string) =>
      void setFilter({
        [name]: has(name, value)
          ? filter[name].filter((chosen) => chosen.toLowerCase() !== value.toLowerCase())
          : [...filter[name], value],
      }),
    clear: () => void setFilter(null),
    /** A link that keeps the filters. */
    href: (path: string, params: object = {}) => address(path, { ...filter, ...params }),
  };
}
