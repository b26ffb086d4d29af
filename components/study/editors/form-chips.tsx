"use client";

import { Undo2, X } from "lucide-react";
import { useState } from "react";
import { formatCount } from "@/components/format";
import { Button } from "@/components/ui/controls/button";
import type { Form } from "@/lib/study/engine";

interface Props {
  forms: readonly Form[];
  excluded: string[];
  onExcluded: (forms: string[]) => void;
  onRead: (form: string) => void;
}

const AT_FIRST = 8;
const CHIP = "bg-wash flex min-h-7 max-w-full items-center gap-1.5 rounded-full pl-3 text-sm";
const ACTION = "text-muted hover:text-ink grid size-7 shrink-0 place-items-center rounded-full";

/** The word forms behind the matches. A count opens its reviews, and a cross excludes the form. */
export function FormChips({ forms, excluded, onExcluded, onRead }: Props) {
  const [all, setAll] = useState(false);
  const counted = forms.filter(({ form }) => !excluded.includes(form));
  return (
    <div className="flex flex-wrap items-center gap-1.5">
      <span className="text-muted mr-1 text-sm">
        {counted.length > 0 ? "Matched as" : "No review matches."}
      </span>
      {counted.slice(0, all ? undefined : AT_FIRST).map(({ form, reviews }) => (
        <span key={form} className={CHIP}>
          <span className="truncate">{form}</span>
          <button
            type="button"
            className="link min-h-6 min-w-4"
            aria-label={`Read ${formatCount(reviews)} with “${form}”`}
            onClick={() => onRead(form)}
          >
            {formatCount(reviews)}
          </button>
          <button
            type="button"
            className={ACTION}
            aria-label={`Exclude “${form}”`}
            onClick={() => onExcluded([...excluded, form])}
          >
            <X aria-hidden size={14} />
          </button>
        </span>
      ))}
      {counted.length > AT_FIRST && (
        <Button variant="quiet" onClick={() => setAll(!all)}>
          {all ? "Fewer" : `${formatCount(counted.length - AT_FIRST)} more`}
        </Button>
      )}
      {excluded.map((form) => (
        <span key={form} className={CHIP}>
          <s className="text-muted truncate">{form}</s>
          <button
            type="button"
            className={ACTION}
            aria-label={`Count “${form}” again`}
            onClick={() => onExcluded(excluded.filter((other) => other !== form))}
          >
            <Undo2 aria-hidden size={14} />
          </button>
        </span>
      ))}
    </div>
  );
}
