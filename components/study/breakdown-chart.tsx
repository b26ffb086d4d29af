"use client";

import type { ReactNode } from "react";
import { Bars } from "@/components/charts/bars";
import { ACCENT, cuisineColour, regionColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { formatCount, formatList, formatPercent, plural } from "@/components/format";
import { useAnswer, type Asked } from "@/components/query/use-answer";
import { useFilter, type ListFilter } from "@/components/query/use-filter";
import type { Breakdown } from "@/lib/study/grouping/breakdown-names";
import type { RateRow } from "@/lib/study/rates";
import { ReadCount } from "./evidence/read-count";
import { carrierNote, rateColumns } from "./rate-columns";
import { useCaption } from "./use-caption";
import { useStudy } from "./use-study";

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

const BARS = 20;
const FILTERS: readonly string[] = [
  "cuisine",
  "region",
  "category",
  "state",
  "city",
  "stars",
] satisfies ListFilter[];

const LABELS: Partial<Record<Breakdown, (key: string) => string>> = {
  stars: (key) => `${key}\u00a0★`,
  price: (key) => "$".repeat(Number(key)),
  latitude: (key) => (key === "north" ? "North" : "South"),
  urbanity: (key) => (key === "urban" ? "Urban" : "Rural"),
};

const COLOURS: Partial<Record<Breakdown, (key: string) => string>> = {
  cuisine: cuisineColour,
  region: regionColour,
};

/** Sets a group above another only when their intervals do not meet. */
function findingOf(rows: RateRow[], label: (key: string) => string, ofTheme: boolean) {
  const sound = rows.filter(({ carriedBy }) => !carriedBy).toSorted((a, b) => b.rate - a.rate);
  if (sound.length < 2 || sound[0].matches === 0) return null;
  const named = ({ key, rate }: RateRow) => `${label(key)} (${formatPercent(rate)})`;
  const [top] = sound.toSorted((a, b) => b.low - a.low);
  const [bottom] = sound.toSorted((a, b) => a.high - b.high);
  return top.low > bottom.high
    ? `${ofTheme ? "The theme is" : "The words are"} clearly more common for ${named(top)} than for ${named(bottom)}`
    : `No clear difference between ${named(sound[0])} and ${named(sound[sound.length - 1])}`;
}

/** The lexicon's rate in each group of one breakdown. A bar filters the page, and a count opens its reviews. */
export function BreakdownChart({ by, title, noun, params, definition, controls, level = 3 }: Props) {
  const caption = useCaption();
  const { first } = useStudy();
  const { filter, has, toggle, setFilter } = useFilter();
  const ownFilter = FILTERS.includes(by) ? (by as ListFilter) : undefined;
  // A chart shows all its own groups, with the chosen ones picked out.
  const unfiltered = ownFilter ? { [ownFilter]: [] } : {};
  const query = useAnswer("authenticity", { ...first, ...params, by }, { filters: unfiltered });
  const label = LABELS[by] ?? ((key: string) => key);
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
  const shown = (rows: RateRow[]) => (by === "year" ? rows : rows.slice(0, BARS));

  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      title={title}
      level={level}
      finding={({ rows }) => findingOf(shown(rows), label, Boolean(first.theme))}
      subtitle={`${title}: the share of reviews that ${first.theme ? "raise the theme" : "use the words"}, with a 95% interval. ${definition ?? ""}`}
      controls={controls?.(query.errorAt)}
      empty={`No ${noun.toLowerCase()} has enough reviews here. Lower the minimum, or try fewer filters.`}
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: noun, cell: ({ key }) => label(key) },
        ...rateColumns(behind, ({ key }) => label(key)),
      ]}
      note={({ rows, setAside }) => {
        const carried = shown(rows).filter(({ carriedBy }) => carriedBy);
        return [
          rows.length > shown(rows).length &&
            `The highest ${BARS} of ${formatCount(rows.length)}; the table has all.`,
          setAside.groups > 0 &&
            `${plural(setAside.groups, "group")} under ${formatCount(setAside.minReviews)} reviews set aside.`,
          carried.length > 0 &&
            `† Mostly one business, so no guide to the group: ${formatList(carried.map((row) => `${label(row.key)} (${carrierNote(row)})`))}.`,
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
              colour: COLOURS[by]?.(row.key) ?? ACCENT,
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
