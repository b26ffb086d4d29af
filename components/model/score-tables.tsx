"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatDecimal, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { scoreColumn, shareColumn } from "./columns";
import { useClasses } from "./use-classes";

export function Measures() {
  const { classes, control } = useClasses();
  return (
    <ChartFrame
      query={useAnswer("model-measures", { classes })}
      title="Scores against the baseline"
      finding={({ reviews, rows: [accuracy] }) =>
        reviews >= ENOUGH &&
        `Always guessing the commonest class would be right ${formatPercent(accuracy.baseline)} of the time`
      }
      subtitle={({ guess }) =>
        guess &&
        `The baseline always says “${guess.name}”. RMSE, MAE and R² set the model’s expected rating against a constant ${plural(guess.stars, "star")}.`
      }
      controls={control}
      rows={({ rows }) => rows}
      columns={[
        { key: "measure", label: "Measure" },
        scoreColumn("model", "Model"),
        scoreColumn("baseline", "Baseline"),
      ]}
    />
  );
}

const beside = (own: number, baseline: number | undefined) => (
  <>
    {formatDecimal(own)} <span className="text-muted max-sm:block">({formatDecimal(baseline)})</span>
  </>
);

export function ClassScores() {
  const { classes } = useClasses();
  return (
    <ChartFrame
      query={useAnswer("model-classes", { classes })}
      title="Scores by class"
      finding={({ finding }) => finding.sentence}
      subtitle="Precision is the share of its predictions that are right, and recall the share of its reviews that are found. The baseline’s scores are in brackets."
      rows={({ rows }) => rows}
      columns={[
        { key: "class", label: "Class" },
        { key: "reviews", label: "Reviews" },
        { key: "precision", label: "Precision", cell: (row) => beside(row.precision, row.baselinePrecision) },
        { key: "recall", label: "Recall", cell: (row) => beside(row.recall, row.baselineRecall) },
        { key: "f1", label: "F1", cell: (row) => beside(row.f1, row.baselineF1) },
      ]}
    />
  );
}

export function Balance() {
  return (
    <ChartFrame
      query={useAnswer("model-balance")}
      title="Natural against balanced classes"
      finding={({ neutralReviews, rows: [natural, balanced] }) =>
        neutralReviews >= ENOUGH &&
        `Balancing the classes takes the neutral reviews found from ${formatPercent(natural.neutralRecall, 0)} to ${formatPercent(balanced.neutralRecall, 0)}`
      }
      subtitle="Three classes: low, neutral and high. Both rows are scored on the same held-out reviews."
      note="Balanced divides each class’s probability by its share of the training reviews. That is what training on equal classes aims at, without throwing reviews away."
      rows={({ rows }) => rows}
      columns={[
        { key: "shares", label: "Classes" },
        shareColumn("accuracy", "Accuracy"),
        scoreColumn("weightedF1", "Weighted F1"),
        shareColumn("neutralRecall", "Neutral recall"),
        shareColumn("neutralPrecision", "Neutral precision"),
        scoreColumn("neutralF1", "Neutral F1"),
      ]}
      height={120}
    />
  );
}
