"use client";

import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Columns, Lines } from "@/components/charts/plots";
import { BUSINESS_COLUMNS, decimals } from "@/components/explore/columns";
import { formatCount, formatDecimal, formatStars, plural } from "@/components/format";
import { useAnswer, type AnswerQuery } from "@/components/query/use-answer";
import { useRemoteTable, WHOLE_TABLE } from "@/components/query/use-remote-table";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import type { Answer } from "@/lib/questions";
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
              label: "Peers",
              colour: NEUTRAL,
              dashed: true,
              points: rows.map(({ year, peerReviews, peerMeanStars }) => ({
                x: year,
                y: peerReviews >= ENOUGH_REVIEWS ? peerMeanStars : null,
              })),
            },
          ]}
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

export function Standing({ query }: { query: AnswerQuery<Answer<"business">> }) {
  return (
    <ChartFrame
      level={3}
      query={query}
      title="Its rating among its peers"
      finding={({ standing }) =>
        standing &&
        `Rated above ${plural(standing.lower, "peer")}, level with ${formatCount(standing.equal)} and below ${formatCount(standing.higher)}`
      }
      subtitle={({ peers }) =>
        `Other ${peers.label} by Yelp’s rating. This business’s rating is the coloured column.`
      }
      empty="There are no rated peers to compare it with."
      rows={({ rows, standing }) => (standing ? rows : [])}
      columns={[decimals("stars", "Stars", 1), { key: "peers", label: "Peers" }]}
    >
      {({ rows, business }) => (
        <Columns
          columns={rows.map(({ stars, peers }) => ({
            key: String(stars),
            value: peers,
            colour: stars === Math.round((business.stars ?? 0) * 2) / 2 ? ACCENT : NEUTRAL,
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
  const { params, remote } = useRemoteTable(["reviewCount", "stars", "name"], asked);
  return (
    <ChartFrame
      level={3}
      query={useAnswer("business-peers", { ...asked, ...params }, { csv: WHOLE_TABLE })}
      title="Its peers"
      subtitle={({ peers }) => `The other ${peers.label}.`}
      empty="The data has no other business like it."
      rows={({ rows }) => rows}
      columns={BUSINESS_COLUMNS}
      remote={remote}
    />
  );
}
