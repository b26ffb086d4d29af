"use client";

import type { ReactNode } from "react";
import { formatCount } from "@/components/format";
import type { Column } from "@/components/ui/table";
import { useEvidence, type EvidenceParams } from "./use-evidence";

interface Props {
  count: number;
  /** Says which reviews these are. */
  title: string;
  params: EvidenceParams;
  children?: ReactNode;
}

/** A count that opens the reviews behind it. */
export function ReadCount({ count, title, params, children = formatCount(count) }: Props) {
  const { open } = useEvidence();
  if (count === 0) return children;
  return (
    <button
      type="button"
      // A count is data, but a bare "read" is only a control.
      data-not-in-image={(typeof children === "string" && !/\d/.test(children)) || undefined}
      className="link -mx-2 -my-1 px-2 py-1"
      title={`Read: ${title}`}
      onClick={() => open(title, params)}
    >
      {children}
    </button>
  );
}

/** A table column of such counts. */
export function countColumn<Key extends string, Row extends Partial<Record<Key, number>>>(
  key: Key,
  label: string,
  behind: (row: Row) => Pick<Props, "title" | "params">,
): Column<Row> {
  return { key, label, cell: (row) => <ReadCount count={row[key] ?? 0} {...behind(row)} /> };
}
