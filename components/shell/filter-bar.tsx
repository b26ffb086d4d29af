"use client";

import { X } from "lucide-react";
import { useState } from "react";
import { formatCount } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Button } from "@/components/ui/controls/button";
import { TextField } from "@/components/ui/controls/fields";
import { MultiSelect } from "@/components/ui/controls/multi-select";
import { Popover } from "@/components/ui/popover";
import { FACET_FILTERS, type FacetFilter } from "@/lib/corpus/filter/names";
import type { Need } from "@/lib/questions/overview/lacks";
import { stateName } from "@/lib/taxonomy/states";
import { FILTER_LABELS } from "./filter-labels";
import { useLoaded } from "./loaded/loaded";
import { useFilterChips } from "./use-filter-chips";

const STARS = [5, 4, 3, 2, 1].map((stars) => ({ value: String(stars), label: `${stars} ★` }));

const VALUES: Record<FacetFilter, Need> = {
  cuisine: "cuisines",
  region: "cuisines",
  category: "categories",
  state: "places",
  city: "places",
};

/** Holds both the name and the code, so that typing either finds it. */
const stateLabel = (code: string) => (stateName(code) === code ? code : `${stateName(code)} (${code})`);

function BusinessFilter({ name }: { name: FacetFilter }) {
  const { filter, setFilter } = useFilter();
  const [wanted, setWanted] = useState(false);
  const { answer, error } = useAnswer("filter-values", { of: name }, { enabled: wanted, filters: false });
  return (
    <MultiSelect
      label={FILTER_LABELS[name]}
      options={answer?.rows.map(({ key, businesses }) => ({
        value: key,
        label: name === "state" ? stateLabel(key) : key,
        hint: formatCount(businesses),
      }))}
      error={error?.message}
      values={filter[name]}
      onChange={(values) => void setFilter({ [name]: values })}
      onOpen={() => setWanted(true)}
    />
  );
}

export function FilterBar({ onlyIfSet = false }) {
  const { filter, setFilter, toggle, clear } = useFilter();
  const chips = useFilterChips();
  const { lacking } = useLoaded();
  if (onlyIfSet && chips.length === 0) return null;
  return (
    <div role="group" aria-label="Filters" className="flex flex-wrap items-center gap-1.5 border-y py-2.5">
      <span className="text-muted mr-1 text-sm">Filter</span>
      {FACET_FILTERS.filter((name) => !lacking(VALUES[name])).map((name) => (
        <BusinessFilter key={name} name={name} />
      ))}
      <MultiSelect
        label="Stars"
        options={STARS}
        values={filter.stars}
        onChange={(stars) => void setFilter({ stars })}
      />
      <Popover label="Dates" active={Boolean(filter.from ?? filter.to)}>
        <div className="grid gap-3 p-3">
          {(["from", "to"] as const).map((name) => (
            <TextField
              key={name}
              label={FILTER_LABELS[name]}
              placeholder="2019, 2019-06 or 2019-06-30"
              value={filter[name] ?? ""}
              onCommit={(value) => void setFilter({ [name]: value.trim() || null })}
            />
          ))}
        </div>
      </Popover>
      {chips.map(({ name, value, label }) => (
        <button
          key={`${name} ${value}`}
          type="button"
          aria-label={`Remove the filter ${name === "state" && label !== value ? `${value}, ${label}` : label}`}
          onClick={() =>
            name === "from" || name === "to" ? setFilter({ [name]: null }) : toggle(name, value)
          }
          className="bg-accent text-on-accent inline-flex max-w-full items-center gap-1 rounded-full py-1 pr-2 pl-3 text-sm"
        >
          <span className="truncate">{label}</span>
          <X aria-hidden size={14} className="shrink-0" />
        </button>
      ))}
      {chips.length > 0 && (
        <Button variant="quiet" onClick={clear}>
          Clear filters
        </Button>
      )}
    </div>
  );
}
