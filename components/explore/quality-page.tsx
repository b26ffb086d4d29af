"use client";

import { useQueryState } from "nuqs";
import { ChartFrame } from "@/components/charts/frame/chart-frame";
import { formatCount, formatPercent, plural } from "@/components/format";
import { useAnswer } from "@/components/query/use-answer";
import { Segmented } from "@/components/ui/controls/choices";
import { Page } from "@/components/ui/page";
import type { Column } from "@/components/ui/table";
import type { ColumnProfile } from "@/lib/explore/profile";
import { highest } from "./columns";

const figure = (
  key: "min" | "q1" | "median" | "q3" | "max" | "mean" | "sd",
  label: string,
): Column<ColumnProfile> => ({
  key,
  label,
  align: "right",
  sortable: false,
});

const PROFILE_COLUMNS: Column<ColumnProfile>[] = [
  { key: "column", label: "Column" },
  {
    key: "missing",
    label: "Missing",
    cell: ({ missing, rows }) =>
      missing === 0 ? "0" : `${formatCount(missing)} (${formatPercent(missing / rows, 0)})`,
  },
  { key: "distinct", label: "Distinct" },
  figure("min", "Min"),
  figure("q1", "25%"),
  figure("median", "Median"),
  figure("q3", "75%"),
  figure("max", "Max"),
  figure("mean", "Mean"),
  figure("sd", "SD"),
];

function Profile() {
  const query = useAnswer("profile");
  const [asked, setTable] = useQueryState("table");
  const tables = [...new Set(query.answer?.rows.map(({ table }) => table))];
  const table = asked !== null && tables.includes(asked) ? asked : tables[0];
  const nameOf = (table: string) => table.replace("business_", "");
  const own = ({ rows }: { rows: ColumnProfile[] }) => rows.filter((column) => column.table === table);
  return (
    <ChartFrame
      query={query}
      title="Profile of the columns"
      finding={(answer) => {
        const { column, missing, rows } = highest(own(answer), (each) => each.missing);
        const gaps =
          missing > 0
            ? `${column} is missing most, in ${formatPercent(missing / rows)}`
            : "nothing is missing";
        return `The ${nameOf(table)} table has ${plural(rows, "row")}, and ${gaps}`;
      }}
      subtitle="As stored after ingest. A text is described by its length in characters, and a date’s SD is in days."
      note="The downloads hold every table."
      controls={
        <Segmented
          label="Table"
          options={tables.map((value) => ({ value, label: nameOf(value) }))}
          value={table}
          onChange={setTable}
        />
      }
      rows={own}
      columns={PROFILE_COLUMNS}
    />
  );
}

export function QualityPage() {
  const notes = useAnswer("ingest-notes");
  return (
    <Page
      title="What is in the data, and what is odd"
      filters="if-set"
      lead="Check here before you quote a number. This page always describes the whole database."
    >
      <Profile />
      <ChartFrame
        query={notes}
        title="What ingest chose, skipped, merged or could not join"
        subtitle="The columns that were read under other names or not used, and each kind of oddity, with how often it occurred and its first cases."
        empty="Ingest skipped, merged and repaired nothing, and every row joined."
        rows={({ rows }) => rows}
        columns={[
          { key: "count", label: "Count" },
          {
            key: "message",
            label: "What happened",
            cell: ({ table, kind, message, examples }) => (
              <>
                <span className="font-medium">
                  {table && `${table}, `}
                  {kind}:
                </span>{" "}
                {message}
                <ul className="text-muted text-xs wrap-anywhere">
                  {examples.map((example, at) => (
                    <li key={at}>{example}</li>
                  ))}
                </ul>
              </>
            ),
          },
        ]}
      />
      <ChartFrame
        query={useAnswer("sources")}
        title="The files that were loaded"
        subtitle={({ createdAt }) => `Ingested on ${createdAt.slice(0, 10)}.`}
        rows={({ rows }) => rows}
        columns={[
          { key: "file", label: "File", cell: ({ file }) => <span className="wrap-anywhere">{file}</span> },
          { key: "format", label: "Format" },
          { key: "records", label: "Records" },
        ]}
      />
    </Page>
  );
}
