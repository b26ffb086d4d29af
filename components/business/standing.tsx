"use client";

import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Columns, Lines } from "@/components/charts/plots";
import { BUSINESS_COLUMNS, decimals } from "@/components/explore/columns";
import { formatCount, formatDecimal, formatStars } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { useBusiness } from "./use-business";

/** The peers' line leaves out a year with fewer reviews. */
const ENOUGH_REVIEWS = 5;

export function RatingOverTime() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-ratings", useBusiness().asked)}
      title="Rating over time"
      finding={({ rows }) => {
        const year = rows.findLast(({ reviews }) => reviews >= ENOUGH);
        return (
          year &&
          `In ${year.year} its ${formatCount(year.reviews)} reviews averaged ${formatStars(year.meanStars, 1)}`
        );
      }}
      subtitle="Mean stars of the reviews written in each year. A year with few reviews swings by chance; the table has the counts."
      empty="The data has no dated reviews of this business."
      rows={({ rows }) => rows}
      columns={[
        { key: "year", label: "Year" },
        { key: "reviews", label: "Reviews" },
        decimals("meanStars", "Mean stars"),
        { key: "peerReviews", label: "Peers’ reviews" },
        decimals("peerMeanStars", "Peers’ mean"),
      ]}
    >
      {({ rows }) => (
        <Lines
          series={[
            {
              label: "This business",
              points: rows.map(({ year, meanStars }) => ({ x: year, y: meanStars })),
            },
            {
              label: "Its peers’ reviews",
              colour: NEUTRAL,
              dashed: true,
              points: rows.map(({ year, peerReviews, peerMeanStars }) => ({
                x: year,
                y: peerReviews >= ENOUGH_REVIEWS ? peerMeanStars : null,
              })),
            },
          ].filter(({ points }) => points.some(({ y }) => y !== null))}
          x={{ label: "Year" }}
          y={{
            label: "Mean stars",
            domain: [1, 5],
            ticks: [1, 2, 3, 4, 5],
            format: (stars) => formatDecimal(stars, 1),
          }}
          height={232}
        />
      )}
    </ChartFrame>
  );
}

export function Standing() {
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-standing", useBusiness().asked)}
      title="Its rating among its peers"
      finding={({ finding }) => finding.sentence}
      subtitle="Peers with ten reviews or more, by the mean of their stars. This business would be in the coloured column."
      empty="No peer has ten reviews here."
      rows={({ rows }) => (rows.some(({ peers }) => peers > 0) ? rows : [])}
      columns={[decimals("stars", "Stars", 1), { key: "peers", label: "Peers" }]}
    >
      {({ rows, meanStars }) => (
        <Columns
          columns={rows.map(({ stars, peers }) => ({
            key: String(stars),
            value: peers,
            colour: stars === Math.round((meanStars ?? 0) * 2) / 2 ? ACCENT : NEUTRAL,
          }))}
          x={{ label: "Stars" }}
          y={{ label: "Peers" }}
        />
      )}
    </ChartFrame>
  );
}

export function PeerTable() {
  const { asked } = useBusiness();
  const { params, remote } = useRemoteTable(["reviews", "name"], asked);
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-peers", { ...asked, ...params }, { csv: WHOLE_TABLE })}
      title="Its peers"
      subtitle={({ peers }) =>
        `The ${peers.scope === "chosen" ? "" : "other "}${peers.label}, with their reviews in this data.`
      }
      empty="The data has no other business like it."
      rows={({ rows }) => rows}
      columns={[
        ...BUSINESS_COLUMNS.slice(0, 2),
        { key: "reviews", label: "Reviews" },
        decimals("meanStars", "Mean stars"),
      ]}
      remote={remote}
    />
  );
}
