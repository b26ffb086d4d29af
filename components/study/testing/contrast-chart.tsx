"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import type { AnswerQuery } from "@/components/query/use-answer";
import { formatOdds } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { say } from "@/lib/study/wording/naming";
import { PairBars, pairColumns, sidesOf, type Pair } from "./pair-bars";

type Test = Answer<"authenticity-test">;

/** The gap between the groups where reviewers use the words, beside the gap where they do not. */
export function ContrastChart({ query }: { query: AnswerQuery<Test> }) {
  const { all } = useStudy();
  const { caption, names } = useWording();
  const { first, second } = names;
  const asked = { ...all, scope: "review" } as const;
  const pairsOf = ({ shares }: Test): Pair[] => [
    { label: `With ${first.words}`, ...shares.usingAnywhere, params: { ...asked, show: "both" } },
    { label: "Without", ...shares.others, params: { ...asked, show: "second-only" } },
  ];
  return (
    <ChartFrame
      query={query}
      level={3}
      height={116}
      caption={caption.both}
      title="With the words and without"
      finding={({ steps }) => steps.contrast.sentence}
      subtitle={`The share of reviews that ${say(second)}, among those that ${say(first)} and among the rest, with 95% intervals.`}
      note={({ careful: { adjusted, otherReviews, contrast }, wording }) =>
        adjusted &&
        otherReviews &&
        contrast &&
        `Between reviews of like stars, price and length, ${wording.groups[0]} restaurants have ${formatOdds(adjusted.estimate)} the odds with it, and ${formatOdds(otherReviews.estimate)} without. With it, the gap could be anything from ${formatOdds(contrast.low)} to ${formatOdds(contrast.high)} the gap without.`
      }
      rows={(answer) => sidesOf(pairsOf(answer), answer.wording.groups)}
      table={{ sortable: false }}
      columns={pairColumns("Reviews")}
    >
      {(answer) => <PairBars pairs={pairsOf(answer)} labels={answer.wording.groups} />}
    </ChartFrame>
  );
}
