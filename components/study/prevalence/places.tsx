"use client";

import { ChevronDown, ChevronRight } from "lucide-react";
import { parseAsBoolean, useQueryStates } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { PlaceMap } from "@/components/charts/plots";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { parseAsValues, useFilter } from "@/components/query/use-filter";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { Checkbox } from "@/components/ui/controls/choices";
import type { PlaceRow } from "@/lib/questions/study/places";
import type { RateRow } from "@/lib/study/rates";
import { say } from "@/lib/study/wording/naming";
import { stateName } from "@/lib/taxonomy/states";
import { rateColumns } from "./rate-columns";

export function StateMap({ minReviews }: { minReviews: number }) {
  const { caption, names } = useWording();
  const { first } = useStudy();
  const { has, toggle } = useFilter();
  const query = useAnswer("authenticity", { ...first, by: "state", minReviews }, { filters: { state: [] } });
  const nameOf = ({ key }: RateRow) => stateName(key);
  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      level={3}
      title="The rate by state"
      finding={({ finding }) => finding.sentence}
      subtitle={`The share of reviews that ${say(names.first)}, in states with at least ${formatCount(minReviews)} reviews.`}
      note="The data covers a few metropolitan areas, so a state stands for those and not for all its land. The table has the intervals."
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: "State", value: nameOf },
        ...rateColumns(({ key }) => ({ ...first, state: key }), nameOf),
      ]}
    >
      {({ rows }) => (
        <PlaceMap
          label="The rate by state"
          format={formatPercent}
          states={rows.map(({ key, rate }) => ({ key, value: rate, selected: has("state", key) }))}
          onSelectState={(code) => toggle("state", code)}
        />
      )}
    </ChartFrame>
  );
}

const placeName = ({ level, key }: PlaceRow) =>
  ({ total: "All places", state: stateName(key), city: key, "city-only": `${key}, any state` })[level];

/** States that unfold into their cities, under a grand total. */
export function Rollup({ minReviews }: { minReviews: number }) {
  const { caption, names } = useWording();
  const { first } = useStudy();
  const { has, toggle } = useFilter();
  const [{ unfold, cube }, set] = useQueryStates({
    unfold: parseAsValues,
    cube: parseAsBoolean.withDefault(false),
  });
  const query = useAnswer("authenticity-places", { ...first, minReviews, cube });
  const isOpen = (state: string | null) => state !== null && unfold.includes(state) !== has("state", state);

  function place(row: PlaceRow) {
    const { level, key } = row;
    if (level === "total") return placeName(row);
    const filter = level === "state" ? "state" : "city";
    const Chevron = isOpen(key) ? ChevronDown : ChevronRight;
    const flip = () =>
      void set({ unfold: unfold.includes(key) ? unfold.filter((other) => other !== key) : [...unfold, key] });
    return (
      <span className={`flex items-center whitespace-nowrap ${level === "city" ? "pl-9" : ""}`}>
        {level === "state" && (
          <button
            type="button"
            className="grid size-6 place-items-center"
            aria-expanded={isOpen(key)}
            aria-label={`Cities of ${stateName(key)}`}
            onClick={flip}
          >
            <Chevron aria-hidden size={16} />
          </button>
        )}
        <button
          type="button"
          className="min-h-6 hover:underline"
          aria-pressed={has(filter, key)}
          onClick={() => toggle(filter, key)}
        >
          {level === "city" ? row.city : placeName(row)}
        </button>
      </span>
    );
  }

  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      level={3}
      title="State by state, city by city"
      subtitle={`Reviews that ${say(names.first)}, with a subtotal for each state and a grand total. Unfold a state, or choose a name to filter the page.`}
      controls={
        <Checkbox
          label="Add each city name's total over all states"
          checked={cube}
          onChange={(on) => void set({ cube: on })}
        />
      }
      note={({ setAside }) =>
        setAside.groups > 0 &&
        `${plural(setAside.groups, "place")} under ${formatCount(minReviews)} reviews set aside. They still count in the totals.`
      }
      rows={({ rows }) => rows.filter(({ level, state }) => level !== "city" || isOpen(state))}
      table={{
        sortable: false,
        pageSize: 40,
        rowClass: ({ level }) => (level === "total" ? "font-semibold" : undefined),
      }}
      columns={[
        { key: "key", label: "Place", cell: place },
        { key: "topCity", label: "Most reviewed city", value: ({ topCity }) => topCity ?? "" },
        ...rateColumns(
          (row: PlaceRow) =>
            row.level === "total"
              ? first
              : { ...first, by: row.level === "state" ? "state" : "city", key: row.key },
          placeName,
        ),
      ]}
    />
  );
}
