"use client";

import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { groupColour } from "@/components/charts/colours";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { RegionLegend } from "@/components/charts/frame/legend";
import { plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { countColumn } from "@/components/study/evidence/read-count";
import { oddsColumns, OddsDots } from "@/components/study/odds";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import { Select } from "@/components/ui/controls/choices";
import type { Answer } from "@/lib/questions";
import { drawnRows, REFERENCE_BREAKDOWNS } from "@/lib/study/grouping/breakdown-names";
import { GROUP_WORDING } from "@/lib/study/wording/groups";
import { saying } from "@/lib/study/wording/naming";

type Row = Answer<"adjusted-odds">["rows"][number];

const drawable = (rows: Row[]) =>
  drawnRows(rows.filter(({ enough }) => enough)).flatMap(({ key, estimate, low, high }) =>
    estimate && low && high ? { key, value: estimate, low, high } : [],
  );

/** Each group against one that the reader picks, between like reviews. */
export function AgainstReference({ minReviews }: { minReviews: number }) {
  const { first } = useStudy();
  const { caption, names } = useWording();
  const [{ compare: by, reference }, set] = useQueryStates({
    compare: parseAsStringLiteral(REFERENCE_BREAKDOWNS).withDefault("region"),
    reference: parseAsString,
  });
  const filters = by === "price" ? {} : { [by]: [] };
  const query = useAnswer("adjusted-odds", { ...first, by, reference, minReviews }, { filters });
  const { label } = GROUP_WORDING[query.answer?.by ?? by];
  const base = query.answer?.reference?.key ?? "";
  return (
    <ChartFrame
      query={query}
      level={3}
      caption={caption.first}
      title="Against a reference group"
      finding={({ finding }) => finding.sentence}
      subtitle={`The odds of ${saying(names.first)} against those for ${base ? label(base) : "one group"}, between reviews of like stars${by === "price" ? "" : ", price"} and length, with 95% intervals on a log scale.`}
      controls={
        <>
          <Select
            label="Compare each"
            options={REFERENCE_BREAKDOWNS}
            value={by}
            onChange={(compare) => void set({ compare, reference: null })}
          />
          <Select
            label="Against"
            options={(query.answer?.keys ?? [""]).map((value) => ({ value, label: label(value) }))}
            value={base}
            error={query.errorAt("reference")}
            onChange={(key) => void set({ reference: key || null })}
          />
        </>
      }
      note={({ rows }) => {
        const more = rows.length - drawable(rows).length;
        return `A business in both groups is left out of that comparison.${more > 0 ? ` The table has ${plural(more, "more group")}.` : ""}`;
      }}
      empty="Too few reviews to compare with that group."
      rows={({ rows }) => (drawable(rows).length > 0 ? rows : [])}
      columns={[
        { key: "key", label: "Group", value: ({ key }) => label(key) },
        ...oddsColumns<Row>(),
        countColumn("matches", "Matches", ({ key }: Row) => ({
          title: `Matching reviews: ${label(key)}`,
          params: { ...first, by, key, ...(by !== "price" && { [by]: key }) },
        })),
        { key: "reviews", label: "Reviews" },
      ]}
    >
      {({ rows, by }) => (
        <>
          {by === "cuisine" && <RegionLegend cuisines={drawable(rows).map(({ key }) => key)} />}
          <OddsDots
            same={`the same as ${label(base)}`}
            bars={drawable(rows).map((bar) => ({
              ...bar,
              label: label(bar.key),
              colour: groupColour(by, bar.key),
            }))}
          />
        </>
      )}
    </ChartFrame>
  );
}
