"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatDecimal, formatP } from "@/components/format";
import type { AnswerQuery } from "@/components/query/use-answer";
import { useCaption } from "@/components/study/use-caption";
import type { Answer } from "@/lib/questions";
import { formatOdds, oddsReach } from "./odds-scale";

type Test = Answer<"authenticity-test">;

function stepsOf({ classic, careful, scope }: Test) {
  const steps = [
    {
      label: "Taken at face value",
      odds: scope === "review" &&
        classic.oddsRatio &&
        classic.p !== null && { ...classic.oddsRatio, p: classic.p },
    },
    { label: "Allowing for reviews of one restaurant being alike", odds: careful.clustered },
    {
      label: "Also comparing like stars, price and length",
      odds: careful.adjusted,
      headline: scope === "review",
    },
    { label: "The same, within one sentence", odds: careful.sameSentence, headline: scope === "sentence" },
    { label: "In reviews without the first words", odds: careful.otherReviews },
    { label: "With the first words ÷ without", odds: careful.contrast, headline: scope === "review" },
  ];
  return steps.flatMap(({ odds, ...step }) => (odds ? { ...step, ...odds } : []));
}

const FINDINGS: Record<Test["verdict"], string> = {
  "cannot-tell": "These figures rest on too little to support a finding",
  "no-clear-gap": "With care taken, no gap is clear",
  "gap-either-way": "There is a gap, but it is not clearly special to these words",
  "gap-with-the-words": "The gap is different where reviewers use these words",
  "gap-in-sentence": "There is a gap within the sentence",
};

export function CarefulChart({ query }: { query: AnswerQuery<Test> }) {
  const caption = useCaption();
  return (
    <ChartFrame
      caption={caption.both}
      query={query}
      level={3}
      title="The careful answer"
      finding={({ verdict }) => FINDINGS[verdict]}
      subtitle={({ wording }) =>
        `The careful answer: the odds of ${wording.second} for ${wording.groups[0]} restaurants divided by those for ${wording.groups[1]} ones, with 95% intervals on a log scale. An interval that crosses the dashed line is no clear gap.`
      }
      note={({ careful }) =>
        `The last row asks whether the gap is about the word or about the cuisine: if group A's reviews use the second words more whether or not they use the first, it stays near 1. ${careful.sameSentenceRefusal ?? ""}`
      }
      empty="Nothing can be estimated from these groups and words."
      rows={stepsOf}
      columns={[
        { key: "label", label: "Estimate" },
        { key: "estimate", label: "Odds ratio", format: formatOdds },
        { key: "low", label: "From", format: formatOdds },
        { key: "high", label: "To", format: formatOdds },
        { key: "p", label: "p", format: formatP },
        { key: "standardError", label: "SE of the log", format: (value) => formatDecimal(value, 3) },
        { key: "df", label: "df" },
      ]}
    >
      {(answer) => {
        const steps = stepsOf(answer);
        const reach = Math.log(oddsReach(steps.flatMap(({ low, high }) => [low, high])));
        return (
          <Bars
            mark="dot"
            domain={[-reach, reach]}
            format={(log) => formatOdds(Math.exp(log))}
            reference={{ value: 0, label: "no gap" }}
            bars={steps.map(({ label, estimate, low, high, headline }) => ({
              key: label,
              value: Math.log(estimate),
              low: Math.log(low),
              high: Math.log(high),
              colour: headline ? ACCENT : NEUTRAL,
              note: `${formatOdds(low)} to ${formatOdds(high)}`.replaceAll("×", ""),
            }))}
          />
        );
      }}
    </ChartFrame>
  );
}
