"use client";

import Link from "next/link";
import { Bars } from "@/components/charts/bars";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatDecimal, formatP, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { Page } from "@/components/ui/page";
import type { Column } from "@/components/ui/table";
import type { Answer } from "@/lib/questions";
import { GROUP_LABELS } from "@/lib/study/grouping/group-presets";
import { PRESETS, SECOND_PRESETS } from "@/lib/study/presets";
import { EvidenceDrawer } from "./evidence/evidence";
import { countColumn, ReadCount } from "./evidence/read-count";
import { formatOdds } from "./odds";

type Step = Answer<"published-rates">["rows"][number];
type Test = Answer<"published-tests">["rows"][number];

function largestStep(rows: Step[]) {
  const moves = rows
    .slice(1)
    .map((row, at) => ({ row, from: rows[at].rate, size: Math.abs(row.rate - rows[at].rate) }));
  const { row, from, size } = moves.reduce((best, move) => (move.size > best.size ? move : best));
  return (
    size > 0 &&
    `One choice moves the rate from ${formatPercent(from)} to ${formatPercent(row.rate)}: ${row.change[0].toLowerCase()}${row.change.slice(1)}`
  );
}

function Rates() {
  const query = useAnswer("published-rates");
  const behind = ({ change, params }: Step) => ({ title: change, params });
  return (
    <ChartFrame
      query={query}
      title="The rate under each published definition"
      finding={({ rows }) => largestStep(rows)}
      subtitle="The share of reviews that use authenticity language, with a 95% interval. Each row changes one choice from the row above."
      note={({ rows }) => {
        const { matches, matchesPerCategory } = rows[0];
        return (
          matchesPerCategory > matches &&
          `Counting a review once for each category of its business, as some studies do, would multiply the first row's count by ${formatDecimal(matchesPerCategory / matches, 1)}.`
        );
      }}
      rows={({ rows }) => (rows[0].reviews > 0 ? rows : [])}
      columns={[
        { key: "change", label: "Definition" },
        {
          key: "preset",
          label: "Words",
          value: ({ params }) => params.preset && PRESETS[params.preset].label,
        },
        countColumn("matches", "Matches", behind),
        { key: "reviews", label: "Reviews" },
        { key: "rate", label: "Rate", format: formatPercent },
        { key: "matchesPerCategory", label: "Once per category" },
      ]}
    >
      {({ rows }) => (
        <Bars
          format={formatPercent}
          bars={rows.map((row) => ({
            key: row.change,
            value: row.rate,
            low: row.low,
            high: row.high,
            aside: (
              <>
                <ReadCount count={row.matches} {...behind(row)} /> of {formatCount(row.reviews)}
              </>
            ),
          }))}
        />
      )}
    </ChartFrame>
  );
}

type PValue = "classicP" | "clusteredP" | "adjustedP" | "contrastP";

const passes = (row: Test, key: PValue) => (row[key] ?? 1) < 0.05;

const pColumn = (key: PValue, label: string): Column<Test> => ({
  key,
  label,
  cell: (row) =>
    passes(row, key) ? (
      <strong className="bg-highlight rounded px-1">{formatP(row[key])}</strong>
    ) : (
      formatP(row[key])
    ),
});

function Tests() {
  const query = useAnswer("published-tests");
  const { href } = useFilter();
  return (
    <ChartFrame
      query={query}
      title="The published tests, with more care at each step"
      finding={({ finding }) => finding.sentence}
      subtitle="p-values for a gap between the groups, marked under 0.05. From the left: reviews taken as independent, clustered by restaurant, also adjusted for stars, price and length, and also set against reviews without authenticity language. The title’s last count allows for the number of versions tried."
      rows={({ rows }) => rows}
      columns={[
        {
          key: "groups",
          label: "Groups",
          href: ({ preset, second, groups }) =>
            href("/authenticity/test", { preset, second, groups, withoutMixed: false }),
          value: ({ groups }) => GROUP_LABELS[groups],
        },
        { key: "preset", label: "Words", value: ({ preset }) => PRESETS[preset].label },
        { key: "second", label: "Beside them", value: ({ second }) => SECOND_PRESETS[second].label },
        { key: "oddsRatio", label: "Odds ratio", format: formatOdds },
        pColumn("classicP", "Face value"),
        pColumn("clusteredP", "Clustered"),
        pColumn("adjustedP", "Adjusted"),
        pColumn("contrastP", "Against the rest"),
      ]}
    />
  );
}

export function PublishedPage() {
  const { href } = useFilter();
  return (
    <Page
      title="Why published numbers disagree"
      lead="Studies of this dataset put authenticity language in 23.6%, 2.5% or 1.9% of reviews, and find a bias against non-European food or none. Here are their definitions, run on the data that you loaded."
    >
      <Rates />
      <Tests />
      <p className="text-muted max-w-3xl">
        The{" "}
        <Link href={href("/authenticity/test")} className="link">
          test page
        </Link>{" "}
        charts every mix of these choices. To set each published figure beside this database’s, run{" "}
        <code>aftertaste verify</code>.
      </p>
      <EvidenceDrawer />
    </Page>
  );
}
