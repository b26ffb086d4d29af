"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { useAnswer } from "@/components/query/use-answer";
import { formatOdds } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { PairBars, pairColumns, sidesOf } from "./pair-bars";

type Themes = Answer<"authenticity-themes">;

/** What else each group is called, in all its reviews. */
export function ThemesChart() {
  const { groups, venues } = useStudy();
  const { caption } = useWording();
  const asked = { ...groups, ...venues };
  const pairsOf = ({ rows }: Themes) =>
    rows.map((row) => ({ ...row, label: `“${row.theme}”`, params: { ...asked, ...row.params } }));
  const rowsOf = (answer: Themes) => sidesOf(pairsOf(answer), answer.labels);
  return (
    <ChartFrame
      query={useAnswer("authenticity-themes", asked)}
      level={3}
      height={308}
      caption={caption.venues}
      title="What else each group is called"
      finding={({ finding }) => finding.sentence}
      subtitle="The share of all reviews with a sentence to that effect, with 95% intervals. The title names only gaps that hold between reviews of like stars, price and length."
      note="These are a model’s estimates of meaning, so they differ a little from counts of words."
      rows={rowsOf}
      table={{ sortable: false }}
      columns={[
        ...pairColumns<ReturnType<typeof rowsOf>[number]>("Called"),
        {
          key: "estimate",
          label: "Odds, like for like",
          cell: ({ side, estimate }) => (side === "a" ? formatOdds(estimate) : ""),
        },
      ]}
    >
      {(answer) => <PairBars pairs={pairsOf(answer)} labels={answer.labels} />}
    </ChartFrame>
  );
}
