"use client";

import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatPercent } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { countColumn, ReadCount } from "@/components/study/evidence/read-count";
import { useStudy } from "@/components/study/use-study";
import { useWording } from "@/components/study/use-wording";
import type { Column } from "@/components/ui/table";
import type { Answer } from "@/lib/questions";
import { say } from "@/lib/study/wording/naming";
import { STAR_BANDS } from "@/lib/taxonomy/star-bands";

type Row = Answer<"authenticity-bands">["rows"][number];

const starsOf = ({ band }: Row) => `${STAR_BANDS[band].join("–")} ★`;

export function BandTable() {
  const { caption, names } = useWording();
  const { all } = useStudy();
  const query = useAnswer("authenticity-bands", all);
  const behind = (show: "all" | "first" | "second" | "both", what: string) => (row: Row) => ({
    title: `${row.label}, ${starsOf(row)}: ${what.toLowerCase()}`,
    params: { ...all, group: row.group, band: row.band, show },
  });
  const share = (
    rate: "rate" | "secondRate" | "bothRate",
    count: "matches" | "secondMatches" | "both",
    show: "first" | "second" | "both",
    label: string,
  ): Column<Row> => ({
    key: rate,
    label,
    cell: (row) => (
      <>
        <ReadCount count={row[count]} {...behind(show, label)(row)} /> ({formatPercent(row[rate], 2)})
      </>
    ),
  });
  return (
    <ChartFrame
      caption={caption.both}
      query={query}
      level={3}
      title="In low, neutral and high reviews"
      subtitle={`The share of each group's reviews that ${say(names.first)}, that ${say(names.second)}, and that do both.`}
      rows={({ rows }) => (rows.some(({ reviews }) => reviews > 0) ? rows : [])}
      table={{ sortable: false }}
      columns={[
        { key: "label", label: "Group" },
        {
          key: "band",
          label: "Stars",
          cell: (row) => <span className="whitespace-nowrap">{starsOf(row)}</span>,
        },
        countColumn("reviews", "Reviews", behind("all", "All reviews")),
        share("rate", "matches", "first", names.first.words),
        share("secondRate", "secondMatches", "second", names.second.words),
        share("bothRate", "both", "both", "Both"),
      ]}
    />
  );
}
