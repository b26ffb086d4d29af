"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { HeatMap } from "@/components/charts/heat-map";
import { Columns } from "@/components/charts/plots";
import { aboutMost, decimals } from "@/components/explore/columns";
import { formatCount, formatPercent, formatStars, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { groupColumns } from "./business-places";

export function StarDistribution() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-groups", { by: "stars" })}
      title="Businesses by rating"
      finding={({ rows }) =>
        aboutMost(
          rows,
          (row) => row.businesses,
          ({ key }) => `The commonest rating is ${plural(Number(key), "star")}`,
        )
      }
      subtitle={({ all }) =>
        `Businesses by Yelp’s rating, which is rounded to half a star. The mean is ${formatStars(all.meanStars)}.`
      }
      rows={({ rows }) => rows}
      columns={groupColumns("Stars")}
    >
      {({ rows }) => (
        <Columns
          columns={rows.map(({ key, businesses }) => ({ key, value: businesses }))}
          x={{ label: "Stars" }}
          y={{ label: "Businesses" }}
        />
      )}
    </ChartFrame>
  );
}

export function RatingBySize() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("rating-by-size")}
      title="Review count against rating"
      finding={({ finding }) => finding.sentence}
      subtitle="Share of the businesses in each band of review count that have each rating. A row sums to 100%."
      rows={({ rows }) => rows}
      columns={[
        { key: "size", label: "Review count" },
        decimals("stars", "Stars", 1),
        { key: "businesses", label: "Businesses" },
        { key: "share", label: "Share of the band", format: formatPercent },
      ]}
    >
      {({ rows }) => {
        const sizes = [...new Set(rows.map(({ size }) => size))].reverse();
        return (
          <HeatMap
            label="Share of businesses by review count and stars"
            rowTitle="Reviews"
            columnTitle="Stars"
            rows={sizes}
            columns={[...new Set(rows.map(({ stars }) => String(stars)))]}
            values={sizes.map((band) => rows.filter(({ size }) => size === band).map(({ share }) => share))}
            format={(share) => formatPercent(share, 0)}
          />
        );
      }}
    </ChartFrame>
  );
}

export function OpenAndClosed() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-groups", { by: "status" })}
      title="Open against closed"
      finding={({ rows: [closed, open] }) =>
        closed.businesses + open.businesses >= ENOUGH &&
        `${formatPercent(closed.businesses / (closed.businesses + open.businesses), 0)} of the businesses have closed`
      }
      subtitle="Number of businesses, with their mean stars and mean review count."
      rows={({ rows }) => rows}
      columns={groupColumns("Status").filter(({ key }) => key !== "closed")}
      height={56}
    >
      {({ rows }) => (
        <Bars
          bars={rows.toReversed().map(({ key, businesses, meanStars, meanReviews }) => ({
            key,
            label: key === "open" ? "Open" : "Closed",
            value: businesses,
            note: `${formatStars(meanStars)} · ${formatCount(meanReviews)} reviews`,
            colour: key === "open" ? ACCENT : NEUTRAL,
          }))}
        />
      )}
    </ChartFrame>
  );
}
