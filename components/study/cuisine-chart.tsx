"use client";

import { useRouter } from "next/navigation";
import { Bars } from "@/components/charts/bars";
import { cuisineColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { useFilter } from "@/components/query/use-filter";
import { say } from "@/lib/study/wording/naming";
import { useStudy } from "./use-study";
import { useWording } from "./use-wording";

const CUISINES = 10;

/** The words' rate in the most reviewed cuisines. A bar leads to that cuisine's page of the study. */
export function MainCuisines({ level }: { level?: 2 | 3 }) {
  const { href } = useFilter();
  const router = useRouter();
  const { first } = useStudy();
  const { caption, names } = useWording();
  return (
    <ChartFrame
      query={useAnswer("authenticity", { ...first, by: "cuisine", largest: CUISINES })}
      level={level}
      caption={caption.first}
      title="The most reviewed cuisines"
      finding={({ finding }) => finding.sentence}
      subtitle={`The share of reviews that ${say(names.first)}, with 95% intervals, for the most reviewed cuisines that no one business dominates.`}
      empty="No cuisine here has reviews from enough businesses."
      rows={({ rows }) => rows}
      columns={[
        { key: "key", label: "Cuisine" },
        { key: "reviews", label: "Reviews" },
        { key: "matches", label: "Matches" },
        { key: "rate", label: "Rate", format: formatPercent },
      ]}
      height={308}
    >
      {({ rows }) => (
        <>
          <RegionLegend cuisines={rows.map(({ key }) => key)} />
          <Bars
            format={formatPercent}
            bars={rows.map(({ key, rate, low, high, reviews }) => ({
              key,
              value: rate,
              low,
              high,
              n: reviews,
              colour: cuisineColour(key),
            }))}
            onSelect={(cuisine) => router.push(href("/authenticity", { ...first, cuisine }))}
          />
        </>
      )}
    </ChartFrame>
  );
}
