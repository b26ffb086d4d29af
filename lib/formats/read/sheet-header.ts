import { layoutOf, type ColumnMap } from "@/lib/formats/records/layout";
import { textHeaderScore } from "@/lib/formats/records/text-layout";
import type { TextTable } from "./dialect";

/** Which of a sheet's first rows heads its table. `at` is -1 when there is none, and columns go by position. */
export function findHeader(
  rows: string[][],
  columns: ColumnMap,
  texts?: TextTable,
): { at: number; header: string[] } | undefined {
  const candidates = rows.map((row, at) => {
    const header = row.map((cell) => cell.trim());
    const { table, fields } = layoutOf(header, columns);
    const width = header.filter(Boolean).length;
    const known = Math.max(
      table && width > 1 ? Object.keys(fields).length : 0,
      texts ? textHeaderScore(header, columns) : 0,
    );
    return { at, header, known, width };
  });
  const [recognised] = candidates.filter(({ known }) => known > 0).sort((a, b) => b.known - a.known);
  if (recognised) return { at: recognised.at, header: recognised.header };

  const widest = Math.max(0, ...candidates.map(({ width }) => width));
  if (widest < (texts?.mayBeProse === false ? 1 : 2)) return undefined;
  if (Object.values(columns).some((name) => /^\d+$/.test(name))) {
    const length = Math.max(...rows.map((row) => row.length));
    return { at: -1, header: Array.from({ length }, (_, at) => String(at + 1)) };
  }
  const first = candidates.slice(0, -1).find(({ width }) => width === widest);
  return first && { at: first.at, header: first.header };
}
