"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";
import { TARGETS } from "@/lib/study/quoting/targets";
import { say } from "@/lib/study/wording/naming";
import { PairBars, pairColumns, sidesOf } from "./pair-bars";

type SaidOf = Answer<"authenticity-said-of">;

function noteOf({ rows, warm, labels, read, matches }: SaidOf) {
  const unsaid = rows.filter(({ target }) => target === "unsaid");
  const both = (share: { a: { rate: number }; b: { rate: number } }) =>
    [share.a, share.b].map(({ rate }) => formatPercent(rate, 0));
  const [warmA, warmB] = warm ? both(warm) : [];
  return [
    warm
      ? `The sentence is warm in ${warmA} of the ${labels[0]} reviews and ${warmB} of the ${labels[1]} ones, by a model’s estimate; the table has this for each row.`
      : "How warm the sentences are needs a trained model.",
    `From ${read.map((count) => formatCount(count)).join(" and ")} reviews${read.some((count, side) => count < matches[side]) ? ", drawn at random" : ""}.`,
    ...unsaid.map((row) => `In ${both(row).join(" and ")} of them we found no noun.`),
  ].join(" ");
}

export function SaidOfChart() {
  const { first, groups } = useStudy();
  const { caption, names } = useWording();
  const asked = { ...first, ...groups };
  const pairsOf = ({ rows }: SaidOf) =>
    rows.map((row) => ({ ...row, label: TARGETS[row.target], params: { ...asked, saidOf: row.target } }));
  const rowsOf = (answer: SaidOf) => sidesOf(pairsOf(answer), answer.labels);
  return (
    <ChartFrame
      query={useAnswer("authenticity-said-of", asked)}
      level={3}
      height={308}
      caption={caption.first}
      title="What it is said of"
      finding={({ finding }) => finding.sentence}
      subtitle={`Of the reviews that ${say(names.first)}, the share that say it of each thing, judged by the nearest noun, with 95% intervals.`}
      note={noteOf}
      rows={rowsOf}
      table={{ sortable: false, pageSize: 14 }}
      columns={[
        ...pairColumns<ReturnType<typeof rowsOf>[number]>("Said of"),
        {
          key: "warm",
          label: "Warm",
          value: ({ warm, side }) => (warm?.[side].reviews ? warm[side].rate : null),
          format: (rate) => formatPercent(rate, 0),
        },
      ]}
    >
      {(answer) => (
        <PairBars
          pairs={pairsOf(answer).filter(({ target }) => target !== "unsaid")}
          labels={answer.labels}
        />
      )}
    </ChartFrame>
  );
}
