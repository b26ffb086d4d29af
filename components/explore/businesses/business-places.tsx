"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { Bars } from "@/components/charts/bars";
import { cuisineColour, regionColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { PlaceMap } from "@/components/charts/plots";
import { aboutMost, decimals } from "@/components/explore/columns";
import { formatCount, formatPercent, formatStars, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { FILTER_LABELS } from "@/components/shell/filter-labels";
import { Segmented } from "@/components/ui/controls/choices";
import type { FacetFilter } from "@/lib/corpus/filter/names";
import { stateName } from "@/lib/taxonomy/states";

const BARS = 12;

export const groupColumns = (label: string) => [
  { key: "key", label },
  { key: "businesses", label: "Businesses" },
  { key: "closed", label: "Closed" },
  decimals("meanStars", "Mean stars"),
  decimals("meanReviews", "Mean review count", 1),
];

export function BusinessMap() {
  const { has, toggle } = useFilter();
  const [by, setBy] = useQueryState("map", parseAsStringLiteral(["state", "city"]).withDefault("state"));
  const query = useAnswer("business-groups", { by }, { filters: { [by]: null } });
  return (
    <ChartFrame
      query={query}
      title="Businesses on the map"
      finding={({ total }) =>
        `The businesses are in ${by === "city" ? plural(total, "city", "cities") : plural(total, "state or province", "states and provinces")}`
      }
      subtitle={
        by === "city"
          ? "A circle’s area is its city’s number of businesses."
          : "Number of businesses in each state."
      }
      controls={
        <Segmented
          label="Map of"
          options={[
            { value: "state", label: "States" },
            { value: "city", label: "Cities" },
          ]}
          value={by}
          onChange={setBy}
        />
      }
      rows={({ rows }) => rows}
      columns={groupColumns(FILTER_LABELS[by])}
      height={340}
    >
      {({ rows }) => {
        const places = rows.map((row) => ({ ...row, value: row.businesses, selected: has(by, row.key) }));
        const points = places.flatMap(({ latitude, longitude, ...place }) =>
          latitude != null && longitude != null ? { ...place, latitude, longitude } : [],
        );
        // The last answer stays on show while the other kind of place loads.
        const ofCities = rows[0].latitude !== undefined;
        return (
          <>
            <PlaceMap
              label="Businesses by place"
              {...(ofCities ? { points } : { states: places })}
              onSelectState={(code) => toggle("state", code)}
              onSelectPoint={(city) => toggle("city", city)}
            />
            {ofCities && points.length < rows.length && (
              <p className="text-muted mt-2 text-xs">
                Not drawn, for want of coordinates: {plural(rows.length - points.length, "city", "cities")}.
              </p>
            )}
          </>
        );
      }}
    </ChartFrame>
  );
}

const FINDINGS: Record<FacetFilter, (key: string, share: string) => string> = {
  city: (key, share) => `${key} has the most businesses, ${share} of them`,
  state: (key, share) => `${stateName(key)} has the most businesses, ${share} of them`,
  category: (key, share) => `${key} is the commonest category, listed by ${share}`,
  cuisine: (key) => `${key} is the commonest cuisine`,
  region: (key) => `The most restaurants serve the food of ${key}`,
};

export function BusinessRanking({ choices, parameter }: { choices: FacetFilter[]; parameter: string }) {
  const { has, toggle } = useFilter();
  const [by, setBy] = useQueryState(parameter, parseAsStringLiteral(choices).withDefault(choices[0]));
  const query = useAnswer("business-groups", { by }, { filters: { [by]: null } });
  const colourOf = by === "cuisine" ? cuisineColour : by === "region" ? regionColour : undefined;
  const overlap = by === "city" || by === "state" ? "" : " A business can be in several.";
  return (
    <ChartFrame
      query={query}
      title={`Businesses by ${by}`}
      finding={({ rows, all }) =>
        !query.stale &&
        aboutMost(
          rows,
          (row) => row.businesses,
          (top) => FINDINGS[by](top.key, formatPercent(top.businesses / all.businesses, 0)),
        )
      }
      subtitle={`Number of businesses by ${by}, with their mean stars.${overlap}`}
      note={({ total }) => total > BARS && `The largest of ${formatCount(total)}. The table has them all.`}
      controls={
        choices.length > 1 && (
          <Segmented
            label="Group by"
            options={choices.map((value) => ({ value, label: FILTER_LABELS[value] }))}
            value={by}
            onChange={setBy}
          />
        )
      }
      rows={({ rows }) => rows}
      columns={groupColumns(FILTER_LABELS[by])}
      height={340}
    >
      {({ rows }) => {
        const shown = rows.filter(({ key }, at) => at < BARS || has(by, key));
        return (
          <>
            {by === "cuisine" && <RegionLegend cuisines={shown.map(({ key }) => key)} />}
            <Bars
              bars={shown.map(({ key, businesses, meanStars }) => ({
                key,
                label: by === "state" ? stateName(key) : key,
                value: businesses,
                note: formatStars(meanStars),
                colour: colourOf?.(key),
                selected: has(by, key),
              }))}
              onSelect={(key) => toggle(by, key)}
            />
          </>
        );
      }}
    </ChartFrame>
  );
}
