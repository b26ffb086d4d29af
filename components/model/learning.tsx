"use client";

import { Bars } from "@/components/charts/bars";
import { ACCENT, NEGATIVE, NEUTRAL, POSITIVE } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatDecimal } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { formatScore, scoreColumn, shareColumn, TRIAL_COLUMNS } from "./columns";

const DIRECTIONS = {
  up: { title: "Words that raise a rating", subtitle: "Weight towards more stars.", colour: POSITIVE },
  middle: { title: "Words that point to 3 stars", subtitle: "Weight towards the middle.", colour: NEUTRAL },
  down: { title: "Words that lower a rating", subtitle: "Weight towards fewer stars.", colour: NEGATIVE },
};

export function TellingWords({ direction }: { direction: keyof typeof DIRECTIONS }) {
  const { title, subtitle, colour } = DIRECTIONS[direction];
  return (
    <ChartFrame
      query={useAnswer("model-words", { direction }, { filters: false })}
      level={3}
      title={title}
      subtitle={subtitle}
      empty="No word is used at enough businesses."
      rows={({ rows }) => rows}
      columns={[
        { key: "word", label: "Word" },
        { key: "weight", label: "Weight" },
        shareColumn("share", "Of reviews"),
      ]}
      height={420}
    >
      {({ rows }) => (
        <Bars
          bars={rows.map(({ word, weight }) => ({ key: word, value: weight, colour }))}
          format={(weight) => formatDecimal(weight, 1)}
        />
      )}
    </ChartFrame>
  );
}

export function Ablation() {
  return (
    <ChartFrame
      query={useAnswer("model-ablation", {}, { filters: false })}
      level={3}
      title="Ablation"
      finding={({ rows }) => {
        const rmse = (inputs: string) => formatDecimal(rows.find((row) => row.inputs === inputs)?.rmse);
        return `Text alone misses by ${rmse("text")} stars, sentiment by ${rmse("sentiment")} and lexicon flags by ${rmse("lexicon flags")}`;
      }}
      subtitle={({ trainingReviews, testReviews }) =>
        `RMSE in stars. A small network is trained for each row on ${formatCount(trainingReviews)} reviews, and scored on ${formatCount(testReviews)} held-out ones.`
      }
      note="Text is the word models’ scores, which learnt from every training review. Lexicon flags are the study’s presets, place is the ten largest states and cities, and sentiment is the AFINN-165 word list."
      rows={({ rows }) => rows}
      columns={[
        { key: "inputs", label: "Inputs" },
        ...TRIAL_COLUMNS,
        scoreColumn("mae", "MAE"),
        scoreColumn("r2", "R²"),
      ]}
      height={450}
    >
      {({ rows }) => (
        <Bars
          bars={rows.map(({ inputs, rmse }) => ({
            key: inputs,
            value: rmse,
            colour: inputs.includes("text") ? ACCENT : NEUTRAL,
          }))}
          format={formatScore}
        />
      )}
    </ChartFrame>
  );
}

export function Tuning() {
  return (
    <ChartFrame
      query={useAnswer("model-tuning", {}, { filters: false })}
      level={3}
      title="Tuning"
      finding={({ rows }) =>
        `Tuning chose a network of ${rows.find(({ chosen }) => chosen)?.units} hidden units`
      }
      subtitle="The network turns the word models’ scores into five probabilities. The lowest log loss on the validation reviews wins, and the held-out reviews have no say."
      rows={({ rows }) => rows}
      columns={[
        { key: "units", label: "Hidden units", align: "left" },
        ...TRIAL_COLUMNS,
        { key: "chosen", label: "Chosen", align: "right" },
      ]}
      height={150}
    />
  );
}
