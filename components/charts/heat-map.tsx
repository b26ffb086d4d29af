import clsx from "clsx";
import { formatCount } from "@/components/format";
import { shade } from "./colours";
import { ShadeLegend } from "./frame/legend";

interface Props {
  label: string;
  rows: readonly string[];
  columns: readonly string[];
  /** By row, then column. */
  values: readonly (readonly number[])[];
  format?: (value: number) => string;
  /** Prints each value in its cell. */
  labelled?: boolean;
  /** Heads only every nth column. */
  every?: number;
  rowTitle?: string;
  columnTitle?: string;
  onSelect?: (row: number, column: number) => void;
}

export function HeatMap(props: Props) {
  const { rows, columns, values, format = formatCount, labelled, every = 1, onSelect } = props;
  const max = Math.max(...values.flat());
  const Cell = onSelect ? "button" : "div";
  return (
    <div role="group" aria-label={props.label} className="text-xs">
      {props.columnTitle && <p className="text-muted mb-1 text-center">{props.columnTitle}</p>}
      <div
        className="grid gap-px sm:gap-0.5"
        style={{ gridTemplateColumns: `auto repeat(${columns.length}, minmax(0, 1fr))` }}
      >
        <span className="text-muted pr-2">{props.rowTitle}</span>
        {columns.map((column, at) => (
          <span key={column} className={clsx("text-muted whitespace-nowrap", every === 1 && "text-center")}>
            {at % every === 0 && column}
          </span>
        ))}
        {rows.map((row, r) => [
          <span key={row} className="text-muted self-center pr-2">
            {row}
          </span>,
          ...columns.map((column, c) => {
            const name = `${row}, ${column}: ${format(values[r][c])}`;
            const strength = values[r][c] / (max || 1);
            return (
              <Cell
                key={`${row} ${column}`}
                title={name}
                aria-label={name}
                {...(onSelect ? { type: "button", onClick: () => onSelect(r, c) } : { role: "img" })}
                className={clsx(
                  "grid place-items-center rounded-xs",
                  labelled ? "h-12 sm:text-sm" : "h-6 sm:h-7",
                  onSelect && "outline-ink hover:outline-2",
                )}
                // Half strength at most keeps the ink readable on every cell, in light and dark.
                style={{ background: shade(labelled ? strength / 2 : strength) }}
              >
                {labelled && format(values[r][c])}
              </Cell>
            );
          }),
        ])}
      </div>
      {!labelled && <ShadeLegend low={format(0)} high={format(max)} />}
    </div>
  );
}
