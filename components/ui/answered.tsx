"use client";

import type { ReactNode } from "react";
import type { AnswerQuery } from "@/components/query/use-answer";
import { filterNoun } from "@/components/shell/filter-labels";
import type { FilterName } from "@/lib/corpus/filter/names";
import { listed } from "@/lib/runtime/wording";
import { Button } from "./controls/button";
import { Notice } from "./notice";

export interface Answerable {
  ignoredFilters: FilterName[];
  synthetic: boolean;
}

interface Props<Result> {
  query: AnswerQuery<Result>;
  /** The room kept for the first answer, in pixels. */
  height?: number;
  children: (answer: Result) => ReactNode;
}

/** Owns loading, errors, the dimming of old results and the line about ignored filters. */
export function Answered<Result extends Answerable>({ query, height = 96, children }: Props<Result>) {
  const { answer, error } = query;
  if (error) {
    return (
      <Notice tone={error.status === 409 ? "info" : "error"}>
        {error.message}{" "}
        {(error.status === 0 || error.status >= 500) && <Button onClick={query.retry}>Try again</Button>}
      </Notice>
    );
  }
  if (!answer) {
    return (
      <div
        role="status"
        aria-busy
        style={{ height }}
        className="bg-wash rounded-md motion-safe:animate-pulse"
      >
        <span className="sr-only">Loading</span>
      </div>
    );
  }
  const ignored = [...new Set(answer.ignoredFilters.map(filterNoun))];
  return (
    <div data-stale={query.stale} aria-busy={query.stale} className="min-w-0">
      {children(answer)}
      {ignored.length > 0 && (
        <p className="bg-caution mt-3 w-fit rounded px-2 py-1 text-xs">
          The {listed(ignored)} {ignored.length > 1 ? "filters do" : "filter does"} not apply here.
        </p>
      )}
    </div>
  );
}

/** `wayOut` says what the reader can do about it. */
export function Empty({
  children = "Nothing matches.",
  wayOut,
}: {
  children?: ReactNode;
  wayOut?: ReactNode;
}) {
  return (
    <div className="grid justify-items-center gap-3 rounded-md border border-dashed px-4 py-10 text-center text-sm">
      <p className="text-muted">{children}</p>
      {wayOut}
    </div>
  );
}
