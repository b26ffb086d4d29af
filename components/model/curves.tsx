"use client";

import { NEUTRAL } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Lines } from "@/components/charts/plots";
import { total } from "@/components/explore/columns";
import { formatDecimal, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { formatScore, shareColumn } from "./columns";

const shareAxis = (label: string) => ({
  label,
  domain: [0, 1] as [number, number],
  ticks: [0, 0.25, 0.5, 0.75, 1],
  format: (share: number) => formatPercent(share, 0),
});

const diagonal = (label: string) => ({
  label,
  colour: NEUTRAL,
  dashed: true,
  points: [0, 1].map((x) => ({ x, y: x })),
});

export function Roc() {
  return (
    <ChartFrame
      query={useAnswer("model-roc")}
      title="ROC curve"
      finding={({ auc, positives, negatives }) =>
        Math.min(positives, negatives) >= ENOUGH &&
        `For “4 stars or more”, the area under the curve is ${formatScore(auc)}`
      }
      subtitle="The chance that a review of 4 or 5 stars gets a higher probability than one of fewer. Guessing gives 0.5."
      empty="The curve needs held-out reviews on both sides of 4 stars. Try fewer filters."
      rows={({ rows }) => rows}
      columns={[
        shareColumn("threshold", "Threshold"),
        shareColumn("falsePositiveRate", "False positive rate"),
        shareColumn("truePositiveRate", "True positive rate"),
      ]}
    >
      {({ rows }) => (
        <Lines
          series={[
            {
              label: "Model",
              points: rows.map((row) => ({ x: row.falsePositiveRate, y: row.truePositiveRate })),
            },
            diagonal("Guessing"),
          ]}
          x={shareAxis("False positive rate")}
          y={shareAxis("True positive rate")}
        />
      )}
    </ChartFrame>
  );
}

/** A bin with fewer reviews says more about chance than about the model. */
const MIN_DRAWN = 10;

export function Calibration() {
  return (
    <ChartFrame
      query={useAnswer("model-calibration")}
      title="Calibration"
      finding={({ calibrationError, rows }) =>
        total(rows, ({ reviews }) => reviews) >= ENOUGH &&
        `Its confidence is ${formatDecimal(100 * (calibrationError ?? NaN), 1)} points from the truth, on average`
      }
      subtitle="The probability it gave its likeliest rating, in ten bins, against how often that rating was right."
      note={`Bins of fewer than ${MIN_DRAWN} reviews are in the table only. With few reviews, chance alone widens the gap.`}
      rows={({ rows }) => rows}
      columns={[
        shareColumn("confidence", "Confidence"),
        shareColumn("accuracy", "Right"),
        { key: "reviews", label: "Reviews" },
      ]}
    >
      {({ rows }) => (
        <Lines
          series={[
            {
              label: "Model",
              points: rows
                .filter(({ reviews }) => reviews >= MIN_DRAWN)
                .map((row) => ({ x: row.confidence, y: row.accuracy })),
            },
            diagonal("Perfect calibration"),
          ]}
          x={shareAxis("Confidence")}
          y={shareAxis("Share right")}
        />
      )}
    </ChartFrame>
  );
}
