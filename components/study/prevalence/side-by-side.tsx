"use client";

import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Legend } from "@/components/charts/frame/legend";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { countColumn, ReadCount } from "@/components/study/evidence/read-count";
import { useStudy } from "@/components/study/use-study";
import { Select } from "@/components/ui/controls/choices";
import { TextField } from "@/components/ui/controls/fields";
import type { Answer } from "@/lib/questions";

type Row = Answer<"authenticity">["rows"][number];

const BY = ["category", "cuisine", "region", "state", "city", "stars", "year"] as const;
const PAIRS = 8;

const commonest = (rows: Row[]) =>
  rows.filter((row) => row.matches + (row.secondMatches ?? 0) > 0).toSorted((a, b) => b.matches - a.matches);

export function SideBySide() {
  const [{ left, right, across }, set] = useQueryStates({
    left: parseAsString.withDefault("*legitimate*"),
    right: parseAsString.withDefault("*illegitimate*"),
    across: parseAsStringLiteral(BY).withDefault("category"),
  });
  const pair = { terms: [left], secondTerms: [right], by: across, ...useStudy().venues };
  const query = useAnswer("authenticity", pair);
  const behind =
    (show: "first" | "second" | "both") =>
    ({ key }: Row) => ({
      title: `Reviews with ${{ first: left, second: right, both: `${left} and ${right}` }[show]}: ${key}`,
      params: { ...pair, key, show },
    });
  return (
    <ChartFrame
      query={query}
      level={3}
      title="Two lists of words side by side"
      finding={({ total }) =>
        `${plural(total.matches, "review")} with ${left}, ${formatCount(total.secondMatches)} with ${right}`
      }
      subtitle={`Reviews that use each of two lists of words, by ${across}, most first. Negated uses count here. A substring also finds longer words, so *legitimate* includes “illegitimate”.`}
      controls={
        <>
          <TextField
            label="These terms"
            className="grow basis-48"
            value={left}
            error={query.errorAt("terms")}
            onCommit={(text) => void set({ left: text })}
          />
          <TextField
            label="Against these"
            className="grow basis-48"
            value={right}
            error={query.errorAt("secondTerms")}
            onCommit={(text) => void set({ right: text })}
          />
          <Select label="By" options={BY} value={across} onChange={(value) => void set({ across: value })} />
        </>
      }
      empty="No review uses either."
      rows={({ rows }) => commonest(rows)}
      columns={[
        { key: "key", label: "Group" },
        countColumn("matches", left, behind("first")),
        { key: "rate", label: "Rate", format: (rate) => formatPercent(rate, 3) },
        countColumn("secondMatches", right, behind("second")),
        { key: "secondRate", label: "Its rate", format: (rate) => formatPercent(rate, 3) },
        countColumn("both", "Both", behind("both")),
        { key: "reviews", label: "Reviews" },
      ]}
    >
      {({ rows }) => (
        <>
          <Legend
            items={[
              { label: left, colour: ACCENT },
              { label: `${right} `, colour: NEUTRAL },
            ]}
          />
          <Bars
            bars={commonest(rows)
              .slice(0, PAIRS)
              .flatMap((row) =>
                (["first", "second"] as const).map((show) => {
                  const value = (show === "first" ? row.matches : row.secondMatches) ?? 0;
                  return {
                    key: `${row.key} ${show}`,
                    label: show === "first" ? row.key : "",
                    value,
                    colour: show === "first" ? ACCENT : NEUTRAL,
                    aside: value > 0 && (
                      <ReadCount count={value} {...behind(show)(row)}>
                        read
                      </ReadCount>
                    ),
                  };
                }),
              )}
          />
        </>
      )}
    </ChartFrame>
  );
}
