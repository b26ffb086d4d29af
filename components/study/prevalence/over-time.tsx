"use client";

import { parseAsString, useQueryStates } from "nuqs";
import { SERIES_COLOURS } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Lines } from "@/components/charts/plots";
import { formatCount, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { parseAsValues } from "@/components/query/use-filter";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { useThemes } from "@/components/themes/use-themes";
import { TextField } from "@/components/ui/controls/fields";
import { MultiSelect } from "@/components/ui/controls/multi-select";
import type { Answer } from "@/lib/questions";
import { rateColumns } from "./rate-columns";

type Row = Answer<"words-over-time">["rows"][number];

const lineOf = ({ line, kind }: Row) => (kind === "theme" ? `${line} (theme)` : line);

export function OverTime({ minReviews }: { minReviews: number }) {
  const { venues } = useStudy();
  const { caption } = useWording();
  const { themes } = useThemes();
  const [{ lines, lineThemes }, set] = useQueryStates({
    lines: parseAsString.withDefault("authentic*, cheap, fusion"),
    lineThemes: parseAsValues,
  });
  const negation = "ignore" as const;
  const query = useAnswer("words-over-time", {
    ...venues,
    terms: [lines],
    theme: lineThemes,
    negation,
    minReviews,
  });
  const behind = ({ line, kind, key }: Row) =>
    ({
      ...venues,
      ...(kind === "theme" ? { theme: line } : { terms: [line], negation }),
      by: "year",
      key,
    }) as const;
  return (
    <ChartFrame
      query={query}
      level={3}
      height={300}
      caption={caption.venues}
      title="Words and themes over time"
      finding={({ finding }) => finding.sentence}
      subtitle={`The share of each year’s reviews that use each, with a band for the 95% interval, in years with at least ${formatCount(minReviews)} reviews. Negated uses are ignored.`}
      controls={
        <>
          <TextField
            label="A line for each of these"
            className="grow basis-56"
            value={lines}
            error={query.errorAt("terms", "theme")}
            onCommit={(text) => void set({ lines: text })}
          />
          {themes.length > 0 && (
            <div className="self-end">
              <MultiSelect
                label="Add themes"
                options={themes.map(({ name }) => ({ value: name }))}
                values={lineThemes}
                onChange={(values) => void set({ lineThemes: values })}
              />
            </div>
          )}
        </>
      }
      note="Reviews have changed in length over the years, which moves every word’s share together."
      empty="No year has enough reviews here. Lower the minimum."
      rows={({ rows }) => rows}
      columns={[
        { key: "line", label: "Line", value: lineOf },
        { key: "key", label: "Year" },
        ...rateColumns(behind, (row: Row) => `${lineOf(row)}, ${row.key}`),
      ]}
    >
      {({ rows }) => (
        <Lines
          height={300}
          x={{ label: "Year" }}
          y={{ label: "Share of reviews", format: (share) => formatPercent(share, 1) }}
          series={[...new Set(rows.map(lineOf))].map((label, at) => ({
            label,
            colour: SERIES_COLOURS[at],
            points: rows
              .filter((row) => lineOf(row) === label)
              .map(({ key, rate, low, high }) => ({ x: key, y: rate, low, high })),
          }))}
        />
      )}
    </ChartFrame>
  );
}
