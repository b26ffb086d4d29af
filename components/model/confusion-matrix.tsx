"use client";

import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState } from "react";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { HeatMap } from "@/components/charts/heat-map";
import { total } from "@/components/explore/columns";
import { formatCount, formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Segmented } from "@/components/ui/controls/choices";
import { Drawer } from "@/components/ui/drawer";
import { TASKS } from "@/lib/model/rating/stars";
import { ENOUGH } from "@/lib/explore/findings/sentence";
import { CellReviews, type Cell } from "./cell-reviews";
import { useClasses } from "./use-classes";

const MEASURES = ["counts", "shares"] as const;

const TASK_NAMES = {
  5: "the exact stars",
  3: "low, neutral or high",
  2: "“4 stars or more”",
};

const rowShares = (row: number[]) => {
  const total = row.reduce((sum, each) => sum + each, 0);
  return row.map((reviews) => reviews / (total || 1));
};

const titleOf = ({ classes, actual, predicted }: Cell) =>
  `Rated ${TASKS[classes][actual - 1].name}, predicted ${TASKS[classes][predicted - 1].name}`;

export function ConfusionMatrix({ filtered = true }: { filtered?: boolean }) {
  const { classes, control } = useClasses();
  const [measure, setMeasure] = useQueryState("cells", parseAsStringLiteral(MEASURES).withDefault("counts"));
  const [cell, setCell] = useState<Cell>();
  const query = useAnswer("model-confusion", { classes }, { filters: filtered && {} });
  const shares = measure === "shares";
  return (
    <>
      <ChartFrame
        query={query}
        title="Confusion matrix"
        finding={({ accuracy, classes, rows }) =>
          total(rows, ({ reviews }) => reviews) >= ENOUGH &&
          `The model gets ${TASK_NAMES[classes]} right ${formatPercent(accuracy)} of the time`
        }
        subtitle={`Held-out reviews${shares ? ", as shares of each row" : ""}. Choose a cell to read its reviews.`}
        controls={
          <>
            {control}
            <Segmented label="Cells" options={MEASURES} value={measure} onChange={setMeasure} />
          </>
        }
        rows={({ rows }) => rows}
        columns={[
          { key: "actual", label: "Actual" },
          { key: "predicted", label: "Predicted" },
          { key: "reviews", label: "Reviews" },
          { key: "share", label: "Share of actual", format: formatPercent },
        ]}
        height={290}
      >
        {({ names, confusion, classes }) => (
          <HeatMap
            label="Actual class by predicted class"
            rowTitle="Actual"
            columnTitle="Predicted"
            rows={names}
            columns={names}
            values={shares ? confusion.map(rowShares) : confusion}
            format={shares ? (share) => formatPercent(share, 0) : formatCount}
            labelled
            onSelect={(row, column) => setCell({ classes, actual: row + 1, predicted: column + 1 })}
          />
        )}
      </ChartFrame>
      <Drawer open={cell !== undefined} onClose={() => setCell(undefined)} title={cell && titleOf(cell)}>
        {cell && <CellReviews cell={cell} filtered={filtered} />}
      </Drawer>
    </>
  );
}
