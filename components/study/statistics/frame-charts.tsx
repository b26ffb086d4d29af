"use client";

import { Bars } from "@/components/charts/bars";
import { cuisineColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { formatCount, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { countColumn, ReadCount } from "@/components/study/evidence/read-count";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { SECOND_PRESETS } from "@/lib/study/presets";
import { say } from "@/lib/study/wording/naming";

type Row = Answer<"authenticity-frames">["rows"][number];

const BARS = 10;

/** For the cuisines with most matches, how often the first words come with rough or with refined ones. */
export function FrameChart({ frame }: { frame: "rough" | "refined" }) {
  const { caption, names } = useWording();
  const { first, all } = useStudy();
  const query = useAnswer("authenticity-frames", { ...first, scope: all.scope, minReviews: 100 });
  const behind = ({ key }: Row) => ({
    title: `${key}: ${names.first.words} with ${SECOND_PRESETS[frame].name}`,
    params: { ...first, scope: all.scope, second: frame, key, show: "both" } as const,
  });
  const [rate, low, high] = [`${frame}Rate`, `${frame}Low`, `${frame}High`] as const;
  const format = (value: number) => formatPercent(value, 2);
  const shown = (rows: Row[]) => rows.slice(0, BARS).toSorted((a, b) => b[rate] - a[rate]);
  return (
    <ChartFrame
      caption={caption.first}
      query={query}
      level={3}
      title={`With ${frame} words, by cuisine`}
      subtitle={`The share of all reviews that ${say(names.first)} and say ${SECOND_PRESETS[frame].name}, with 95% intervals, for the ${BARS} cuisines with most matches.`}
      note={({ rows }) =>
        shown(rows).some(({ carriedBy }) => carriedBy) && "† Mostly one business, so no guide to the cuisine."
      }
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: "Cuisine" },
        countColumn(frame, "Both", behind),
        { key: "reviews", label: "Reviews" },
        { key: rate, label: "Share", format },
        { key: low, label: "From", format },
        { key: high, label: "To", format },
      ]}
    >
      {({ rows }) => (
        <>
          <RegionLegend cuisines={shown(rows).map(({ key }) => key)} />
          <Bars
            format={format}
            domain={[0, 2 * shown(rows)[0][rate] || 1]}
            bars={shown(rows).map((row) => ({
              key: row.key,
              label: `${row.key}${row.carriedBy ? " †" : ""}`,
              value: row[rate],
              low: row[low],
              high: row[high],
              colour: cuisineColour(row.key),
              aside: (
                <>
                  <ReadCount count={row[frame]} {...behind(row)} /> of {formatCount(row.reviews)}
                </>
              ),
            }))}
          />
        </>
      )}
    </ChartFrame>
  );
}
