"use client";

import { Bars } from "@/components/charts/bars";
import { cuisineColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { useAnswer } from "@/components/query/use-answer";
import { formatScore, scoreColumn, shareColumn } from "./columns";

const MAX_BARS = 12;

const SHOWN = {
  cuisine: {
    title: "Error by cuisine",
    group: "Cuisine",
    bars: `The ${MAX_BARS} most reviewed cuisines are drawn.`,
  },
  length: { title: "Error by review length", group: "Characters", bars: "Length is in characters." },
};

export function ErrorBy({ by }: { by: keyof typeof SHOWN }) {
  const { title, group, bars } = SHOWN[by];
  return (
    <ChartFrame
      query={useAnswer("model-error-by", { by })}
      level={3}
      title={title}
      subtitle={`RMSE of the expected rating, in stars. ${bars}`}
      note={({ minReviews }) => `Groups with fewer than ${minReviews} held-out reviews are left out.`}
      empty="No group has enough held-out reviews."
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: group },
        { key: "reviews", label: "Reviews" },
        scoreColumn("rmse", "RMSE"),
        shareColumn("accuracy", "Accuracy"),
      ]}
    >
      {({ rows }) => {
        const largest = rows.toSorted((a, b) => b.reviews - a.reviews).slice(0, MAX_BARS);
        const drawn = rows.filter((row) => largest.includes(row));
        return (
          <>
            {by === "cuisine" && <RegionLegend cuisines={drawn.map(({ key }) => key)} />}
            <Bars
              bars={drawn.map(({ key, rmse, reviews }) => ({
                key,
                value: rmse,
                n: reviews,
                colour: by === "cuisine" ? cuisineColour(key) : undefined,
              }))}
              format={formatScore}
            />
          </>
        );
      }}
    </ChartFrame>
  );
}
