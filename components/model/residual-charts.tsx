"use client";

import { Bars } from "@/components/charts/bars";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { Columns, Scatter } from "@/components/charts/plots";
import { total } from "@/components/explore/columns";
import { formatDecimal, formatPercent, formatSigned, formatStars } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Grid } from "@/components/ui/page";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { STARS } from "@/lib/model/rating/stars";

const SUBJECTS = { "model-errors": "Reviews", "business-model-errors": "Businesses" };

const starsAxis = (label: string) => ({ label, domain: [0.5, 5.5] as [number, number], ticks: STARS });

/** The same three plots serve the rating model and the business model. */
export function ResidualCharts({ question }: { question: keyof typeof SUBJECTS }) {
  const things = SUBJECTS[question];
  const count = { key: "count", label: things };
  const actual = { key: "actual", label: "Actual stars", format: (stars: number) => formatDecimal(stars, 1) };
  return (
    <Grid columns={3}>
      <ChartFrame
        query={useAnswer(question, { plot: "grid" })}
        level={3}
        title={`${things}: predicted against actual`}
        subtitle="Predictions to the nearest quarter star. A dot’s area is its count."
        rows={({ plots }) => plots.grid}
        columns={[actual, { key: "predicted", label: "Predicted", format: formatDecimal }, count]}
      >
        {({ plots }) => (
          <Scatter
            points={plots.grid.map(({ actual, predicted, count }) => ({
              x: actual,
              y: predicted,
              size: count,
            }))}
            x={starsAxis("Actual stars")}
            y={starsAxis("Predicted stars")}
            sizeLabel={things}
            line={[
              { x: 1, y: 1 },
              { x: 5, y: 5 },
            ]}
            height={260}
          />
        )}
      </ChartFrame>
      <ChartFrame
        query={useAnswer(question, { plot: "errors" })}
        level={3}
        title={`${things}: the errors`}
        finding={({ plots }) =>
          total(plots.errors, (bin) => bin.count) >= ENOUGH &&
          `${formatPercent(plots.withinHalfStar, 0)} are within half a star`
        }
        subtitle="Predicted minus actual stars, to the nearest quarter."
        rows={({ plots }) => plots.errors}
        columns={[{ key: "error", label: "Error", format: formatSigned }, count]}
      >
        {({ plots }) => (
          <Columns
            histogram
            columns={plots.errors.map(({ error, count }) => ({ key: formatSigned(error), value: count }))}
            x={{ label: "Error, in stars" }}
            y={{ label: things }}
          />
        )}
      </ChartFrame>
      <ChartFrame
        query={useAnswer(question, { plot: "residuals" })}
        level={3}
        title={`${things}: error by actual stars`}
        subtitle="The mean of predicted minus actual. Whiskers are one standard deviation."
        rows={({ plots }) => plots.residuals}
        columns={[
          actual,
          { key: "meanError", label: "Mean error", format: formatSigned },
          { key: "deviation", label: "SD", format: formatDecimal },
          count,
        ]}
      >
        {({ plots }) => (
          <Bars
            bars={plots.residuals.map(({ actual, meanError, deviation, count }) => ({
              key: formatStars(actual, question === "model-errors" ? 0 : 1),
              value: meanError,
              low: meanError - deviation,
              high: meanError + deviation,
              n: count,
            }))}
            format={formatSigned}
          />
        )}
      </ChartFrame>
    </Grid>
  );
}
