"use client";

import { ACCENT, NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatDecimal } from "@/components/format";
import type { AnswerQuery } from "@/components/query/use-answer";
import { oddsColumns, OddsDots } from "@/components/study/odds";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { saying, type Name } from "@/lib/study/wording/naming";

type Test = Answer<"authenticity-test">;

function stepsOf({ classic, careful, scope }: Test, first: Name) {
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
    { label: `In reviews without ${first.words}`, odds: careful.otherReviews },
    { label: `Does ${saying(first)} widen the gap?`, odds: careful.contrast, headline: scope === "review" },
  ];
  return steps.flatMap(({ odds, ...step }) => (odds ? { ...step, ...odds } : []));
}

export function CarefulChart({ query }: { query: AnswerQuery<Test> }) {
  const { caption, names } = useWording();
  return (
    <ChartFrame
      caption={caption.both}
      query={query}
      level={3}
      title="The careful answer"
      finding={({ finding }) => finding.headline.replace(/\.$/, "")}
      subtitle={({ wording }) =>
        `The careful answer: the odds of ${wording.second} for ${wording.groups[0]} restaurants divided by those for ${wording.groups[1]} ones, with 95% intervals on a log scale. An interval that crosses the dashed line is no clear gap.`
      }
      note={({ careful }) =>
        `The last row divides the gap with ${names.first.words} by the gap without. It stays near 1 if the gap goes with the cuisine and not with the word. ${careful.sameSentenceRefusal ?? ""}`
      }
      empty="Nothing can be estimated from these groups and words."
      rows={(answer) => stepsOf(answer, names.first)}
      columns={[
        { key: "label", label: "Estimate" },
        ...oddsColumns<ReturnType<typeof stepsOf>[number]>(),
        { key: "standardError", label: "SE of the log", format: (value) => formatDecimal(value, 3) },
        { key: "df", label: "df" },
      ]}
    >
      {(answer) => (
        <OddsDots
          same="no gap"
          bars={stepsOf(answer, names.first).map(({ label, estimate, low, high, headline }) => ({
            key: label,
            value: estimate,
            low,
            high,
            colour: headline ? ACCENT : NEUTRAL,
          }))}
        />
      )}
    </ChartFrame>
  );
}
