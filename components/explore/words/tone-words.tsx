"use client";

import { NEGATIVE, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount } from "@/components/format";
import { useAnswer, type Asked } from "@/components/query/use-answer";
import { TONE_STARS, type Tone } from "@/lib/taxonomy/sides";
import { useWordChart } from "./use-word-chart";

type Props = Pick<Asked<"words">, "unit" | "rank"> & { tone: Tone; shown?: number; level?: 2 | 3 };

export function ToneWords({ tone, unit = "words", rank = "distinctive", shown = 15, level }: Props) {
  const other = tone === "positive" ? "negative" : "positive";
  const stars = TONE_STARS[tone];
  const { columns, bars } = useWordChart(tone === "positive" ? POSITIVE : NEGATIVE, { stars }, other);
  return (
    <ChartFrame
      level={level}
      query={useAnswer("words", { tone, unit, rank, limit: 100 })}
      title={`The ${unit} of ${tone} reviews`}
      finding={({ finding }) => finding.sentence}
      subtitle={({ reviewsRead }) =>
        `Share of the ${formatCount(reviewsRead)} reviews of ${stars.join(" or ")} stars that use each of the most ${rank} ${unit}, versus ${other} ones.`
      }
      empty="Too few reviews match. A word must be used at three businesses or more."
      rows={({ rows }) => rows}
      columns={columns}
      height={28 * shown}
    >
      {({ rows }) => bars(rows.slice(0, shown))}
    </ChartFrame>
  );
}
