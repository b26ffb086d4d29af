"use client";

import { useStudy } from "@/components/study/use-study";
import { Checkbox } from "@/components/ui/controls/choices";
import { CHAIN_RULE, MIXED_RULE } from "@/lib/study/grouping/venue-rules";

const OPTIONS = [
  { name: "withoutMixed", label: "Leave out venues of many cuisines", rule: MIXED_RULE },
  { name: "withoutChains", label: "Leave out chains", rule: CHAIN_RULE },
] as const;

export function VenueOptions() {
  const { venues, set } = useStudy();
  return (
    <div role="group" aria-label="Venues" className="grid gap-1">
      {OPTIONS.map(({ name, label, rule }) => (
        <Checkbox
          key={name}
          label={
            <span>
              {label} <span className="text-muted">({rule})</span>
            </span>
          }
          checked={venues[name]}
          onChange={(on) => set({ [name]: on })}
        />
      ))}
    </div>
  );
}
