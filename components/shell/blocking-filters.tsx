"use client";

import { useQueries } from "@tanstack/react-query";
import { asking, type AnswerQuery } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import type { Answerable } from "@/components/ui/answered";
import { Button } from "@/components/ui/controls/button";
import type { FilterName } from "@/lib/corpus/filter/names";
import { listed } from "@/lib/runtime/wording";
import { filterNoun } from "./filter-labels";
import { useAppliedChips } from "./use-filter-chips";

interface Props<Result> {
  query: AnswerQuery<Result>;
  isEmpty: (answer: Result) => boolean;
  /** Ends the sentence "The cuisine filter, Mexican, leaves …". */
  leaves?: string;
}

function without(url: string, chips: readonly { name: FilterName }[]) {
  const [path, asked] = url.split("?");
  const search = new URLSearchParams(asked);
  for (const { name } of chips) search.delete(name);
  return search.size > 0 ? `${path}?${search}` : path;
}

/** Names the filter that empties an answer, by asking again without each, and offers to clear it. */
export function BlockingFilters<Result extends Answerable>(props: Props<Result>) {
  const { query, isEmpty, leaves = "nothing to show" } = props;
  const { setFilter, clear } = useFilter();
  const applied = useAppliedChips(query);
  const blocked = query.answer !== undefined && !query.stale && isEmpty(query.answer);
  // The two ends of the dates are one filter to the reader.
  const suspects = [...new Set(blocked ? applied.map(({ name }) => filterNoun(name)) : [])].map((noun) => ({
    noun,
    chips: applied.filter(({ name }) => filterNoun(name) === noun),
  }));
  const trials = [...suspects.map(({ chips }) => chips), ...(suspects.length > 1 ? [applied] : [])];
  const results = useQueries({
    queries: trials.map((chips) => asking<Result>(without(query.jsonUrl, chips), query.body)),
  });
  if (suspects.length === 0) return null;
  if (results.some(({ isPending }) => isPending)) {
    return (
      <p role="status" aria-busy className="text-muted text-sm">
        Checking the filters…
      </p>
    );
  }

  const helps = results.map(({ data }) => data !== undefined && !isEmpty(data));
  const culprits = suspects.filter((_, at) => helps[at]);
  const nameOf = ({ noun, chips }: (typeof suspects)[number]) =>
    `${noun} filter, ${chips.map(({ label }) => label).join(noun === "date" ? " " : ", ")},`;
  function cause() {
    if (culprits.length === 1) return `The ${nameOf(culprits[0])} leaves ${leaves}.`;
    if (culprits.length > 1)
      return `Together, the ${culprits.map(nameOf).join(" and the ")} leave ${leaves}.`;
    if (helps.at(-1) || results.some(({ isError }) => isError))
      return `The filters (${listed(applied.map(({ label }) => label))}) leave ${leaves}.`;
    return "Clearing the filters would not be enough on its own.";
  }
  return (
    <div data-not-in-image className="grid gap-2 text-sm">
      <p role="status" className="wrap-anywhere">
        {cause()}
      </p>
      <div className="-m-1">
        {culprits.map(({ noun, chips }) => (
          <Button
            key={noun}
            className="m-1"
            onClick={() => setFilter(Object.fromEntries(chips.map(({ name }) => [name, null])))}
          >
            Clear the {noun} filter
          </Button>
        ))}
        {culprits.length === 0 && (
          <Button className="m-1" onClick={clear}>
            Clear every filter
          </Button>
        )}
      </div>
    </div>
  );
}
