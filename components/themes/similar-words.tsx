"use client";

import { Plus } from "lucide-react";
import { formatCount, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useLoaded } from "@/components/shell/loaded/loaded";

const SHOWN = 6;

/** Words that reviewers use as they use `terms`. Without a model, or for unknown words, there are none. */
export function SimilarWords({ terms, onAdd }: { terms: string[]; onAdd: (word: string) => void }) {
  const { lacking } = useLoaded();
  const { answer, error, stale } = useAnswer(
    "similar-words",
    { terms, limit: SHOWN },
    { filters: false, enabled: terms.length > 0 && !lacking("vectors") },
  );
  const rows = answer?.rows.filter(({ word }) => !terms.includes(word)) ?? [];
  if (error || rows.length === 0) return null;
  return (
    <div
      role="group"
      aria-label="Similar words"
      data-stale={stale}
      className="flex flex-wrap items-center gap-1.5"
    >
      <span className="text-muted mr-1 text-sm">Similar words</span>
      {rows.map(({ word, reviews }) => (
        <button
          key={word}
          type="button"
          aria-label={`Add “${word}”, in ${plural(reviews, "review")}`}
          className="border-edge hover:bg-wash flex min-h-7 max-w-full items-center gap-1.5 rounded-full border border-dashed pr-3 pl-2 text-sm"
          onClick={() => onAdd(word)}
        >
          <Plus aria-hidden size={14} className="text-accent shrink-0" />
          <span className="truncate">{word}</span>
          <span className="text-muted">{formatCount(reviews)}</span>
        </button>
      ))}
    </div>
  );
}
