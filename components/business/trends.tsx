"use client";

import { useState } from "react";
import { Bars } from "@/components/charts/bars";
import { NEGATIVE, NEUTRAL, POSITIVE, SERIES_COLOURS } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Lines } from "@/components/charts/plots";
import { formatCount, formatDate, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Segmented } from "@/components/ui/controls/choices";
import { Grid } from "@/components/ui/page";
import { MIN_IN_PERIOD } from "@/lib/explore/findings/themes";
import { wilson } from "@/lib/stats/clustered-rate";
import type { Side } from "@/lib/taxonomy/sides";
import { useBusiness } from "./use-business";

const SIDES = [
  { value: "complaint", label: "Complaints" },
  { value: "praise", label: "Praise" },
] as const;

const DIRECTIONS = {
  rising: "Rising",
  falling: "Falling",
  unclear: "No clear change",
  "cannot-tell": "Too few reviews",
};

const [BARS, LINES] = [6, 3];

export function Trends() {
  const [side, setSide] = useState<Side>("complaint");
  const query = useAnswer("business-trends", { id: useBusiness().id, side });
  const [recent, before] = query.answer?.years ?? [];
  const noun = side === "praise" ? "praise" : "complaint";
  return (
    <>
      <Segmented label="Themes of" options={SIDES} value={side} onChange={setSide} />
      <Grid>
        <ChartFrame
          level={3}
          query={query}
          title="The last 12 months against the 12 before"
          finding={({ finding }) => finding.sentence}
          subtitle={() =>
            `Share of reviews that raise each theme of ${noun}: in colour the ${plural(recent.reviews, "review")} of the 12 months to ${formatDate(recent.to)}, and in grey the ${formatCount(before.reviews)} of the 12 before.`
          }
          empty={
            before
              ? `No theme of ${noun} was raised in its last two years.`
              : "This takes dated reviews from more than twelve months."
          }
          rows={({ rows, years }) =>
            years.length > 1 ? rows.filter((row) => row.recent + row.before > 0) : []
          }
          columns={[
            { key: "theme", label: "Theme" },
            { key: "recent", label: "Last 12 months" },
            { key: "before", label: "12 before" },
            { key: "direction", label: "Change", value: ({ direction }) => DIRECTIONS[direction] },
          ]}
        >
          {({ rows }) => (
            <Bars
              format={(share) => formatPercent(share, 0)}
              bars={rows
                .filter((row) => row.recent + row.before > 0)
                .slice(0, BARS)
                .flatMap((row) => [
                  {
                    key: row.theme,
                    value: row.recent / recent.reviews,
                    note: `${row.recent} of ${recent.reviews}`,
                    colour: side === "praise" ? POSITIVE : NEGATIVE,
                  },
                  {
                    key: `${row.theme} before`,
                    label: " ",
                    value: row.before / (before.reviews || NaN),
                    note: `${row.before} of ${before.reviews}`,
                    colour: NEUTRAL,
                  },
                ])}
            />
          )}
        </ChartFrame>
        <ChartFrame
          level={3}
          query={query}
          title={`Its commonest themes of ${noun} over the years`}
          subtitle={`Share of each twelve months’ reviews, with 95% intervals. A year with under ${MIN_IN_PERIOD} reviews is not drawn.`}
          empty={`This takes two years with ${MIN_IN_PERIOD} reviews each.`}
          rows={({ rows, years }) =>
            years.filter(({ reviews }) => reviews >= MIN_IN_PERIOD).length < 2
              ? []
              : rows.flatMap(({ theme, byYear }) =>
                  years.map(({ to, reviews }, at) => ({ theme, to, reviews, raising: byYear[at] })),
                )
          }
          columns={[
            { key: "theme", label: "Theme" },
            { key: "to", label: "12 months to" },
            { key: "raising", label: "Raise it" },
            { key: "reviews", label: "Reviews" },
          ]}
        >
          {({ rows, years }) => (
            <Lines
              series={rows
                .toSorted((a, b) => b.reviews - a.reviews)
                .slice(0, LINES)
                .map(({ theme, byYear }, line) => ({
                  label: theme,
                  colour: SERIES_COLOURS[line],
                  points: years
                    .slice(0, years.findLastIndex(({ reviews }) => reviews >= MIN_IN_PERIOD) + 1)
                    .map(({ to, reviews }, at) => {
                      const y = reviews >= MIN_IN_PERIOD ? byYear[at] / reviews : null;
                      return { x: to.slice(0, 4), y, ...(y !== null && wilson(y, reviews)) };
                    })
                    .reverse(),
                }))}
              x={{ label: `Twelve months to ${formatDate(years[0].to).slice(0, -5)}` }}
              y={{ label: "Share of reviews", format: (share) => formatPercent(share, 0) }}
            />
          )}
        </ChartFrame>
      </Grid>
    </>
  );
}
