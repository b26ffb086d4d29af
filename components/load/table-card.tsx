"use client";

import { plural } from "@/components/format";
import { Select } from "@/components/ui/controls/choices";
import { Notice } from "@/components/ui/notice";
import { Table } from "@/components/ui/table";
import type { ColumnMap, Field } from "@/lib/formats/columns/fields";
import { listed } from "@/lib/runtime/wording";
import type { PreviewTable } from "@/lib/server/loading/status";

const KINDS = {
  reviews: "Reviews",
  businesses: "Businesses",
  users: "Users",
  tips: "Tips",
  checkins: "Check-ins",
};

const OF_REVIEWS = {
  text: "Text",
  stars: "Rating",
  date: "Date",
  business_name: "Business’s name",
  user_name: "Reviewer’s name",
};

const OF_BUSINESSES = { name: "Name", city: "City", state: "State", categories: "Categories" };

const LABELS: Partial<Record<Field, string>> = { ...OF_REVIEWS, ...OF_BUSINESSES, resource: "ids" };

const labelOf = (field: Field) => LABELS[field] ?? field.replaceAll("_", " ");

const RIVALS = { text: "the owner’s reply", stars: "the place’s own rating" };

interface Props {
  found: PreviewTable;
  told: ColumnMap;
  onChange: (told: ColumnMap) => void;
}

function ColumnChoices({ found, told, onChange, of }: Props & { of: Partial<Record<Field, string>> }) {
  const { columns, fields, doubt } = found;
  function choose(field: Field, column: string) {
    const others = Object.entries(told).filter(([each, taken]) => each !== field && taken !== column);
    onChange(Object.fromEntries(column ? [...others, [field, column]] : others));
  }
  return (
    <div className="grid grid-cols-2 gap-x-4 gap-y-3 md:grid-cols-5">
      {(Object.keys(of) as Field[]).map((field) => {
        const doubted = doubt?.field === field && !told[field];
        const value = told[field] ?? (doubted ? "" : (fields[field] ?? ""));
        const byId = field === "business_name" && (fields.business_id ?? fields.resource) !== undefined;
        const blank = told[field]
          ? "Find it for me"
          : doubted
            ? "Choose…"
            : byId
              ? "Found by its id"
              : "None";
        return (
          <Select
            key={field}
            label={labelOf(field)}
            error={doubted ? "Needs your choice" : undefined}
            options={[
              ...(told[field] || !value ? [{ value: "", label: blank }] : []),
              ...columns.filter(Boolean),
            ]}
            value={value}
            onChange={(column) => choose(field, column)}
          />
        );
      })}
    </div>
  );
}

function Rows({ found: { files, columns, fields, rows, doubt } }: Pick<Props, "found">) {
  const readAs = (column: string) =>
    (Object.keys(fields) as Field[]).find((field) => fields[field] === column && field !== doubt?.field);
  const first: (Field | undefined)[] = ["name", "text", "stars", "date"];
  const rank = (column: string) =>
    (first.indexOf(readAs(column)) + 1 || first.length + 1) + (readAs(column) ? 0 : 1);
  return (
    <Table
      label={`First rows of ${files[0]}`}
      sortable={false}
      rows={rows}
      columns={columns
        .map((column, at) => ({ column, at, field: readAs(column) }))
        .sort((a, b) => rank(a.column) - rank(b.column))
        .map(({ column, at, field }) => {
          const as = field && labelOf(field);
          const plain = !as || [field, as.toLowerCase()].includes(column.toLowerCase());
          return {
            key: String(at),
            label: plain ? column || "(no name)" : `${column} → ${as}`,
            cell: (row: string[]) => (
              <span
                className={row[at].length > 40 ? "line-clamp-3 min-w-64 wrap-anywhere" : "whitespace-nowrap"}
              >
                {row[at]}
              </span>
            ),
          };
        })}
    />
  );
}

export function TableCard(props: Props) {
  const { files, format, table, doubt } = props.found;
  const ofReviews = table === "reviews" || table === null || doubt !== undefined;
  const title = table ? KINDS[table] : "Not recognised";
  const rivals = doubt?.columns.map(({ name }) => `“${name}”`) ?? [];
  return (
    <section aria-label={`${title}: ${files[0]}`} className="card grid grid-cols-1 gap-4">
      <div>
        <h3 className="font-serif text-xl font-semibold">{title}</h3>
        <p className="text-muted text-sm wrap-anywhere">
          {files[0]}
          {files.length > 1 && ` and ${plural(files.length - 1, "more file")}`} · {format}
        </p>
      </div>
      {doubt && (
        <Notice tone="warning">
          {rivals.length > 1 ? `One of ${listed(rivals)} may be` : `${rivals[0]} looks like`}{" "}
          {RIVALS[doubt.field]}. Choose the column that holds the review’s{" "}
          {labelOf(doubt.field).toLowerCase()}.
        </Notice>
      )}
      {table === null && !doubt && (
        <Notice tone="warning">
          If these are reviews, choose their text and their rating. Otherwise this table is left out.
        </Notice>
      )}
      {ofReviews && <ColumnChoices {...props} of={OF_REVIEWS} />}
      <Rows found={props.found} />
      {!ofReviews && (
        <details>
          <summary className="text-muted text-sm">Change the columns</summary>
          <div className="mt-3 grid gap-3">
            {table === "businesses" && <ColumnChoices {...props} of={OF_BUSINESSES} />}
            <p className="text-muted text-sm">
              If these are in fact reviews, choose their text and their rating.
            </p>
            <ColumnChoices {...props} of={{ text: OF_REVIEWS.text, stars: OF_REVIEWS.stars }} />
          </div>
        </details>
      )}
    </section>
  );
}
