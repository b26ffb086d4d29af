"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ResultList } from "@/components/search/result-list";
import { Needs } from "@/components/shell/loaded/needs";
import { Answered } from "@/components/ui/answered";
import { Grid, Page, Section } from "@/components/ui/page";
import { aboutMost } from "./columns";
import { OverTime, periodName, UnitChoice, UNITS } from "./over-time";
import { LengthByStars, Lengths, REVIEW_COLUMNS, ReviewStars, Votes } from "./review-charts";
import { usePeriodFilter } from "./use-period-filter";

function ReviewsOverTime() {
  const [by, setBy] = useQueryState("per", parseAsStringLiteral(UNITS).withDefault("year"));
  const { filters } = usePeriodFilter();
  return (
    <ChartFrame
      query={useAnswer("review-groups", { by }, { filters: by === "year" ? filters : undefined })}
      title="Reviews over time"
      finding={({ rows }) =>
        aboutMost(
          rows,
          (row) => row.reviews,
          ({ key, reviews }) => `${periodName(key)} has the most reviews, ${formatCount(reviews)}`,
        )
      }
      subtitle={`Reviews written in each ${by}. The first and last may be incomplete.`}
      controls={<UnitChoice value={by} onChange={setBy} />}
      rows={({ rows }) => rows}
      columns={[{ key: "key", label: "Period" }, ...REVIEW_COLUMNS]}
    >
      {({ rows }) => (
        <OverTime label="Reviews" counts={rows.map(({ key, reviews }) => ({ key, value: reviews }))} />
      )}
    </ChartFrame>
  );
}

function Extremes({ sort }: { sort: "longest" | "shortest" }) {
  const query = useAnswer("reviews", { sort, limit: 3 });
  return (
    <div className="card">
      <Answered query={query} height={300}>
        {({ rows }) => (
          <>
            <h3 className="font-serif text-xl font-semibold">
              The {sort} {rows.length > 0 && `has ${formatCount(rows[0].text.length)} characters`}
            </h3>
            <ResultList results={rows} />
          </>
        )}
      </Answered>
    </div>
  );
}

export function ReviewsPage() {
  return (
    <Page
      title="How people rate, and how much they write"
      lead="Click a rating or a year to filter the other charts to it."
    >
      <Grid>
        <ReviewStars />
        <ReviewsOverTime />
        <Lengths />
        <LengthByStars />
      </Grid>
      <Needs all={["votes"]} quiet>
        <Votes />
      </Needs>
      <Section title="The longest and the shortest">
        <Grid>
          <Extremes sort="longest" />
          <Extremes sort="shortest" />
        </Grid>
      </Section>
    </Page>
  );
}
