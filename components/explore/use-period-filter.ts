"use client";

import { useFilter } from "@/components/query/use-filter";

/** Lets a chart of years or months set the date filters. A second click on the same one clears them. */
export function usePeriodFilter() {
  const { filter, setFilter } = useFilter();
  const isChosen = (period: string) => filter.from === period && filter.to === period;
  return {
    isChosen,
    /** A chart keeps every year on show while one of them is chosen. */
    filters: filter.from === filter.to && filter.from?.length === 4 ? { from: null, to: null } : undefined,
    toggle: (period: string) =>
      void setFilter(isChosen(period) ? { from: null, to: null } : { from: period, to: period }),
  };
}
