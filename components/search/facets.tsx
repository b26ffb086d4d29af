"use client";

import { useState, type ReactNode } from "react";
import { Bars, type Bar } from "@/components/charts/bars";
import { cuisineColour } from "@/components/charts/colours";
import { usePeriodFilter } from "@/components/explore/use-period-filter";
import { useFilter } from "@/components/query/use-filter";
import { Button } from "@/components/ui/controls/button";
import type { Answer } from "@/lib/questions";
import { stateName } from "@/lib/taxonomy/states";

const SHOWN = 6;

function Facet({
  title,
  bars,
  onSelect,
}: {
  title: ReactNode;
  bars: Bar[];
  onSelect: (key: string) => void;
}) {
  const [all, setAll] = useState(false);
  if (bars.length === 0) return null;
  return (
    <div>
      <h3 className="text-muted mb-1 text-sm font-medium">{title}</h3>
      <Bars bars={all ? bars : bars.slice(0, SHOWN)} onSelect={onSelect} />
      {bars.length > SHOWN && (
        <Button variant="quiet" className="-ml-2" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Fewer" : `All ${bars.length}`}
        </Button>
      )}
    </div>
  );
}

/** The results' counts. Each bar sets its filter. */
export function Facets({ facets }: Pick<Answer<"reviews">, "facets">) {
  const { has, toggle } = useFilter();
  const period = usePeriodFilter();
  const facet = (name: "stars" | "cuisine" | "state", title: string, look: (key: string) => Partial<Bar>) => (
    <Facet
      title={title}
      bars={(name === "stars" ? facets.stars.toReversed() : facets[name]).map(({ key, count }) => ({
        key,
        value: count,
        selected: has(name, key),
        ...look(key),
      }))}
      onSelect={(key) => toggle(name, key)}
    />
  );
  return (
    <div
      role="group"
      aria-label="Counts of the results"
      className="grid grid-cols-1 content-start gap-5 sm:grid-cols-2 lg:grid-cols-1"
    >
      {facet("stars", "By stars", (key) => ({ label: `${key} ★` }))}
      {facet("cuisine", "By cuisine", (key) => ({ colour: cuisineColour(key) }))}
      {facet("state", "By state", (key) => ({ label: stateName(key) }))}
      <Facet
        title="By year"
        bars={facets.year
          .toReversed()
          .map(({ key, count }) => ({ key, value: count, selected: period.isChosen(key) }))}
        onSelect={period.toggle}
      />
    </div>
  );
}
