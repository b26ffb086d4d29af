"use client";

import { useRouter } from "next/navigation";
import { Bars } from "@/components/charts/bars";
import { decimals } from "@/components/explore/columns";
import { formatPercent } from "@/components/format";
import { useFilter } from "@/components/query/use-filter";
import type { Column } from "@/components/ui/table";
import type { ShareRow } from "@/lib/explore/words/exact-shares";

/** What a chart of words needs: its table's columns, and bars that open the reviews that use each word. */
export function useWordChart(colour: string, narrowing: object, others: string) {
  const { href } = useFilter();
  const router = useRouter();
  const reviewsOf = (term: string) =>
    href("/search", { q: term.includes(" ") ? `"${term}"` : term, ...narrowing });
  const columns: Column<ShareRow>[] = [
    { key: "term", label: "Term", href: ({ term }) => reviewsOf(term) },
    { key: "reviews", label: "Reviews" },
    { key: "share", label: "Share", format: formatPercent },
    { key: "otherShare", label: `Share of ${others}`, format: formatPercent },
    decimals("z", "z", 1),
  ];
  const bars = (rows: ShareRow[]) => (
    <Bars
      format={formatPercent}
      bars={rows
        .toSorted((a, b) => b.share - a.share)
        .map(({ term, share, otherShare }) => ({
          key: term,
          value: share,
          note: `vs ${formatPercent(otherShare)}`,
          colour,
        }))}
      onSelect={(term) => router.push(reviewsOf(term))}
    />
  );
  return { columns, bars };
}
