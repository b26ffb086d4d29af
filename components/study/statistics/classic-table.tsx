"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatDecimal, formatP, formatPercent, formatSigned } from "@/components/format";
import type { AnswerQuery } from "@/components/query/use-answer";
import { countColumn } from "@/components/study/evidence/read-count";
import { formatOdds } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Answer } from "@/lib/questions";

type Test = Answer<"authenticity-test">;

function rowsOf({ classic, careful, groups, wording }: Test, words: string) {
  return [true, false].flatMap((using) =>
    (["a", "b"] as const).map((group, side) => {
      const [hits, misses] = (using ? classic.table : careful.otherTable)[side];
      const spread = groups[group][using ? "matching" : "all"];
      const label = `${wording.groups[side]}, ${using ? "with" : "without"} ${words}`;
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
    "Chi-squared, Yates's correction": `${formatDecimal(classic.chiSquared)}, p = ${formatP(classic.p)} (one-sided, top row higher: ${formatP(classic.pOneSided)})`,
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
  const { caption, names } = useWording();
  const { all } = useStudy();
  const behind =
    (hit: boolean) =>
    ({ group, using, label }: Row) => ({
      title: `${label}, ${hit ? "and with" : "and without"} ${names.second.words}`,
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
      subtitle="This compares the first two rows as if each review were independent, which overstates the certainty. The last column is how many restaurants of equal size would hold as much information."
      note={(answer) => <Figures {...answer} />}
      rows={(answer) => rowsOf(answer, names.first.words)}
      table={{ sortable: false }}
      columns={[
        { key: "label", label: "Reviews" },
        countColumn("hits", `With ${names.second.words}`, behind(true)),
        countColumn("misses", "Without", behind(false)),
        { key: "share", label: "Share", format: formatPercent },
        { key: "restaurants", label: "Restaurants" },
        { key: "effective", label: "Worth, if equal in size", format: (count) => formatDecimal(count, 1) },
      ]}
    />
  );
}
