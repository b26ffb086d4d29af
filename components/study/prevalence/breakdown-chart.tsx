"use client";

import type { ReactNode } from "react";
import { Bars } from "@/components/charts/bars";
import { groupColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer, type Asked } from "@/components/query/use-answer";
import { useFilter, type ListFilter } from "@/components/query/use-filter";
import { ReadCount } from "@/components/study/evidence/read-count";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { listed } from "@/lib/runtime/wording";
import { drawnRows, type Breakdown } from "@/lib/study/grouping/breakdown-names";
import type { RateRow } from "@/lib/study/rates";
import { GROUP_WORDING } from "@/lib/study/wording/groups";
import { say } from "@/lib/study/wording/naming";
import { carrierNote, rateColumns } from "./rate-columns";

interface Props {
  by: Breakdown;
  title: string;
  /** What one row is. */
  noun: string;
  params: Pick<Asked<"authenticity">, "minReviews" | "northFrom" | "urbanFrom">;
  definition?: string;
  controls?: (errorAt: (parameter: string) => string | undefined) => ReactNode;
  level?: 2 | 3;
}

const FILTERS: readonly string[] = [
  "cuisine",
  "region",
  "category",
  "state",
  "city",
  "stars",
] satisfies ListFilter[];

/** The lexicon's rate in each group of one breakdown. A bar filters the page, and a count opens its reviews. */
export function BreakdownChart({ by, title, noun, params, definition, controls, level = 3 }: Props) {
  const { caption, names } = useWording();
  const { first } = useStudy();
  const { filter, has, toggle, setFilter } = useFilter();
  const ownFilter = FILTERS.includes(by) ? (by as ListFilter) : undefined;
  // A chart shows all its own groups, with the chosen ones picked out.
  const unfiltered = ownFilter ? { [ownFilter]: [] } : {};
  const query = useAnswer("authenticity", { ...first, ...params, by }, { filters: unfiltered });
  const { label } = GROUP_WORDING[by];
  const behind = ({ key }: RateRow) => ({
    ...first,
    ...params,
    minReviews: null,
    by,
    key,
    ...(ownFilter && { [ownFilter]: key }),
  });
  const onlyYear = (key: string) => filter.from === key && filter.to === key;
  const select = (key: string) =>
    ownFilter
      ? toggle(ownFilter, key)
      : void setFilter(onlyYear(key) ? { from: null, to: null } : { from: key, to: key });
  const shown = (rows: RateRow[]) => (by === "year" ? rows : drawnRows(rows));

  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      title={title}
      level={level}
      finding={({ finding }) => finding.sentence}
      subtitle={`${title}: the share of reviews that ${say(names.first)}, with a 95% interval. ${definition ?? ""}`}
      controls={controls?.(query.errorAt)}
      empty={
        query.answer?.setAside.groups === 0
          ? `No review here has a known ${noun.toLowerCase()}.`
          : `No ${noun.toLowerCase()} has enough reviews here. Lower the minimum.`
      }
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: noun, cell: ({ key }) => label(key) },
        ...rateColumns(behind, ({ key }) => label(key)),
      ]}
      note={({ rows, setAside }) => {
        const carried = shown(rows).filter(({ carriedBy }) => carriedBy);
        return [
          rows.length > shown(rows).length &&
            `The highest and the most reviewed of ${formatCount(rows.length)}; the table has all.`,
          setAside.groups > 0 &&
            `${plural(setAside.groups, "group")} under ${formatCount(setAside.minReviews)} reviews set aside.`,
          carried.length > 0 &&
            `† Mostly one business, so no guide to the group: ${listed(carried.map((row) => `${label(row.key)} (${carrierNote(row)})`))}.`,
        ]
          .filter(Boolean)
          .join(" ");
      }}
    >
      {({ rows, total }) => (
        <>
          {by === "cuisine" && <RegionLegend cuisines={shown(rows).map(({ key }) => key)} />}
          <Bars
            format={formatPercent}
            // A very wide interval runs off the scale, and does not squash every bar.
            domain={[
              0,
              Math.min(
                Math.max(...shown(rows).map(({ high }) => high)),
                1.8 * Math.max(...shown(rows).map(({ rate }) => rate)) || 1,
              ),
            ]}
            reference={{ value: total.rate, label: "all reviews" }}
            onSelect={ownFilter || by === "year" ? select : undefined}
            bars={shown(rows).map((row) => ({
              key: row.key,
              label: `${label(row.key)}${row.carriedBy ? " †" : ""}`,
              value: row.rate,
              low: row.low,
              high: row.high,
              colour: groupColour(by, row.key),
              selected: ownFilter && has(ownFilter, row.key),
              aside: (
                <>
                  <ReadCount
                    count={row.matches}
                    title={`Matching reviews: ${label(row.key)}`}
                    params={behind(row)}
                  />{" "}
                  of {formatCount(row.reviews)}
                </>
              ),
            }))}
          />
        </>
      )}
    </ChartFrame>
  );
}
