"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatDecimal, formatP, formatPercent, formatSigned } from "@/components/format";
import type { AnswerQuery } from "@/components/query/use-answer";
import { countColumn } from "@/components/study/evidence/read-count";
import { useCaption } from "@/components/study/use-caption";
import { useStudy } from "@/components/study/use-study";
import type { Answer } from "@/lib/questions";
import { formatOdds } from "./odds-scale";

type Test = Answer<"authenticity-test">;

function rowsOf({ classic, careful, groups, wording }: Test) {
  return [true, false].flatMap((using) =>
    (["a", "b"] as const).map((group, side) => {
      const [hits, misses] = (using ? classic.table : careful.otherTable)[side];
      const spread = groups[group][using ? "matching" : "all"];
      const label = `${wording.groups[side]}, ${using ? "with" : "without"} the first words`;
      return {
        group,
        using,
        label,
        hits,
        misses,
        share: hits / (hits + misses),
        restaurants: spread.restaurants,
        effective: spread.effectiveRestaurants,
      };
    }),
  );
}

type Row = ReturnType<typeof rowsOf>[number];

function Figures({ classic, groups }: Test) {
  const { difference, oddsRatio } = classic;
  const points = (share: number) => formatSigned(100 * share);
  const figures = {
    "Chi-squared, Yates's correction": `${formatDecimal(classic.chiSquared)}, p = ${formatP(classic.p)} (one-sided, A higher: ${formatP(classic.pOneSided)})`,
    "Without the correction": `${formatDecimal(classic.chiSquaredUncorrected)}, p = ${formatP(classic.pUncorrected)}`,
    [`Fisher's exact test${classic.smallCells ? " (use this: a cell is small)" : ""}`]: `p = ${formatP(classic.fisherP)} (one-sided: ${formatP(classic.fisherPOneSided)})`,
    "Difference, percentage points":
      difference &&
      `${points(difference.estimate)} (${points(difference.low)} to ${points(difference.high)})`,
    "Odds ratio":
      oddsRatio &&
      `${formatOdds(oddsRatio.estimate)} (${formatOdds(oddsRatio.low)} to ${formatOdds(oddsRatio.high)})`,
    "Restaurants in both groups, left out": formatDecimal(groups.inBoth.restaurants, 0),
  };
  return (
    <dl className="grid grid-cols-1 gap-x-6 gap-y-3 text-sm sm:grid-cols-2 lg:grid-cols-3">
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd className="text-ink">{value ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ClassicTable({ query }: { query: AnswerQuery<Test> }) {
  const caption = useCaption();
  const { all } = useStudy();
  const behind =
    (hit: boolean) =>
    ({ group, using, label }: Row) => ({
      title: `${label}, ${hit ? "and with" : "and without"} the second`,
      params: {
        ...all,
        group,
        show: using ? (hit ? "both" : "first-only") : hit ? "second-only" : "neither",
      } as const,
    });
  return (
    <ChartFrame
      caption={caption.both}
      query={query}
      level={3}
      title="The classic answer"
      finding={({ classic }) =>
        classic.p !== null &&
        `At face value: ${formatPercent(classic.shareA)} against ${formatPercent(classic.shareB)}, p = ${formatP(classic.smallCells ? classic.fisherP : classic.p)}`
      }
      subtitle="The classic answer compares the first two rows as if each review were independent, which overstates the certainty. The effective number is how many restaurants of equal size would hold as much information."
      note={(answer) => <Figures {...answer} />}
      rows={rowsOf}
      table={{ sortable: false }}
      columns={[
        { key: "label", label: "Reviews" },
        countColumn("hits", "Use the second words", behind(true)),
        countColumn("misses", "Do not", behind(false)),
        { key: "share", label: "Share", format: formatPercent },
        { key: "restaurants", label: "Restaurants" },
        { key: "effective", label: "Effective", format: (count) => formatDecimal(count, 1) },
      ]}
    />
  );
}
