"use client";

import { useId, useState, type ReactNode } from "react";
import type { AnswerQuery } from "@/components/query/use-answer";
import { BlockingFilters } from "@/components/shell/blocking-filters";
import { Answered, Empty, type Answerable } from "@/components/ui/answered";
import { Segmented } from "@/components/ui/controls/choices";
import { Controls } from "@/components/ui/controls/fields";
import { Table, useTablePlace, type Column, type Remote, type TableProps } from "@/components/ui/table";
import { Downloads } from "./downloads";
import { SourceLine } from "./source-line";

type OfAnswer<Result> = ReactNode | ((answer: Result) => ReactNode);

interface Props<Result, Row> {
  query: AnswerQuery<Result>;
  /** Names the chart, and heads it until there is a finding. */
  title: string;
  /** What the numbers show, as a sentence. Called only when there are rows. */
  finding?: (answer: Result) => string | null | undefined | false;
  /** Defines the measure. */
  subtitle: OfAnswer<Result>;
  note?: OfAnswer<Result>;
  /** What a saved image must say that the page says elsewhere. */
  caption?: string;
  controls?: ReactNode;
  empty?: ReactNode;
  /** The table view. With no rows, the frame shows `empty`. */
  rows: (answer: Result) => readonly Row[];
  columns: Column<Row>[];
  remote?: (answer: Result) => Remote;
  table?: Pick<TableProps<Row>, "sortable" | "pageSize" | "rowClass">;
  height?: number;
  /** 3 inside a `Section`. */
  level?: 2 | 3;
  /** The chart. Without one, the frame is a table. */
  children?: (answer: Result) => ReactNode;
}

const VIEWS = ["Chart", "Table"] as const;

export function ChartFrame<Result extends Answerable, Row>(props: Props<Result, Row>) {
  const { query, title, controls, rows, children, level = 2 } = props;
  const { answer } = query;
  const [view, setView] = useState<(typeof VIEWS)[number]>("Chart");
  // Held here, so that a saved table has the order and the page that are on screen.
  const place = useTablePlace(answer ? rows(answer).length : 0);
  const id = useId();
  const hasRows = answer !== undefined && rows(answer).length > 0;
  const resolved = (part: OfAnswer<Result>) => (typeof part === "function" ? hasRows && part(answer) : part);
  const Heading = level === 2 ? "h2" : "h3";
  const note = resolved(props.note);

  const head = (
    <div data-stale={query.stale}>
      <Heading id={id} className="font-serif text-xl leading-snug font-semibold text-pretty">
        {(hasRows && props.finding?.(answer)) || title}
      </Heading>
      <p className="text-muted mt-1 text-sm">{resolved(props.subtitle)}</p>
    </div>
  );
  const body = (
    <div className="grow">
      <Answered query={query} height={props.height ?? 240}>
        {(answer) =>
          !hasRows ? (
            <Empty wayOut={<BlockingFilters query={query} isEmpty={(other) => rows(other).length === 0} />}>
              {props.empty}
            </Empty>
          ) : children && view === "Chart" ? (
            children(answer)
          ) : (
            <Table
              label={title}
              columns={props.columns}
              rows={rows(answer)}
              remote={props.remote?.(answer)}
              place={place}
              {...props.table}
            />
          )
        }
      </Answered>
    </div>
  );
  const foot = note && <div className="text-muted text-xs">{note}</div>;

  return (
    <figure aria-label={title} aria-describedby={id} className="card flex flex-col gap-4">
      {head}
      {controls && <Controls>{controls}</Controls>}
      {body}
      {foot}
      <div className="flex min-h-8 flex-wrap items-center gap-y-2">
        {children && hasRows && <Segmented label="View" options={VIEWS} value={view} onChange={setView} />}
        {hasRows && (
          <Downloads
            query={query}
            title={title}
            image={
              <div className="flex flex-col gap-4">
                {head}
                {body}
                {foot}
                <SourceLine query={query} caption={props.caption} />
              </div>
            }
          />
        )}
      </div>
    </figure>
  );
}
