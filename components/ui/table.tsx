"use client";

import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { formatCount, formatDecimal } from "@/components/format";
import { useOffset } from "@/components/query/use-offset";
import { Pager, type Paging } from "./controls/pager";

export interface Column<Row> {
  /** The row's field, unless `value` or `cell` is given; also the name it is sorted under. */
  key: string;
  label: string;
  value?: (row: Row) => string | number | boolean | null | undefined;
  format?: (value: number) => string;
  cell?: (row: Row) => ReactNode;
  href?: (row: Row) => string | null | undefined;
  /** Numbers go to the right unless this says otherwise. */
  align?: "left" | "right";
  sortable?: boolean;
}

export interface Sort {
  key: string;
  descending: boolean;
}

/** For rows that the server sorts and pages. */
export type Remote = Paging & { sort?: Sort; sortKeys?: readonly string[]; onSort?: (sort: Sort) => void };

export interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  pageSize?: number;
  remote?: Remote;
  /** False keeps the rows in their given order, as a rollup needs. */
  sortable?: boolean;
  rowClass?: (row: Row) => string | undefined;
  /** For two tables that share their order and page. */
  place?: ReturnType<typeof useTablePlace>;
}

/** The order and page of a table that holds all its rows. */
export function useTablePlace(rows: number) {
  const [ownSort, setOwnSort] = useState<Sort>();
  const [offset, onOffset] = useOffset(JSON.stringify([ownSort, rows]));
  return { ownSort, setOwnSort, offset, onOffset };
}

const valueOf = <Row,>(column: Column<Row>, row: Row): unknown =>
  column.value ? column.value(row) : (row as Record<string, unknown>)[column.key];

function shown<Row>(column: Column<Row>, row: Row): ReactNode {
  if (column.cell) return column.cell(row);
  const value = valueOf(column, row);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "number") return String(value ?? "–");
  return (column.format ?? (Number.isInteger(value) ? formatCount : formatDecimal))(value);
}

function sorted<Row>(rows: readonly Row[], column: Column<Row>, descending: boolean) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return rows.toSorted((first, second) => {
    const [a, b] = [valueOf(column, first), valueOf(column, second)];
    if (a == null || b == null) return Number(a == null) - Number(b == null);
    const order = typeof a === "number" && typeof b === "number" ? a - b : compare(String(a), String(b));
    return descending ? -order : order;
  });
}

/** Fewer rows than this are often in order by chance. */
const ENOUGH_FOR_AN_ORDER = 5;

/** Whether the rows came ranked by this column. */
function fallsAlong<Row>(rows: readonly Row[], column: Column<Row>) {
  const values = rows.map((row) => valueOf(column, row)).filter((value) => typeof value === "number");
  return (
    new Set(values).size >= ENOUGH_FOR_AN_ORDER &&
    values.every((value, at) => at === 0 || value <= values[at - 1])
  );
}

export function Table<Row>({
  label,
  columns,
  rows,
  pageSize = 15,
  remote,
  sortable = true,
  rowClass,
  place,
}: TableProps<Row>) {
  const ownPlace = useTablePlace(rows.length);
  const { ownSort, setOwnSort, offset, onOffset } = place ?? ownPlace;
  const { sort, onSort } = remote ?? { sort: ownSort, onSort: setOwnSort };
  const by = columns.find(({ key }) => key === ownSort?.key);
  const ordered = by && ownSort ? sorted(rows, by, ownSort.descending) : rows;
  const visible = remote ? rows : ordered.slice(offset, offset + pageSize);
  const onRight = columns.map((column) =>
    column.align ? column.align === "right" : rows.some((row) => typeof valueOf(column, row) === "number"),
  );
  // On a phone it is better to scroll than to break a name at every word.
  const wordy = columns.map(
    (column, at) => !onRight[at] && visible.some((row) => String(valueOf(column, row)).length > 14),
  );
  const pinned = sort?.key ?? columns.find((column) => fallsAlong(rows, column))?.key;
  const Arrow = sort?.descending ? ArrowDown : ArrowUp;
  return (
    <div className="min-w-0">
      <div role="group" aria-label={label} tabIndex={0} className="scrolls-sideways relative">
        <table aria-label={label} className="w-full text-sm">
          <thead>
            <tr className="border-edge text-muted border-b">
              {columns.map((column, at) => {
                const active = sort?.key === column.key;
                const descending = active ? !sort.descending : onRight[at];
                return (
                  <th
                    key={column.key}
                    scope="col"
                    aria-sort={active ? (sort.descending ? "descending" : "ascending") : undefined}
                    className={clsx(
                      CELL,
                      "align-bottom font-medium",
                      pinned === column.key && SORTED,
                      onRight[at] ? "text-right" : "text-left",
                    )}
                  >
                    {onSort && (column.sortable ?? remote?.sortKeys?.includes(column.key) ?? sortable) ? (
                      <button
                        type="button"
                        onClick={() => onSort({ key: column.key, descending })}
                        className={clsx(
                          "hover:text-ink -my-0.5 inline-flex min-h-6 items-center gap-0.5 [text-align:inherit]",
                          active && "text-ink",
                        )}
                      >
                        {column.label}
                        {active && <Arrow aria-hidden size={13} className="shrink-0" />}
                      </button>
                    ) : (
                      column.label
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {visible.map((row, index) => (
              <tr key={index} className={clsx("border-b align-top last:border-0", rowClass?.(row))}>
                {columns.map((column, at) => {
                  const href = column.href?.(row);
                  return (
                    <td
                      key={column.key}
                      className={clsx(
                        CELL,
                        onRight[at] && "text-right whitespace-nowrap",
                        wordy[at] && "min-w-32",
                        pinned === column.key && SORTED,
                      )}
                    >
                      {href ? (
                        <Link href={href} prefetch={false} className="link">
                          {shown(column, row)}
                        </Link>
                      ) : (
                        shown(column, row)
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager {...(remote ?? { total: rows.length, offset, limit: pageSize, onOffset })} />
    </div>
  );
}

const CELL = "px-2 py-2 first:pl-0 last:pr-0";

/** On a narrow screen, the other columns scroll beneath the sorted one. */
const SORTED = "max-md:bg-wash max-md:sticky max-md:inset-x-0 max-md:px-2!";
