"use client";

import { useAnswer, type AnswerQuery } from "@/components/query/use-answer";
import { useAppliedChips } from "@/components/shell/use-filter-chips";
import type { Answerable } from "@/components/ui/answered";

/** The foot of a saved image, which has no page around it to say where its numbers come from. */
export function SourceLine({ query, caption }: { query: AnswerQuery<Answerable>; caption?: string }) {
  const applied = useAppliedChips(query);
  const source =
    useAnswer("overview").answer?.elsewhere === false ? "Yelp Open Dataset" : "the reviews loaded";
  return (
    <p className="text-muted border-t pt-3 text-xs">
      {caption && `${caption} `}
      {applied.length > 0 && `Filters: ${applied.map(({ label }) => label).join(" · ")}. `}
      {query.answer?.synthetic ? <strong>Synthetic demo data.</strong> : `Data: ${source}.`} Chart:
      Aftertaste.
    </p>
  );
}
