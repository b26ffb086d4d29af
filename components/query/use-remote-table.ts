"use client";

import { useState } from "react";
import type { Remote } from "@/components/ui/table";
import { useFilter } from "./use-filter";
import { useOffset } from "./use-offset";

const PAGE = 10;

/** The most rows that the API gives at once. */
export const WHOLE_TABLE = { limit: 10_000, offset: 0 };

/** Sorting and paging for a table that the server orders. A change in `rest` returns it to its first page. */
export function useRemoteTable<const Key extends string>(keys: readonly Key[], rest: unknown = null) {
  const [sort, setSort] = useState({ key: keys[0], descending: true });
  const [offset, onOffset] = useOffset(JSON.stringify([useFilter().key, sort, rest]));
  return {
    params: {
      sort: sort.key,
      order: sort.descending ? ("desc" as const) : ("asc" as const),
      limit: PAGE,
      offset,
    },
    remote: ({ total }: { total: number }): Remote => ({
      total,
      offset,
      limit: PAGE,
      onOffset,
      sort,
      sortKeys: keys,
      onSort: ({ key, descending }) => setSort({ key: key as Key, descending }),
    }),
  };
}
